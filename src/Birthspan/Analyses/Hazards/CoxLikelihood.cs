namespace Birthspan;

/// <summary>Cox's (1972) partial likelihood with Efron's (1977) ties, weighted as in Therneau and Grambsch (2000), section 7.3.</summary>
/// <remarks>
/// With r = exp(xβ), a month with d births of mean weight w̄ has the denominators D = R − (j/d)E for j = 0…d − 1, where R sums wr
/// over those at risk and E over the births. The information needs Σwr·xxᵀ over each risk set; turned round, that is each row's
/// xxᵀ times its expected births, so no product of terms is formed for a single interval.
/// </remarks>
internal sealed class CoxLikelihood : Likelihood
{
    private readonly ExitTable table;
    private readonly int terms;
    private readonly double[] risk;
    private readonly Step[] steps;

    /// <summary>For each exit, the baseline hazard met on the way to it.</summary>
    private readonly double[] hazardTo;

    /// <summary>For each exit and term, that hazard with each month's part multiplied by the mean of x among those at risk.</summary>
    private readonly double[] meanHazardTo;

    /// <summary>For each exit and term, the mean of x among those at risk if the exit is a birth, and otherwise 0.</summary>
    private readonly double[] meanAtBirth;

    public CoxLikelihood(ExitTable table, double[] coefficients)
        : base(coefficients)
    {
        (this.table, terms) = (table, coefficients.Length);
        int months = table.Design.Months,
            exits = Exit.Kinds * months,
            width = terms + 1;
        (risk, steps) = (new double[table.Design.Rows], new Step[months]);
        (hazardTo, meanHazardTo, meanAtBirth) = (
            new double[exits],
            new double[exits * terms],
            new double[exits * terms]
        );

        // For each exit, Σwr·x and then Σwr. Summed from the last month back, these are the risk sets.
        double[] sums = table.Sum(exits * width, AddRisks);
        var atRisk = new double[months * width];
        for (int month = months - 1; month >= 0; month--)
        {
            for (int term = 0; term < width; term++)
            {
                atRisk[(month * width) + term] =
                    (month + 1 < months ? atRisk[((month + 1) * width) + term] : 0)
                    + sums[(Exit.Through(month) * width) + term]
                    + sums[(Exit.Open(month) * width) + term]
                    + sums[(Exit.Birth(month) * width) + term];
            }
        }

        Threads.For(months, month =>
            steps[month] = Step.Of(
                table.Births[month],
                table.BirthWeight[month],
                atRisk[(month * width) + terms],
                sums[(Exit.Birth(month) * width) + terms]
            )
        );
        for (int month = 0; month < months; month++)
        {
            AddMonth(month, atRisk.AsSpan(month * width, terms), sums.AsSpan(Exit.Birth(month) * width, terms));
        }

        sums = table.Sum((terms * width) + 1, AddRows);
        Logarithm += sums[^1];
        for (int a = 0; a < terms; a++)
        {
            (Gradient[a], Magnitude[a]) = (sums[(a * width) + terms], sums[(a * width) + a]);
            for (int b = 0; b < terms; b++)
            {
                Information[a, b] += sums[(a * width) + b];
            }
        }
    }

    public override Likelihood At(double[] other) => new CoxLikelihood(table, other);

    public override void AddScore(Stretch stretch, ReadOnlySpan<Entry> row, Span<double> score)
    {
        double r = stretch.Sign * risk[stretch.Row],
            residual = (Exit.IsBirth(stretch.Exit) ? 1 : 0) - (r * hazardTo[stretch.Exit]);
        ReadOnlySpan<double> met = meanHazardTo.AsSpan(stretch.Exit * terms, score.Length),
            mean = meanAtBirth.AsSpan(stretch.Exit * terms, score.Length);
        for (int term = 0; term < score.Length; term++)
        {
            score[term] += (r * met[term]) - mean[term];
        }

        foreach (var entry in row)
        {
            score[entry.Term] += residual * entry.Value;
        }
    }

    public double RiskOf(int row) => risk[row];

    public Step StepOf(int month) => steps[month];

    /// <summary>The derivative, by a coefficient, of the baseline hazard summed to the end of a month.</summary>
    public double HazardSlope(int month, int term) => -meanHazardTo[(Exit.Through(month) * terms) + term];

    private void AddRisks(int from, int to, double[] sums)
    {
        Span<Entry> buffer = stackalloc Entry[table.Design.Width];
        for (int at = from; at < to; at++)
        {
            var row = table.Design.Row(at, buffer);
            var exits = table.ExitsOf(at);
            var weights = table.WeightsOf(at);
            double r = risk[at] = Math.Exp(Predictor(row, 0));
            for (int cell = 0; cell < exits.Length; cell++)
            {
                var own = sums.AsSpan(exits[cell] * (terms + 1), terms + 1);
                double weighted = weights[cell] * r;
                own[terms] += weighted;
                foreach (var entry in row)
                {
                    own[entry.Term] += weighted * entry.Value;
                }
            }
        }
    }

