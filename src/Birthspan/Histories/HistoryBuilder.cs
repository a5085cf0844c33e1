namespace Birthspan;

/// <summary>Turns records into birth histories: screens the women, orders them by cluster, and joins twins.</summary>
internal static partial class HistoryBuilder
{
    public static BirthHistories Build(SurveyRecords records)
    {
        if (records.Intervals is { } given)
        {
            return BuildOfIntervals(records, given);
        }

        var (screening, clustering) = Threads.Both(() => new Screening(records), () => Clustering.Of(records));
        var verdict = new Verdict(records, screening);
        verdict.JudgeLosses();
        verdict.JudgeOrphans();

        // The doubts only read the records, so they are found while those are put in order.
        var (women, deliveries, ofWomen) = Threads.Beside(
            () => PutInOrder(records, screening, clustering),
            verdict.JudgePlausibility
        );
        var births = new Picks(deliveries.Births);
        var roles = MoveRoles(records, women, births);
        var variables = TakeVariables(records, women, births);

        verdict.JudgeTwins(deliveries.Births.Length);
        verdict.JudgeUnions();
        verdict.JudgeDesign();
        return new BirthHistories
        {
            Source = records.Source with { Notes = verdict.Warnings },
            LeftOut = LedgerOf(screening),
            Design = clustering.Design,
            Checks = screening.Checks,
            WomanBirth = ofWomen.Birth,
            Interview = ofWomen.Interview,
            Union = ofWomen.Union,
            Weight = ofWomen.Weight,
            Cluster = ofWomen.Cluster,
            LostBirths = ofWomen.LostBirths,
            FirstDelivery = deliveries.FirstOfWoman,
            DeliveryDate = deliveries.Dates,
            FirstBirth = deliveries.FirstBirth,
            Roles = roles,
            Variables = variables,
            IdOf = Ids(records.KeepsIds ? records.WomanId : null, women.Places),
            RecordOfWoman = women.Places,
        };
    }

    private static (Picks Women, Deliveries Deliveries, WomenColumns OfWomen) PutInOrder(
        SurveyRecords records,
        Screening screening,
        Clustering clustering
    )
    {
        var women = new Picks(KeptInOrderOfCluster(screening, clustering));
        var (deliveries, ofWomen) = Threads.Both(
            () => new Deliveries(records, screening, women.Places),
            () => TakeWomen(records, screening, clustering, women)
        );
        return (women, deliveries, ofWomen);
    }

    /// <summary>The places among the records of the women kept. The others are taken out of their clusters.</summary>
    private static int[] KeptInOrderOfCluster(Screening screening, Clustering clustering)
    {
        int[] clusterOf = clustering.ClusterOf;
        for (int woman = 0; woman < clusterOf.Length; woman++)
        {
            if (!screening.Kept[woman])
            {
                clusterOf[woman] = Clustering.Outside;
            }
        }

        return Buckets.Sort(clusterOf, clustering.Design.Clusters).Items;
    }

    private static WomenColumns TakeWomen(
        SurveyRecords records,
        Screening screening,
        Clustering clustering,
        Picks women
    ) =>
        new(
            Birth: TakeDates(records.WomanBirth, women),
            Interview: TakeDates(records.Interview, women),
            Union: records.Union is null ? null : CheckedUnions(records, screening, women),
            Weight: records.Weight is null ? null : women.From(records.Weight),
            Cluster: women.From(clustering.ClusterOf),
            LostBirths: LostBirthsOf(screening, women.Places)
        );

    private static CenturyMonth[] TakeDates(int[] codes, Picks women) => women.From<int, CenturyMonth>(codes);

    private static byte[] LostBirthsOf(Screening screening, int[] women)
    {
        var lost = new byte[women.Length];
        for (int at = 0; at < women.Length; at++)
        {
            lost[at] = (byte)screening.Unlisted(women[at]);
        }

        return lost;
    }

    /// <summary>The dates of first union. One that cannot be true is counted, and becomes unknown.</summary>
    private static CenturyMonth[] CheckedUnions(SurveyRecords records, Screening screening, Picks women)
    {
        var bad = screening[Check.BadUnion];
        var early = screening[Check.EarlyUnion];
        var unions = TakeDates(records.Union!, women);
        int dated = 0;
        for (int at = 0; at < unions.Length; at++)
        {
            int woman = women.Places[at];
            int union = unions[at].Code;
            if (union == SurveyRecords.NoDate)
            {
                continue;
            }

            dated++;
            if (union < records.WomanBirth[woman] || union > records.Interview[woman])
            {
                bad.Fail(records, woman);
                unions[at] = new CenturyMonth(SurveyRecords.NoDate);
            }
            else if (union - records.WomanBirth[woman] < Screening.YoungestAge)
            {
                early.Fail(records, woman);
            }
        }

        bad.Of = dated;
        early.Of = dated;
        return unions;
    }

    /// <summary>
    /// Takes the roles away from the records, so that each old column can go once it has been copied.
    /// </summary>
    private static Dictionary<Role, short[]> MoveRoles(SurveyRecords records, Picks women, Picks births)
    {
        var roles = records.Roles.ToArray();
        records.Roles.Clear();
        Threads.For(roles.Length, at =>
        {
            var (role, values) = roles[at];
            var kept = role.IsOfBirth() ? births : women;
            roles[at] = KeyValuePair.Create(role, kept.From(values));
        });
        return roles.ToDictionary();
    }

    private static Variable[] TakeVariables(SurveyRecords records, Picks women, Picks births)
    {
        var variables = records.Variables.ToArray();
        Threads.For(variables.Length, at =>
        {
            var variable = variables[at];
            var kept = variable.IsOfBirth ? births : women;
            variables[at] = variable with { Codes = kept.From(variable.Codes) };
        });
        return variables;
    }

    /// <summary>Apart from <see cref="Build"/>, so that the closure does not keep the records alive.</summary>
    private static Func<int, string> Ids(Func<int, string>? id, int[] women) =>
        woman => id?.Invoke(women[woman]) ?? Wording.Number(women[woman] + 1);

    private static Ledger LedgerOf(Screening screening)
    {
        var ledger = new Ledger();
        foreach (var check in screening.Checks.Where(check => check.LeavesWomanOut))
        {
            ledger.Add("women", check.Name, check.Count);
        }

        var orphans = screening[Check.OrphanBirth];
        ledger.Add("births", orphans.Name, orphans.Count);
        return ledger;
    }

    private sealed record WomenColumns(
        CenturyMonth[] Birth,
        CenturyMonth[] Interview,
        CenturyMonth[]? Union,
        double[]? Weight,
        int[] Cluster,
        byte[] LostBirths
    );
}
