namespace Birthspan;

/// <summary>Turns a survey's records into birth histories: screens the women, orders them by cluster, and joins twins.</summary>
internal static class HistoryBuilder
{
    private const double NotableShareLeftOut = 0.05;

    /// <summary>Second twins are under 3% of births even where twinning is commonest.</summary>
    private const double MostSecondTwins = 0.05;
    private const double ShareOfRepeatedTable = 1.0 / 3;
    private const int FewTwins = 5;

    public static BirthHistories Build(SurveyRecords records)
    {
        var (screening, (design, clusterOf)) = Together(() => new Screening(records), () => Clustering.Of(records));
        var warnings = records.Source.Warnings.ToList();
        JudgeLosses(records, screening, warnings);
        for (int woman = 0; woman < records.Women; woman++)
        {
            clusterOf[woman] = screening.Kept[woman] ? clusterOf[woman] : Clustering.Outside;
        }

        int[] women = Buckets.Sort(clusterOf, design.Clusters).Items;
        var (deliveries, own) = Together(() => new Deliveries(records, screening, women), () => (
            Birth: Dates(records.WomanBirth, women),
            Interview: Dates(records.Interview, women),
            Union: records.Union is null ? null : CheckedUnions(records, screening, women),
            Weight: records.Weight is null ? null : Buckets.Take(records.Weight, women),
            Cluster: Buckets.Take(clusterOf, women),
            LostBirths: Array.ConvertAll(women, woman => (byte)screening.Unlisted(woman))));

        var roles = records.Roles.ToArray();
        var variables = records.Variables.ToArray();
        records.Roles.Clear();
        Threads.For(roles.Length, at => roles[at] = new(roles[at].Key, Buckets.Take(roles[at].Value, roles[at].Key.IsOfBirth() ? deliveries.Births : women)));
        Threads.For(variables.Length, at => variables[at] = variables[at] with { Codes = Buckets.Take(variables[at].Codes, variables[at].IsOfBirth ? deliveries.Births : women) });

        JudgeTwins(records, screening[Check.SameMonth], deliveries.Births.Length, warnings);
        DescribeDesign(records, warnings);
        var id = records.KeepsIds ? records.WomanId : null;
        return new()
        {
            Source = records.Source with { Warnings = warnings },
            LeftOut = LedgerOf(screening),
            Design = design,
            Checks = screening.Checks,
            WomanBirth = own.Birth,
            Interview = own.Interview,
            Union = own.Union,
            Weight = own.Weight,
            Cluster = own.Cluster,
            FirstDelivery = deliveries.FirstOfWoman,
            LostBirths = own.LostBirths,
            DeliveryDate = deliveries.Dates,
            FirstBirth = deliveries.FirstBirth,
            Roles = roles.ToDictionary(),
            Variables = variables,
            IdOf = Ids(id, women),
        };
    }

    private static (TFirst, TSecond) Together<TFirst, TSecond>(Func<TFirst> first, Func<TSecond> second)
    {
        (TFirst, TSecond) results = default;
        Action[] steps = [() => results.Item1 = first(), () => results.Item2 = second()];
        Threads.For(steps.Length, step => steps[step]());
        return results!;
    }

    private static CenturyMonth[] Dates(int[] codes, int[] women)
    {
        var dates = GC.AllocateUninitializedArray<CenturyMonth>(women.Length);
        for (int at = 0; at < dates.Length; at++)
        {
            dates[at] = new(codes[women[at]]);
        }

        return dates;
    }

    /// <summary>Apart from <see cref="Build"/>, so that the closure does not keep the records alive.</summary>
    private static Func<int, string> Ids(Func<int, string>? id, int[] women) =>
        woman => id?.Invoke(women[woman]) ?? Wording.Number(women[woman] + 1);

    private static void JudgeLosses(SurveyRecords records, Screening screening, List<string> warnings)
    {
        if (screening.Interviewed == 0)
        {
            throw new SurveyDataException(records.Source.Name, null, "the file has no interviewed women", "Check that it is the survey's data, and not an empty form.");
        }

        var faults = screening.Checks.Where(check => check.LeavesWomanOut && check.Check != Check.NotInterviewed).ToList();
        int lost = faults.Sum(check => check.Count);
        var commonest = faults.MaxBy(check => check.Count)!;
        double share = (double)lost / screening.Interviewed;
        string what = $"{Wording.Count(lost)} of {Wording.Count(screening.Interviewed)} women ({Wording.Percent(share)})";
        string why = $"most often for {commonest.Name} ({commonest.Finding})";
        if (share > 0.5)
        {
            throw new SurveyDataException(records.Source.Name, $"woman {commonest.Examples[0]} and others",
                $"{what} would be left out, {why}",
                "Either the file or the choice of columns is wrong. Check the dates, and set them right with --map, --dates or --layout. "
                + $"If a code such as 0 or - stands for no date, blank it, or list it under missing in a layout file. {string.Join(' ', warnings)}".TrimEnd());
        }

        if (share > NotableShareLeftOut)
        {
            warnings.Insert(0, $"{what} are left out, {why}. If they differ from the rest, every result is biased.");
        }
    }

    private static void JudgeTwins(SurveyRecords records, CheckResult sameMonth, int births, List<string> warnings)
    {
        if (sameMonth.Count < FewTwins || sameMonth.Count <= MostSecondTwins * births)
        {
            return;
        }

        double share = (double)sameMonth.Count / births;
        string what = $"{Wording.Count(sameMonth.Count)} of {Wording.Count(births)} births ({Wording.Percent(share)}) are in the same month as a sibling's, far more than twins explain";
        if (share > ShareOfRepeatedTable)
        {
            throw new SurveyDataException(records.Source.Name, $"woman {sameMonth.Examples[0]} and others", what, "Delete the repeated rows. If they are twins, mark them in a column called multiple.");
        }

        warnings.Insert(0, $"{what}. If rows are repeated, delete them: they count as children, and make rates and progression ratios wrong.");
    }

    private static void DescribeDesign(SurveyRecords records, List<string> warnings)
    {
        if (records.Weight is null)
        {
            warnings.Add("The survey has no weights, so every woman counts as 1.");
        }

        if (records.Cluster is null)
        {
            warnings.Add($"The survey names no clusters, so each woman is a cluster{(records.Stratum is null ? " of one stratum" : "")}. If the sample was clustered, the errors are too small.");
        }

        if (records.Source.IsEverMarried)
        {
            warnings.Add("The sample is of ever-married women.");
        }
    }

    private static Ledger LedgerOf(Screening screening)
    {
        var ledger = new Ledger();
        foreach (var check in screening.Checks.Where(check => check.LeavesWomanOut || check.Check == Check.OrphanBirth))
        {
            ledger.Add(check.LeavesWomanOut ? "women" : "births", check.Name, check.Count);
        }

        return ledger;
    }

    private static CenturyMonth[] CheckedUnions(SurveyRecords records, Screening screening, int[] women)
    {
        var (bad, early) = (screening[Check.BadUnion], screening[Check.EarlyUnion]);
        var unions = new CenturyMonth[women.Length];
        for (int at = 0; at < women.Length; at++)
        {
            int woman = women[at], union = records.Union![woman];
            if (union != SurveyRecords.NoDate)
            {
                early.Of = ++bad.Of;
                if (union < records.WomanBirth[woman] || union > records.Interview[woman])
                {
                    bad.Fail(records, woman);
                    union = SurveyRecords.NoDate;
                }
                else if (union - records.WomanBirth[woman] < Screening.YoungestAge)
                {
                    early.Fail(records, woman);
                }
            }

            unions[at] = new(union);
        }

        return unions;
    }
}
