namespace Birthspan;

/// <summary>
/// Cox's (1972) partial likelihood with Efron's (1977) ties, weighted as in Therneau and Grambsch (2000), section 7.3.
/// </summary>
/// <remarks>
/// <para>
/// An interval of weight w and covariates x has the risk r = exp(xβ). The work takes three passes. The first sums wr
/// and wr·x for each exit, which gives the risk sets. The second goes through the months, with their
/// <see cref="EfronSums"/>. The third goes through the rows again, to set their births against those expected.
/// </para>
/// <para>
/// The information needs Σwr·xxᵀ over each risk set. Turned round, that is each row's xxᵀ times its expected births,
/// so no product of terms is formed for a single interval.
/// </para>
/// </remarks>
internal sealed partial class CoxLikelihood : HazardLikelihood
{
    private readonly ExitTable table;
    private readonly int terms;
    private readonly double[] riskOfRow;
    private readonly EfronSums[] sumsOfMonth;

    /// <summary>For each exit, the baseline hazard met on the way to it.</summary>
    private readonly double[] hazardTo;

    /// <summary>The same for each term, with each month's part times the mean of x among those at risk.</summary>
    private readonly Grid meanHazardTo;

    /// <summary>For each exit that is a birth, the mean of x among those at risk. For the others it is 0.</summary>
    private readonly Grid meanAtBirth;

    public CoxLikelihood(ExitTable table, double[] coefficients)
        : base(coefficients)
    {
        this.table = table;
        terms = coefficients.Length;
        int months = table.Design.Months;
        int exits = Exit.CountIn(months);
        riskOfRow = new double[table.Design.Rows];
        sumsOfMonth = new EfronSums[months];
        hazardTo = new double[exits];
        int width = (terms + Eight.Count - 1) / Eight.Count * Eight.Count;
        meanHazardTo = new Grid(new double[exits * width], width);
        meanAtBirth = new Grid(new double[exits * width], width);

        var risksOfExit = new Grid(table.Sum(exits * RiskWidth, AddRisks), RiskWidth);
        var riskSets = RiskSets(risksOfExit);
        Threads.For(months, month =>
        {
            double ofAll = riskSets[month][TotalRisk];
            double ofMothers = risksOfExit[Exit.Birth(month)][TotalRisk];
            sumsOfMonth[month] = EfronSums.Of(table.Births[month], table.BirthWeight[month], ofAll, ofMothers);
        });

        for (int month = 0; month < months; month++)
        {
            AddHazard(month);
            AddMeans(month, ofAll: riskSets[month], ofMothers: risksOfExit[Exit.Birth(month)]);
        }

        AddDerivatives(new DerivativeSums(table.Sum(DerivativeSums.LengthFor(terms), AddRows), terms));
    }

    /// <summary>A line of risks has Σwr·x for each term, and then Σwr in this place.</summary>
    private int TotalRisk => terms;

    private int RiskWidth => terms + 1;

    public override Likelihood At(double[] other) => new CoxLikelihood(table, other);

    public double RiskOf(int row) => riskOfRow[row];

    public EfronSums SumsOf(int month) => sumsOfMonth[month];

    /// <summary>The derivative, by a coefficient, of the baseline hazard summed to the end of a month.</summary>
    public double HazardSlope(int month, int term) => -meanHazardTo[Exit.Through(month)][term];

    /// <summary>The first pass: a line of risks for each exit.</summary>
    private void AddRisks(int from, int to, double[] sums)
    {
        var risksOfExit = new Grid(sums, RiskWidth);
        Span<Entry> buffer = stackalloc Entry[table.Design.Width];
        for (int at = from; at < to; at++)
        {
            var cells = table.CellsOf(at);
            if (cells.IsEmpty)
            {
                continue;
            }

            var row = table.Design.Row(at, buffer);
            double risk = Math.Exp(Predictor(row, first: 0));
            riskOfRow[at] = risk;
            foreach (var (weight, exit) in cells)
            {
                var line = risksOfExit[exit];
                double weightedRisk = weight * risk;
                line[TotalRisk] += weightedRisk;
                AddToTerms(row, weightedRisk, line);
            }
        }
    }

