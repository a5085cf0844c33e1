namespace Birthspan;

/// <summary>Joins the women, births and designs of several surveys. No stratum or cluster is shared by two.</summary>
internal static class PooledHistories
{
    /// <summary>The pool's dates, weights and design, and no other column.</summary>
    public static BirthHistories Of(PoolPart[] parts, PoolWeights weights)
    {
        var all = Array.ConvertAll(parts, part => part.Histories);
        if (parts.FirstOrDefault(part => part.Histories.Given is not null) is { } ofIntervals)
        {
            throw new SurveyDataException(
                id: "pool-needs-histories",
                ofIntervals.Name,
                place: null,
                cause: $"{Mention.Option("pool")} needs dated birth histories, and this is a file of intervals",
                remedy: $"Pool the surveys themselves. Or leave out {Mention.Option("pool")}, and give one file "
                    + $"with no column survey, whose strata and ids differ between the surveys."
            );
        }

        var leftOut = new Ledger();
        foreach (var histories in all)
        {
            leftOut.Add(histories.LeftOut);
        }

        return new BirthHistories
        {
            Source = PooledSource.Of(parts, weights),
            LeftOut = leftOut,
            Design = DesignOf(parts),
            Checks = [.. all.SelectMany(one => one.Checks).GroupBy(check => check.Check).Select(CheckResult.Sum)],
            WomanBirth = parts.Joined(one => one.WomanBirth),
            Interview = parts.Joined(one => one.Interview),
            Union = all.All(one => one.Union is not null) ? parts.Joined(one => one.Union!) : null,
            Weight = WeightsOf(parts, weights),
            Cluster = NumberedOn(all, one => one.Cluster, countOf: one => one.Design.Clusters),
            LostBirths = parts.Joined(one => one.LostBirths),
            DeliveryDate = parts.Joined(one => one.DeliveryDate),
            FirstDelivery = StartsOf(all, one => one.FirstDelivery),
            FirstBirth = StartsOf(all, one => one.FirstBirth),
            IdOf = IdsOf(parts),
            RecordOfWoman = [.. Enumerable.Range(0, all.Sum(one => one.Women))],
        };
    }

    public static Func<int, string> IdsOf(PoolPart[] parts)
    {
        (int Women, Func<int, string> IdOf)[] surveys =
        [
            .. parts.Select(part => (part.Histories.Women, part.Histories.IdOf)),
        ];
        return woman =>
        {
            int survey = 0;
            while (woman >= surveys[survey].Women)
            {
                woman -= surveys[survey].Women;
                survey++;
            }

            return surveys[survey].IdOf(woman);
        };
    }

    public static double SumOfWeights(BirthHistories histories) => histories.Weight?.Sum() ?? histories.Women;

    private static SampleDesign DesignOf(PoolPart[] parts)
    {
        static int[] StrataOf(BirthHistories one) =>
            [.. Enumerable.Range(0, one.Design.Clusters).Select(one.Design.StratumOf)];

        var all = Array.ConvertAll(parts, part => part.Histories);
        return new SampleDesign(NumberedOn(all, StrataOf, countOf: one => one.Design.Strata))
        {
            IsClustered = all.Any(one => one.Design.IsClustered),
        };
    }

    /// <summary>Each survey's numbers, going on from those of the one before.</summary>
    private static int[] NumberedOn(
        BirthHistories[] all,
        Func<BirthHistories, int[]> numbersOf,
        Func<BirthHistories, int> countOf
    )
    {
        var shifted = new List<int[]>();
        int before = 0;
        foreach (var histories in all)
        {
            shifted.Add(Array.ConvertAll(numbersOf(histories), number => before + number));
            before += countOf(histories);
        }

        return PoolParts.Joined(shifted);
    }

    /// <summary>The same for the starts of runs, after which stands the number of all the items.</summary>
    private static int[] StartsOf(BirthHistories[] all, Func<BirthHistories, int[]> startsOf)
    {
        int[] starts = NumberedOn(all, one => startsOf(one)[..^1], countOf: one => startsOf(one)[^1]);
        return [.. starts, all.Sum(one => startsOf(one)[^1])];
    }

    private static double[]? WeightsOf(PoolPart[] parts, PoolWeights weights)
    {
        if (weights == PoolWeights.AsGiven && parts.All(part => part.Histories.Weight is null))
        {
            return null;
        }

        double meanWomen = parts.Average(part => part.Histories.Women);
        return parts.Joined(one =>
        {
            double scale = weights == PoolWeights.Equal ? meanWomen / SumOfWeights(one) : 1;
            return Array.ConvertAll(one.Weight ?? PoolParts.Filled(one.Women, 1.0), weight => weight * scale);
        });
    }
}