    /// <summary>Carries the sums of hazards through a month, and takes the squared means of its risk sets from the information.</summary>
    private void AddMonth(int month, ReadOnlySpan<double> atRisk, ReadOnlySpan<double> ofBirths)
    {
        var step = steps[month];
        int birth = Exit.Birth(month),
            open = Exit.Open(month),
            through = Exit.Through(month),
            before = Exit.Through(month - 1);
        hazardTo[open] = hazardTo[through] = (month > 0 ? hazardTo[before] : 0) + step.Hazard;
        hazardTo[birth] = hazardTo[through] - step.Spared;
        Logarithm -= step.Logarithm;
        for (int a = 0; a < terms; a++)
        {
            double whole = (step.Squares * atRisk[a]) - (step.SparedSquares * ofBirths[a]),
                spared = (step.SparedSquares * atRisk[a]) - (step.TwiceSparedSquares * ofBirths[a]);
            meanHazardTo[(open * terms) + a] = meanHazardTo[(through * terms) + a] =
                (month > 0 ? meanHazardTo[(before * terms) + a] : 0) + whole;
            meanHazardTo[(birth * terms) + a] = meanHazardTo[(through * terms) + a] - spared;
            meanAtBirth[(birth * terms) + a] =
                table.Births[month] == 0
                    ? 0
                    : ((step.Hazard * atRisk[a]) - (step.Spared * ofBirths[a])) / table.BirthWeight[month];
            for (int b = 0; b < terms; b++)
            {
                Information[a, b] -= (whole * atRisk[b]) - (spared * ofBirths[b]);
            }
        }
    }

    /// <summary>For each term, its line of the information and then its gradient; last of all, Σw·xβ over the births.</summary>
    private void AddRows(int from, int to, double[] sums)
    {
        Span<Entry> buffer = stackalloc Entry[table.Design.Width];
        for (int at = from; at < to; at++)
        {
            var row = table.Design.Row(at, buffer);
            var exits = table.ExitsOf(at);
            var weights = table.WeightsOf(at);
            double births = 0,
                expected = 0;
            for (int cell = 0; cell < exits.Length; cell++)
            {
                births += Exit.IsBirth(exits[cell]) ? weights[cell] : 0;
                expected += weights[cell] * hazardTo[exits[cell]];
            }

            expected *= risk[at];
            sums[^1] += births * Predictor(row, 0);
            foreach (var a in row)
            {
                var line = sums.AsSpan(a.Term * (terms + 1), terms + 1);
                line[terms] += (births - expected) * a.Value;
                foreach (var b in row)
                {
                    line[b.Term] += expected * a.Value * b.Value;
                }
            }
        }
    }

    /// <summary>A month's sums over j, each times w̄, where f = j/d: of ln D, 1/D, f/D, 1/D², f/D² and f²/D².</summary>
    public readonly record struct Step(
        double Logarithm,
        double Hazard,
        double Spared,
        double Squares,
        double SparedSquares,
        double TwiceSparedSquares
    )
    {
        public static Step Of(int births, double weight, double atRisk, double ofBirths)
        {
            double logarithm = 0,
                hazard = 0,
                spared = 0,
                squares = 0,
                sparedSquares = 0,
                twice = 0,
                each = 1.0 / births;

            // Each denominator is between 1/d and 1 of the first, so a few dozen multiply safely, and share one logarithm.
            double product = 1,
                perRisk = 1 / atRisk;
            for (int j = 0; j < births; j++)
            {
                double share = j * each,
                    denominator = atRisk - (share * ofBirths),
                    inverse = 1 / denominator,
                    part = share * inverse;
                product *= denominator * perRisk;
                if (j % 32 == 31 || j == births - 1)
                {
                    (logarithm, product) = (logarithm + Math.Log(product) + (((j % 32) + 1) * Math.Log(atRisk)), 1);
                }

                (hazard, spared) = (hazard + inverse, spared + part);
                (squares, sparedSquares, twice) = (
                    squares + (inverse * inverse),
                    sparedSquares + (part * inverse),
                    twice + (part * part)
                );
            }

            double mean = births == 0 ? 0 : weight / births;
            return new(
                mean * logarithm,
                mean * hazard,
                mean * spared,
                mean * squares,
                mean * sparedSquares,
                mean * twice
            );
        }
    }
}
