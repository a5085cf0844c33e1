using System.Runtime.InteropServices;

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
        var (order, deliveries, ofWomen) = Threads.Beside(
            () => PutInOrder(records, screening, clustering),
            verdict.JudgePlausibility
        );

        var mover = new ColumnMover(records.MayBeOverwritten);
        mover.Spare(records.Interview);
        var births = screening.Births.Of(order.Picks);
        int[] clusters = mover.Move(clustering.ClusterOf, order.Picks);
        var roles = MoveRoles(records, mover, order.Picks, births);
        var variables = MoveVariables(records, mover, order.Picks, births);

        verdict.JudgeTwins(births.Count);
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
            Cluster = clusters,
            LostBirths = ofWomen.LostBirths,
            FirstDelivery = deliveries.FirstOfWoman,
            DeliveryDate = deliveries.Dates,
            FirstBirth = deliveries.FirstBirth,
            Roles = roles,
            Variables = variables,
            IdOf = Ids(records.KeepsIds ? records.WomanId : null, order.Women),
            RecordOfWoman = order.Women,
        };
    }

    private static (Order Order, Deliveries Deliveries, WomenColumns OfWomen) PutInOrder(
        SurveyRecords records,
        Screening screening,
        Clustering clustering
    )
    {
        int[] women = KeptInOrderOfCluster(screening, clustering);
        var order = new Order(women, new Picks(women));
        var (deliveries, ofWomen) = Threads.Both(
            () => new Deliveries(screening, women),
            () => TakeWomen(records, screening, order)
        );
        foreach (var (check, woman) in screening.Oddities.OrderBy(oddity => clustering.ClusterOf[oddity.Woman]))
        {
            screening[check].Fail(records, woman);
        }

        return (order, deliveries, ofWomen);
    }

    /// <summary>The places among the records of the women kept. The others are taken out of their clusters.</summary>
    private static int[] KeptInOrderOfCluster(Screening screening, Clustering clustering)
    {
        bool[] kept = screening.Kept;
        for (int woman = Array.IndexOf(kept, false); woman >= 0; woman = Array.IndexOf(kept, false, woman + 1))
        {
            clustering.ClusterOf[woman] = Clustering.Outside;
        }

        return Buckets.Sort(clustering.ClusterOf, clustering.Design.Clusters).Items;
    }

    private static WomenColumns TakeWomen(SurveyRecords records, Screening screening, Order order)
    {
        var columns = new WomenColumns(
            Birth: TakeDates(records.WomanBirth, order.Picks),
            Interview: TakeDates(records.Interview, order.Picks),
            Union: records.Union is null ? null : TakeDates(records.Union, order.Picks),
            Weight: records.Weight is null ? null : order.Picks.From(records.Weight),
            LostBirths: order.Picks.From(screening.LostBirths)
        );
        CheckUnions(records, screening, order.Women, columns);
        return columns;
    }

    private static CenturyMonth[] TakeDates(int[] codes, Picks women) => women.From<int, CenturyMonth>(codes);

    /// <summary>A date of first union that cannot be true is counted, and becomes unknown.</summary>
    private static void CheckUnions(SurveyRecords records, Screening screening, int[] women, WomenColumns columns)
    {
        var (births, interviews, unions, _, _) = columns;
        if (unions is null)
        {
            return;
        }

        var none = new CenturyMonth(SurveyRecords.NoDate);
        int dated = unions.Length - MemoryMarshal.Cast<CenturyMonth, int>(unions.AsSpan()).Count(none.Code);
        screening[Check.BadUnion].Of = dated;
        screening[Check.EarlyUnion].Of = dated;
        for (int at = 0; at < unions.Length; at++)
        {
            // One branch, which is seldom taken: whether she has a union cannot be guessed.
            var union = unions[at];
            bool isEarly = (union != none) & (union < births[at] + Screening.YoungestAge);
            if (isEarly | (union > interviews[at]))
            {
                bool isBad = union < births[at] || union > interviews[at];
                screening[isBad ? Check.BadUnion : Check.EarlyUnion].Fail(records, women[at]);
                unions[at] = isBad ? none : union;
            }
        }
    }

    /// <summary>
    /// Takes the roles away from the records, so that each old column can go once it has been copied.
    /// </summary>
    private static Dictionary<Role, short[]> MoveRoles(
        SurveyRecords records,
        ColumnMover mover,
        Picks women,
        Picks births
    )
    {
        var roles = records.Roles.ToDictionary();
        records.Roles.Clear();
        foreach (var role in roles.Keys.ToArray())
        {
            roles[role] = mover.Move(roles[role], role.IsOfBirth() ? births : women);
        }

        return roles;
    }

    private static Variable[] MoveVariables(SurveyRecords records, ColumnMover mover, Picks women, Picks births)
    {
        Variable Moved(Variable variable) =>
            variable with
            {
                Codes = mover.Move(variable.Codes, variable.IsOfBirth ? births : women),
            };

        return [.. records.Variables.Select(Moved)];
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

    /// <summary>The places among the records of the women kept, as a list and as picks.</summary>
    private sealed record Order(int[] Women, Picks Picks);

    private sealed record WomenColumns(
        CenturyMonth[] Birth,
        CenturyMonth[] Interview,
        CenturyMonth[]? Union,
        double[]? Weight,
        byte[] LostBirths
    );
}
