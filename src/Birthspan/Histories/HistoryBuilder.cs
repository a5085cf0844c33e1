namespace Birthspan;

/// <summary>Turns a survey's records into birth histories: screens the women, orders them by cluster, and joins twins.</summary>
internal static class HistoryBuilder
{
    public static BirthHistories Build(SurveyRecords records)
    {
        var (screening, (design, clusterOf)) = Together(() => new Screening(records), () => Clustering.Of(records));
        var warnings = records.Source.Warnings.ToList();
        Verdict.OfLosses(records, screening, warnings);
        Verdict.OfOrphans(records, screening[Check.OrphanBirth], warnings);
        for (int woman = 0; woman < records.Women; woman++)
        {
            clusterOf[woman] = screening.Kept[woman] ? clusterOf[woman] : Clustering.Outside;
        }

        int[] women = Buckets.Sort(clusterOf, design.Clusters).Items;
        var (deliveries, own) = Together(
            () => new Deliveries(records, screening, women),
            () =>
                (
                    Birth: Dates(records.WomanBirth, women),
                    Interview: Dates(records.Interview, women),
                    Union: records.Union is null ? null : CheckedUnions(records, screening, women),
                    Weight: records.Weight is null ? null : Buckets.Take(records.Weight, women),
                    Cluster: Buckets.Take(clusterOf, women),
                    LostBirths: Array.ConvertAll(women, woman => (byte)screening.Unlisted(woman))
                )
        );

        var roles = records.Roles.ToArray();
        var variables = records.Variables.ToArray();
        records.Roles.Clear();
        Threads.For(roles.Length, at =>
            roles[at] = new(
                roles[at].Key,
                Buckets.Take(roles[at].Value, roles[at].Key.IsOfBirth() ? deliveries.Births : women)
            )
        );
        Threads.For(variables.Length, at =>
            variables[at] = variables[at] with
            {
                Codes = Buckets.Take(variables[at].Codes, variables[at].IsOfBirth ? deliveries.Births : women),
            }
        );

        Verdict.OfTwins(records, screening[Check.SameMonth], deliveries.Births.Length, warnings);
        Verdict.OfUnions(screening[Check.BadUnion], warnings);
        Verdict.OfDesign(records, warnings);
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
            RecordOfWoman = women,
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
            int woman = women[at],
                union = records.Union![woman];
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
