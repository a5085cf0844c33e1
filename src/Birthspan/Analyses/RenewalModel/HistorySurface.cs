namespace Birthspan;

/// <summary>The likelihood of some birth histories under the renewal model, with its gradient.</summary>
/// <remarks>
/// <para>
/// At one node a woman's likelihood is the node's share, times a factor for each closed interval, times s + (1 − s)·S
/// for her open one. Her likelihood is the sum of those over the nodes, and 1 − s for each birth that she went on from.
/// </para>
/// <para>
/// The factors stand in a table, with the shares last, and a row has an entry for each kind of woman: others, and
/// users. One pass over the patterns gives the derivative by every entry. The parameters then have to be carried only
/// through the small table, so the work on the women does not grow with their number.
/// </para>
/// </remarks>
internal sealed class HistorySurface(HistoryPool pool, bool hasUsers) : Surface
{
    private readonly int kinds = hasUsers ? 2 : 1;
    private readonly int sharesRow = pool.Factors.Length;
    private readonly Dictionary<AmenorrhoeaLaw, double[]> amenorrhoeas = [];

    // The table at the point in hand, and room for its slopes.
    private readonly ByNode[] table = NewTable(pool, hasUsers);
    private readonly ByNode[] slopes = NewTable(pool, hasUsers);
    private readonly ByNode[] below = NewTable(pool, hasUsers);
    private readonly ByNode[] byEntry = NewTable(pool, hasUsers);

    /// <summary>For the pattern in hand, the derivatives of its log-likelihood by the log of a closed factor.</summary>
    private readonly ByNode[] byClosed = new ByNode[2];

    /// <summary>The same by its open factor itself.</summary>
    private readonly ByNode[] byOpen = new ByNode[2];

    public override SurfacePoint At(double[] point)
    {
        Fill(table, point);
        Array.Clear(byEntry);
        var gradient = new double[point.Length];
        var information = new double[RenewalPoint.Orders];
        double height = 0;
        for (int number = 0; number < pool.Count; number++)
        {
            var pattern = pool[number];
            var (likelihood, byStopping) = Weigh(pattern, point);
            height += pattern.Weight * Math.Log(likelihood);
            gradient[RenewalPoint.Stopping + pattern.LastClass] += pattern.Weight * byStopping;
            information[pattern.LastClass] += pattern.Weight * byStopping * byStopping;
            AddToEntries(pattern);
        }

        for (int order = 0; order < RenewalPoint.Orders; order++)
        {
            double goesOn = 1 - point[RenewalPoint.Stopping + order];
            height += pool.Closed[order] * Math.Log(goesOn);
            gradient[RenewalPoint.Stopping + order] -= pool.Closed[order] / goesOn;
            information[order] += pool.Closed[order] / (goesOn * goesOn);
        }

        foreach (int parameter in Fitted.Where(IsOfTable))
        {
            FillSlopes(slopes, point, parameter);
            for (int entry = 0; entry < slopes.Length; entry++)
            {
                gradient[parameter] += ByNode.Dot(byEntry[entry], slopes[entry]);
            }
        }

        return new SurfacePoint(point, height / pool.Weight, PerWoman(gradient))
        {
            StoppingInformation = PerWoman(information),
        };
    }

    /// <summary>Each pattern's scores by some parameters, side by side.</summary>
    public double[] Scores(double[] point, int[] parameters)
    {
        Fill(table, point);
        var slopesOf = new ByNode[parameters.Length][];
        foreach (var (place, parameter) in parameters.Index().Where(each => IsOfTable(each.Item)))
        {
            slopesOf[place] = NewTable(pool, hasUsers);
            FillSlopes(slopesOf[place], point, parameter);
        }

        var scores = new double[pool.Count * parameters.Length];
        for (int number = 0; number < pool.Count; number++)
        {
            var pattern = pool[number];
            double byStopping = Weigh(pattern, point).ByStopping;
            for (int place = 0; place < parameters.Length; place++)
            {
                int parameter = parameters[place];
                scores[(number * parameters.Length) + place] = IsOfTable(parameter)
                    ? Score(pattern, slopesOf[place])
                    : StoppingScore(pattern, parameter - RenewalPoint.Stopping, point[parameter], byStopping);
            }
        }

        return scores;
    }

    private static ByNode[] NewTable(HistoryPool pool, bool hasUsers) =>
        new ByNode[(pool.Factors.Length + 1) * (hasUsers ? 2 : 1)];

    private static bool IsOfTable(int parameter) => parameter < RenewalPoint.Stopping;

