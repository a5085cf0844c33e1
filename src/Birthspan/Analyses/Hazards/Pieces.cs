namespace Birthspan;

/// <summary>The spans of duration in which a baseline hazard is constant, as a group's intervals meet them.</summary>
internal sealed class Pieces
{
    private readonly Classes classes;
    private readonly ExitTable table;
    private readonly int[] pieceOfExit;

    /// <summary>For each exit, the months lived in each piece.</summary>
    private readonly double[] times;

    public Pieces(Classes classes, ExitTable table)
    {
        this.classes = classes;
        this.table = table;
        int months = table.Design.Months;
        Count = classes.Of(months - 1) + 1;
        Reached = table.LastMonth < 0 ? 0 : classes.Of(table.LastMonth) + 1;

        pieceOfExit = new int[Exit.CountIn(months)];
        times = new double[pieceOfExit.Length * Count];
        for (int exit = 0; exit < pieceOfExit.Length; exit++)
        {
            int last = classes.Of(Exit.Month(exit));
            pieceOfExit[exit] = last;
            for (int piece = 0; piece <= last; piece++)
            {
                double end = piece < last ? classes.LowerEnd(piece + 1) : Exit.Time(exit);
                times[(exit * Count) + piece] = end - classes.LowerEnd(piece);
            }
        }

        Births = new double[Count];
        for (int month = 0; month < months; month++)
        {
            Births[classes.Of(month)] += table.BirthWeight[month];
        }
    }

    public int Count { get; }

    /// <summary>The number of pieces in which anyone is at risk.</summary>
    public int Reached { get; }

    /// <summary>The weight of each piece's births. With none, its rate is 0 and is not fitted.</summary>
    public double[] Births { get; }

    public Key KeyOf(int piece) => classes.KeyOf(piece);

    /// <summary>The months lived in each piece on the way to an exit, up to the piece that holds it.</summary>
    public ReadOnlySpan<double> TimesTo(int exit) => times.AsSpan(exit * Count, pieceOfExit[exit] + 1);

    /// <summary>The logarithm of each piece's births over its exposure, from which a fit begins.</summary>
    public IEnumerable<double> CrudeLogRates()
    {
        double[] exposure = table.Sum(Count, AddExposure);
        return Births.Zip(exposure, (births, months) => births > 0 ? Math.Log(births / months) : 0);
    }

    private void AddExposure(int from, int to, double[] exposure)
    {
        for (int row = from; row < to; row++)
        {
            foreach (var (weight, exit) in table.CellsOf(row))
            {
                var lived = TimesTo(exit);
                for (int piece = 0; piece < lived.Length; piece++)
                {
                    exposure[piece] += weight * lived[piece];
                }
            }
        }
    }
}
