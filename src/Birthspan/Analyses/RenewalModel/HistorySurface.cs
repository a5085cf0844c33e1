namespace Birthspan;

/// <summary>The likelihood of some birth histories under the renewal model, with its gradient.</summary>
/// <remarks>
/// <para>
/// At one node a woman's likelihood is the node's share, times a factor for each closed interval, times s + (1 − s)·S
/// for her open one. Her likelihood is the sum of those over the nodes, and 1 − s for each birth that she went on from.
/// </para>
/// <para>
/// One pass over the patterns gives the derivative by every value of the <see cref="FactorTable"/>. The parameters then
/// have to be carried only through that small table, so the work on the women does not grow with their number.
/// </para>
/// </remarks>
internal sealed class HistorySurface(HistoryPool pool, bool hasUsers) : Surface
{
    private readonly int kinds = hasUsers ? 2 : 1;
    private readonly int sharesRow = pool.Factors.Length;
    private readonly FactorTable table = new(pool, hasUsers);

    /// <summary>For the pattern in hand, the derivatives of its log-likelihood by the log of a closed factor.</summary>
    private readonly ByNode[] byClosed = new ByNode[2];

    /// <summary>The same by its open factor itself.</summary>
    private readonly ByNode[] byOpen = new ByNode[2];

    /// <summary>Room for the table's slopes by one parameter.</summary>
    private ByNode[] Slopes => field ??= table.NewValues();

    /// <summary>The derivatives of the whole log-likelihood by what stands in each place of the table.</summary>
    private ByNode[] ByPlace => field ??= table.NewValues();

    public override SurfacePoint At(double[] point)
    {
        table.Fill(point);
        Array.Clear(ByPlace);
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
            AddToPlaces(pattern);
        }

        for (int order = 0; order < RenewalPoint.Orders; order++)
        {
            double goesOn = 1 - point[RenewalPoint.Stopping + order];
            height += pool.Closed[order] * Math.Log(goesOn);
            gradient[RenewalPoint.Stopping + order] -= pool.Closed[order] / goesOn;
            information[order] += pool.Closed[order] / (goesOn * goesOn);
        }

        table.DivideByClosed(ByPlace);
        foreach (int parameter in Fitted.Where(IsOfTable))
        {
            table.FillSlopes(Slopes, point, parameter, Nudge);
            gradient[parameter] = SlopeThroughTable(Slopes);
        }

        return new SurfacePoint(point, height / pool.Weight, PerWoman(gradient))
        {
            StoppingInformation = PerWoman(information),
        };
    }

    /// <summary>Each pattern's scores by some parameters, side by side.</summary>
    public double[] Scores(double[] point, int[] parameters)
    {
        table.Fill(point);
        var slopesOf = new ByNode[parameters.Length][];
        foreach (var (place, parameter) in parameters.Index().Where(each => IsOfTable(each.Item)))
        {
            slopesOf[place] = table.NewValues();
            table.FillSlopes(slopesOf[place], point, parameter, Nudge);
            table.DivideByClosed(slopesOf[place]);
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

    private double[] PerWoman(double[] totals) => Array.ConvertAll(totals, total => total / pool.Weight);

    /// <summary>Takes a pattern in hand. It leaves out the chances of going on from her closed intervals.</summary>
    private (double Likelihood, double ByStopping) Weigh(in Pattern pattern, double[] point)
    {
        double stopping = point[RenewalPoint.Stopping + pattern.LastClass];
        var (values, placeOf) = (table.Values, table.PlaceOf);
        double ifStopped = 0;
        double ifWaiting = 0;
        for (int kind = 0; kind < kinds; kind++)
        {
            var product = values[placeOf[(sharesRow * kinds) + kind]];
            foreach (int factor in pattern.Closed)
            {
                product *= values[placeOf[(factor * kinds) + kind]];
            }

            var waiting = product * values[placeOf[(pattern.Open * kinds) + kind]];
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

    private void AddToPlaces(in Pattern pattern)
    {
        var (byPlace, placeOf) = (ByPlace, table.PlaceOf);
        for (int kind = 0; kind < kinds; kind++)
        {
            var weighted = pattern.Weight * byClosed[kind];
            byPlace[placeOf[(sharesRow * kinds) + kind]] += weighted;
            byPlace[placeOf[(pattern.Open * kinds) + kind]] += pattern.Weight * byOpen[kind];
            foreach (int factor in pattern.Closed)
            {
                byPlace[placeOf[(factor * kinds) + kind]] += weighted;
            }
        }
    }

    private double Score(in Pattern pattern, ByNode[] slopeOf)
    {
        int[] placeOf = table.PlaceOf;
        double score = 0;
        for (int kind = 0; kind < kinds; kind++)
        {
            var ofClosed = slopeOf[placeOf[(sharesRow * kinds) + kind]];
            foreach (int factor in pattern.Closed)
            {
                ofClosed += slopeOf[placeOf[(factor * kinds) + kind]];
            }

            score += ByNode.Dot(byClosed[kind], ofClosed);
            score += ByNode.Dot(byOpen[kind], slopeOf[placeOf[(pattern.Open * kinds) + kind]]);
        }

        return score;
    }

    private double SlopeThroughTable(ByNode[] slopes)
    {
        double slope = 0;
        var byPlace = ByPlace;
        for (int place = 0; place < byPlace.Length; place++)
        {
            slope += ByNode.Dot(byPlace[place], slopes[place]);
        }

        return slope;
    }
}