    private static double StoppingScore(in Pattern pattern, int orderClass, double stopping, double fromOpen)
    {
        double score = pattern.LastClass == orderClass ? fromOpen : 0;
        for (int interval = 0; interval < pattern.Closed.Length; interval++)
        {
            if (Pattern.ClassAt(pattern.FirstClass, interval) == orderClass)
            {
                score -= 1 / (1 - stopping);
            }
        }

        return score;
    }

    private static ByNode ValueOf(IntervalLaw law, Factor factor, int loweredFrom) =>
        factor.IsOpen ? law.Open(factor.Months, loweredFrom) : law.Closed(factor.Months, loweredFrom);

    private double[] PerWoman(double[] totals) => Array.ConvertAll(totals, total => total / pool.Weight);

    /// <summary>Takes a pattern in hand. It leaves out the chances of going on from her closed intervals.</summary>
    private (double Likelihood, double ByStopping) Weigh(in Pattern pattern, double[] point)
    {
        double stopping = point[RenewalPoint.Stopping + pattern.LastClass];
        double ifStopped = 0;
        double ifWaiting = 0;
        for (int kind = 0; kind < kinds; kind++)
        {
            var product = table[(sharesRow * kinds) + kind];
            foreach (int factor in pattern.Closed)
            {
                product *= table[(factor * kinds) + kind];
            }

            var waiting = product * table[(pattern.Open * kinds) + kind];
            ifStopped += product.Sum();
            ifWaiting += waiting.Sum();
            byOpen[kind] = product;
            byClosed[kind] = waiting;
        }

        double likelihood = (stopping * ifStopped) + ((1 - stopping) * ifWaiting);
        double ofWaiting = (1 - stopping) / likelihood;
        for (int kind = 0; kind < kinds; kind++)
        {
            byClosed[kind] = (stopping / likelihood * byOpen[kind]) + (ofWaiting * byClosed[kind]);
            byOpen[kind] = ofWaiting * byOpen[kind];
        }

        return (likelihood, (ifStopped - ifWaiting) / likelihood);
    }

    private void AddToEntries(in Pattern pattern)
    {
        for (int kind = 0; kind < kinds; kind++)
        {
            var weighted = pattern.Weight * byClosed[kind];
            byEntry[(sharesRow * kinds) + kind] += weighted;
            byEntry[(pattern.Open * kinds) + kind] += pattern.Weight * byOpen[kind];
            foreach (int factor in pattern.Closed)
            {
                byEntry[(factor * kinds) + kind] += weighted;
            }
        }
    }

    private double Score(in Pattern pattern, ByNode[] slopeOf)
    {
        double score = 0;
        for (int kind = 0; kind < kinds; kind++)
        {
            var ofClosed = slopeOf[(sharesRow * kinds) + kind];
            foreach (int factor in pattern.Closed)
            {
                ofClosed += slopeOf[(factor * kinds) + kind];
            }

            score += ByNode.Dot(byClosed[kind], ofClosed);
            score += ByNode.Dot(byOpen[kind], slopeOf[(pattern.Open * kinds) + kind]);
        }

        return score;
    }

    /// <summary>The slope of each open factor, and of the logarithm of every other entry.</summary>
    private void FillSlopes(ByNode[] into, double[] point, int parameter)
    {
        Fill(into, NumericalSlopes.Moved(point, parameter, Nudge));
        Fill(below, NumericalSlopes.Moved(point, parameter, -Nudge));
        var factors = pool.Factors;
        for (int row = 0; row <= sharesRow; row++)
        {
            bool isOpen = row < sharesRow && factors[row].IsOpen;
            for (int entry = row * kinds; entry < (row + 1) * kinds; entry++)
            {
                var slope = 0.5 / Nudge * (into[entry] - below[entry]);
                into[entry] = isOpen ? slope : slope / table[entry];
            }
        }
    }

    private void Fill(ByNode[] into, double[] point)
    {
        var law = new IntervalLaw(point, AmenorrhoeicAt(point), pool.Longest, hasUsers);
        var factors = pool.Factors;
        for (int row = 0; row < factors.Length; row++)
        {
            into[row * kinds] = ValueOf(law, factors[row], IntervalLaw.NeverLowered);
            if (hasUsers)
            {
                into[(row * kinds) + 1] = ValueOf(law, factors[row], factors[row].LoweredFrom);
            }
        }

        law.Shares.AsSpan(0, kinds).CopyTo(into.AsSpan(sharesRow * kinds));
    }

    private double[] AmenorrhoeicAt(double[] point)
    {
        var law = RenewalPoint.AmenorrhoeaOf(point);
        if (!amenorrhoeas.TryGetValue(law, out double[]? shares))
        {
            shares = IntervalLaw.Amenorrhoeic(law, pool.Longest);
            amenorrhoeas[law] = shares;
        }

        return shares;
    }
}
