namespace Birthspan;

/// <summary>The spans of duration in which a baseline hazard is constant, as a group's intervals meet them.</summary>
internal sealed class Pieces
{
    private readonly Classes classes;
    private readonly double[] times;
    private readonly int[] pieceOf;

    public Pieces(Classes classes, ExitTable table)
    {
        this.classes = classes;
        int months = table.Design.Months;
        Count = classes.Of(months - 1) + 1;
        pieceOf = [.. Enumerable.Range(0, Exit.Kinds * months).Select(exit => classes.Of(Exit.Month(exit)))];
        times = new double[pieceOf.Length * Count];
        for (int exit = 0; exit < pieceOf.Length; exit++)
        {
            for (int piece = 0; piece <= pieceOf[exit]; piece++)
            {
                times[(exit * Count) + piece] =
                    (piece < pieceOf[exit] ? classes.LowerEnd(piece + 1) : Exit.Time(exit)) - classes.LowerEnd(piece);
            }
        }

        Births = new double[Count];
        for (int month = 0; month < months; month++)
        {
            Births[classes.Of(month)] += table.BirthWeight[month];
        }

        Reached = table.LastMonth < 0 ? 0 : classes.Of(table.LastMonth) + 1;
    }

    public int Count { get; }

    /// <summary>The number of pieces in which anyone is at risk.</summary>
    public int Reached { get; }

    /// <summary>The weight of each piece's births. With none, its rate is 0 and is not fitted.</summary>
    public double[] Births { get; }

    public Key KeyOf(int piece) => classes.KeyOf(piece);

    /// <summary>The months lived in each piece on the way to an exit, up to the piece that holds it.</summary>
    public ReadOnlySpan<double> TimesTo(int exit) => times.AsSpan(exit * Count, pieceOf[exit] + 1);

    /// <summary>The logarithm of each piece's births over its exposure, from which a fit begins.</summary>
    public IEnumerable<double> CrudeLogRates(ExitTable table)
    {
        double[] exposure = table.Sum(Count, (from, to, sums) =>
        {
            for (int row = from; row < to; row++)
            {
                var exits = table.ExitsOf(row);
                for (int cell = 0; cell < exits.Length; cell++)
                {
                    var lived = TimesTo(exits[cell]);
                    for (int piece = 0; piece < lived.Length; piece++)
                    {
                        sums[piece] += table.WeightsOf(row)[cell] * lived[piece];
                    }
                }
            }
        });
        return Births.Zip(exposure, (births, time) => births > 0 ? Math.Log(births / time) : 0);
    }
}
