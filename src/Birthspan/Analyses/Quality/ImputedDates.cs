namespace Birthspan;

/// <summary>The number and share of dates that were imputed, for each kind of event: Srinivasan's Table 2.</summary>
/// <remarks>Each kind of event has a cell for reported dates, and then one for imputed dates.</remarks>
internal sealed class ImputedDates(BirthHistories histories) : EventCounter<Woman>
{
    // The kinds of event. The births of each order follow the first child's, and the last order pools the rest.
    private const int WomanBirth = 0;
    private const int Union = 1;
    private const int FirstChild = 2;
    private const int LastOrder = 6;

    private readonly short[]? womanFlags = histories.Optional(Role.WomanBirthFlag);
    private readonly short[]? unionFlags = histories.Optional(Role.UnionFlag);
    private readonly short[]? birthFlags = histories.Optional(Role.BirthFlag);

    public override int Cells => ReportedCell(FirstChild + LastOrder);

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var rows = new List<Statistic>();
        if (womanFlags is not null)
        {
            rows.AddRange(Rows(totals, WomanBirth, kinds: 1, new Key("woman-birth"), Key.All));
        }

        if (unionFlags is not null)
        {
            rows.AddRange(Rows(totals, Union, kinds: 1, new Key("union"), Key.All));
        }

        if (birthFlags is not null)
        {
            var birth = new Key("birth");
            rows.AddRange(Rows(totals, FirstChild, kinds: LastOrder, birth, Key.All));
            for (int order = 1; order <= LastOrder; order++)
            {
                var key = order < LastOrder ? Key.Of(order) : new Key($"{LastOrder}+");
                rows.AddRange(Rows(totals, KindOfBirth(order), kinds: 1, birth, key));
            }
        }

        return rows;
    }

    protected override void CountEvents(ReadOnlySpan<Woman> women, Span<int> events)
    {
        var (firstDelivery, firstBirth) = (histories.FirstDelivery, histories.FirstBirth);
        foreach (var respondent in women)
        {
            int woman = respondent.Number;
            if (womanFlags is not null)
            {
                events[CellOf(WomanBirth, womanFlags[woman])]++;
            }

            if (unionFlags is not null)
            {
                events[CellOf(Union, unionFlags[woman])] += Unbranched.OneIf(histories.HasUnion(woman));
            }

            if (birthFlags is null)
            {
                continue;
            }

            int order = histories.LostBirths[woman];
            foreach (
                short flag in birthFlags.AsSpan(firstBirth[firstDelivery[woman]]..firstBirth[firstDelivery[woman + 1]])
            )
            {
                order++;
                events[CellOf(KindOfBirth(order), flag)]++;
            }
        }
    }

    private static int KindOfBirth(int order) => FirstChild + Unbranched.Min(order, LastOrder) - 1;

    private static int ReportedCell(int kind) => 2 * kind;

    private static int ImputedCell(int kind) => (2 * kind) + 1;

    private static int CellOf(int kind, short flag) => ReportedCell(kind) + (flag == RoleValue.Yes ? 1 : 0);

    /// <summary>The rows of some neighbouring kinds of event, taken together.</summary>
    private static Statistic[] Rows(Totals totals, int firstKind, int kinds, params Key[] keys)
    {
        var cells = ReportedCell(firstKind)..ReportedCell(firstKind + kinds);
        var imputed = Linearized.Sum(Enumerable.Range(firstKind, kinds).Select(kind => totals[ImputedCell(kind)]));
        return
        [
            new Statistic(QualityMeasures.Count, imputed).At(keys).Of(cells),
            new Statistic(QualityMeasures.Share, imputed / totals.Sum(cells)).At(keys).Of(cells),
        ];
    }
}