    /// <summary>A line of risks for each month: of those who leave in it, and those who begin the next.</summary>
    private Grid RiskSets(Grid risksOfExit)
    {
        // The line after the last month stays empty.
        int months = table.Design.Months;
        var riskSets = new Grid(new double[(months + 1) * RiskWidth], RiskWidth);
        for (int month = months - 1; month >= 0; month--)
        {
            var riskSet = riskSets[month];
            var later = riskSets[month + 1];
            var through = risksOfExit[Exit.Through(month)];
            var open = risksOfExit[Exit.Open(month)];
            var mothers = risksOfExit[Exit.Birth(month)];
            for (int place = 0; place < riskSet.Length; place++)
            {
                riskSet[place] = later[place] + through[place] + open[place] + mothers[place];
            }
        }

        return riskSets;
    }

    /// <summary>Carries the baseline hazard through a month, and divides the likelihood by its denominators.</summary>
    private void AddHazard(int month)
    {
        var sums = sumsOfMonth[month];
        double before = month > 0 ? hazardTo[Exit.Through(month - 1)] : 0;
        double after = before + sums.Hazard;
        hazardTo[Exit.Through(month)] = after;
        hazardTo[Exit.Open(month)] = after;
        hazardTo[Exit.Birth(month)] = after - sums.Spared;
        Logarithm -= sums.Logarithm;
    }

    /// <summary>Carries the means of x through a month, and takes their squares from the information.</summary>
    /// <param name="month">The month.</param>
    /// <param name="ofAll">Σwr·x over all who began it.</param>
    /// <param name="ofMothers">Σwr·x over those who gave birth in it.</param>
    private void AddMeans(int month, ReadOnlySpan<double> ofAll, ReadOnlySpan<double> ofMothers)
    {
        var sums = sumsOfMonth[month];
        for (int a = 0; a < terms; a++)
        {
            // At the j-th birth the mean of x is (ofAll − f × ofMothers)/D. These sum it times 1/D, and times f/D.
            double whole = (sums.Squares * ofAll[a]) - (sums.SparedSquares * ofMothers[a]);
            double spared = (sums.SparedSquares * ofAll[a]) - (sums.TwiceSparedSquares * ofMothers[a]);

            double before = month > 0 ? meanHazardTo[Exit.Through(month - 1)][a] : 0;
            double after = before + whole;
            meanHazardTo[Exit.Through(month)][a] = after;
            meanHazardTo[Exit.Open(month)][a] = after;
            meanHazardTo[Exit.Birth(month)][a] = after - spared;

            if (table.Births[month] > 0)
            {
                double sumOfMeans = (sums.Hazard * ofAll[a]) - (sums.Spared * ofMothers[a]);
                meanAtBirth[Exit.Birth(month)][a] = sumOfMeans / table.BirthWeight[month];
            }

            for (int b = 0; b < terms; b++)
            {
                Information[a, b] -= (whole * ofAll[b]) - (spared * ofMothers[b]);
            }
        }
    }

    /// <summary>The third pass: Σw·xβ over the births, the gradient, and xxᵀ times the births expected.</summary>
    private void AddRows(int from, int to, double[] flatSums)
    {
        var sums = new DerivativeSums(flatSums, terms);
        Span<Entry> buffer = stackalloc Entry[table.Design.Width];
        for (int at = from; at < to; at++)
        {
            var cells = table.CellsOf(at);
            if (cells.IsEmpty)
            {
                continue;
            }

            double births = 0;
            double baselineHazard = 0;
            foreach (var (weight, exit) in cells)
            {
                births += Exit.IsBirth(exit) ? weight : 0;
                baselineHazard += weight * hazardTo[exit];
            }

            var row = table.Design.Row(at, buffer);
            double expected = baselineHazard * riskOfRow[at];
            sums.Logarithm += births * Predictor(row, first: 0);
            foreach (var entry in row)
            {
                sums.GradientOf(entry.Term) += (births - expected) * entry.Value;
                AddToTerms(row, expected * entry.Value, sums.InformationOf(entry.Term));
            }
        }
    }

    private void AddDerivatives(DerivativeSums sums)
    {
        Logarithm += sums.Logarithm;
        for (int a = 0; a < terms; a++)
        {
            var line = sums.InformationOf(a);
            Gradient[a] = sums.GradientOf(a);
            Magnitude[a] = line[a];
            for (int b = 0; b < terms; b++)
            {
                Information[a, b] += line[b];
            }
        }
    }

    /// <summary>Lines of numbers, all of one width, in a flat array.</summary>
    private readonly record struct Grid(double[] Numbers, int Width)
    {
        public Span<double> this[int line] => Numbers.AsSpan(line * Width, Width);
    }
}
