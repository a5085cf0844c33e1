namespace Birthspan;

/// <summary>What became of a parameter in a fit.</summary>
internal enum Fate
{
    Estimated,

    /// <summary>No interval at risk bears on it.</summary>
    Absent,

    /// <summary>It can be traded against others, or against the baseline, with no change in the fit.</summary>
    Collinear,

    /// <summary>The fit goes on improving as it runs to infinity.</summary>
    Separated,
    NotConverged,
}

/// <summary>The maximum of a likelihood by Newton's method, and which of its parameters the data settle.</summary>
internal sealed class Maximum
{
    private const int MostSteps = 100;
    private const int MostHalvings = 30;
    private const double LongestStep = 5;
    private const double SettledStep = 1e-7;

    /// <summary>A parameter on its way to infinity moves by about 1 at each step, while the likelihood stands still.</summary>
    private const double RunawayStep = 0.01;
    private const double FlatGain = 1e-9;
    private const int FlatSteps = 3;

    private readonly double birthWeight;

    /// <summary>Climbs from a starting point.</summary>
    /// <param name="start">The likelihood there.</param>
    /// <param name="birthWeight">The weight of all births, which sets the likelihood's scale.</param>
    /// <param name="known">The parameters to fit and their fates so far; null to find those from the information at the start.</param>
    public Maximum(Likelihood start, double birthWeight, (int[] Free, Fate[] Fates)? known = null)
    {
        (Likelihood, this.birthWeight, Estimates) = (start, birthWeight, start.Parameters);
        (Free, Fates) = known ?? ([.. Enumerable.Range(0, Estimates.Length)], new Fate[Estimates.Length]);
        if (known is null)
        {
            HoldDependent();
        }

        if (Climb())
        {
            HoldDependent();
        }
        else
        {
            Fates = Array.ConvertAll(Fates, fate => fate == Fate.Estimated ? Fate.NotConverged : fate);
        }
    }

    /// <summary>The likelihood within one last, negligible step of the estimates.</summary>
    public Likelihood Likelihood { get; private set; }

    public double[] Estimates { get; private set; }

    /// <summary>The parameters that were fitted. Of each collinear set one is held still, which leaves the rest of the model as it should be.</summary>
    public int[] Free { get; private set; }

    public Fate[] Fates { get; }

    /// <summary>The information of the free parameters, with a share of its magnitude added to its diagonal.</summary>
    public double[,] Information(double ridge = 0)
    {
        var information = new double[Free.Length, Free.Length];
        for (int a = 0; a < Free.Length; a++)
        {
            for (int b = 0; b < Free.Length; b++)
            {
                information[a, b] = Likelihood.Information[Free[Math.Min(a, b)], Free[Math.Max(a, b)]];
            }

            information[a, a] += ridge * (Likelihood.Magnitude[Free[a]] + (FlatGain * birthWeight));
        }

        return information;
    }

    private bool Climb()
    {
        for (int count = 0, flat = 0; count < MostSteps && Free.Length > 0; count++)
        {
            if (NewtonStep() is not { } step)
            {
                return false;
            }

            double longest = step.Max(Math.Abs);
            flat =
                step.Zip(Likelihood.Gradient, (move, slope) => move * slope).Sum() < FlatGain * birthWeight
                    ? flat + 1
                    : 0;
            if (longest < SettledStep || flat == FlatSteps)
            {
                Estimates = Moved(step, 1);
                foreach (int at in Free.Where(at => Math.Abs(step[at]) > RunawayStep && Fates[at] == Fate.Estimated))
                {
                    Fates[at] = Fate.Separated;
                }

                return true;
            }

            double floor = Likelihood.Logarithm - (1e-11 * (Math.Abs(Likelihood.Logarithm) + birthWeight)),
                first = Math.Min(1, LongestStep / longest);
            if (
                Enumerable
                    .Range(0, MostHalvings)
                    .Select(halvings => Likelihood.At(Moved(step, Math.ScaleB(first, -halvings))))
                    .FirstOrDefault(next => double.IsFinite(next.Logarithm) && next.Logarithm >= floor)
                is not { } higher
            )
            {
                return false;
            }

            Likelihood = higher;
        }

        return Free.Length == 0;
    }

    private double[] Moved(double[] step, double share) =>
        [.. Likelihood.Parameters.Zip(step, (value, move) => value + (share * move))];

    /// <summary>A mixture's likelihood is not concave everywhere. There the diagonal is raised until the step leads uphill (Marquardt 1963).</summary>
    private double[]? NewtonStep()
    {
        for (double ridge = 0; ridge < 1e6; ridge = Math.Max(1e-9, 10 * ridge))
        {
            if (SymmetricMatrix.Inverse(Information(ridge)) is { } inverse)
            {
                var step = new double[Estimates.Length];
                for (int a = 0; a < Free.Length; a++)
                {
                    for (int b = 0; b < Free.Length; b++)
                    {
                        step[Free[a]] += inverse[a, b] * Likelihood.Gradient[Free[b]];
                    }
                }

                return step.All(double.IsFinite) ? step : null;
            }
        }

        return null;
    }

    /// <summary>
    /// Eliminates the parameters in turn. One with no information left is a combination of earlier ones, and its column then holds
    /// that combination: none of those in it has a value of its own.
    /// </summary>
    private void HoldDependent()
    {
        var matrix = Information();
        var kept = new List<int>();
        for (int k = 0; k < Free.Length; k++)
        {
            double magnitude = Likelihood.Magnitude[Free[k]];
            if (matrix[k, k] > (1e-9 * magnitude) + (1e-14 * birthWeight))
            {
                Eliminate(matrix, k);
                kept.Add(k);
                continue;
            }

            foreach (
                int at in kept.Where(j =>
                        matrix[j, k] * matrix[j, k] * Likelihood.Magnitude[Free[j]] > 1e-8 * magnitude
                    )
                    .Append(k)
                    .Select(j => Free[j])
            )
            {
                Fates[at] =
                    Fates[at] != Fate.Estimated ? Fates[at]
                    : magnitude == 0 ? Fate.Absent
                    : Fate.Collinear;
            }
        }

        Free = [.. kept.Select(k => Free[k])];
    }

    /// <summary>One step of Gauss-Jordan elimination, on the columns after the pivot.</summary>
    private static void Eliminate(double[,] matrix, int pivot)
    {
        int size = matrix.GetLength(0);
        for (int column = pivot + 1; column < size; column++)
        {
            double factor = matrix[pivot, column] /= matrix[pivot, pivot];
            for (int row = 0; row < size; row++)
            {
                matrix[row, column] -= row == pivot ? 0 : factor * matrix[row, pivot];
            }
        }
    }
}
