using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>A delivery of the last three years, and the states that its mother is still in because of it.</summary>
/// <param name="Birth">The delivery, with the interval that it opens.</param>
/// <param name="Group">Its two-month group of time since the birth.</param>
/// <param name="States">A bit for each state that the table has.</param>
internal readonly record struct RecentDelivery(Birth Birth, int Group, int States) : IRecord
{
    public const int MonthsInGroup = 2;
    public const int Groups = 18;

    public int Woman => Birth.Woman;

    public int Order => Birth.Order;

    public Episode Episode => Birth.Episode;

    public static int BitOf(int state) => 1 << state;

    public bool IsIn(int state) => (States & BitOf(state)) != 0;
}

/// <summary>The postpartum states that a survey asked about at the interview, and who is in each.</summary>
internal sealed class PresentStates
{
    private readonly Scope scope;
    private readonly BirthHistories histories;
    private readonly ChildAges ages;
    private readonly List<State> states = [];

    public PresentStates(Scope scope)
    {
        this.scope = scope;
        histories = scope.Histories;
        ages = new ChildAges(histories);
        PostpartumRoles.RequireAny(scope, Role.Amenorrhoeic, Role.Abstaining, Role.Breastfeeding);

        short[]? amenorrhoeic = histories.Optional(Role.Amenorrhoeic);
        short[]? abstaining = histories.Optional(Role.Abstaining);
        if (amenorrhoeic is not null)
        {
            Add("amenorrhoea", (woman, _) => amenorrhoeic[woman] == RoleValue.Yes);
        }

        if (abstaining is not null)
        {
            Add("abstinence", (woman, _) => abstaining[woman] == RoleValue.Yes);
        }

        if (amenorrhoeic is not null && abstaining is not null)
        {
            Add("insusceptibility", (woman, _) =>
                amenorrhoeic[woman] == RoleValue.Yes || abstaining[woman] == RoleValue.Yes
            );
        }

        if (histories.Optional(Role.Breastfeeding) is { } breastfed)
        {
            Add("breastfeeding", (_, delivery) => histories.OfChildrenIn(delivery, breastfed).Contains(RoleValue.Yes));
        }
    }

    private delegate bool StateTest(int woman, int delivery);

    public Key[] Names => [.. states.Select(state => state.Name)];

    public bool AreCompletedMonths => ages.AreCompletedMonths;

    /// <summary>The domain's deliveries of the last three years. Only a woman's latest can be in a state.</summary>
    public List<RecentDelivery> RecentDeliveries() => scope.Shared((nameof(RecentDeliveries), histories), Take);

    private List<RecentDelivery> Take()
    {
        var batch = new List<RecentDelivery>();
        var recent = RecordList.Of<RecentDelivery>(histories.Women, women => Fill(batch, women));
        scope.LeftOut.Add("deliveries", "born-earlier", histories.Deliveries - recent.Count);
        return scope.Restrict(recent, "deliveries");
    }

    private ReadOnlySpan<RecentDelivery> Fill(List<RecentDelivery> batch, Range women)
    {
        const int Months = RecentDelivery.Groups * RecentDelivery.MonthsInGroup;
        int[] firstDelivery = histories.FirstDelivery;
        batch.Clear();
        for (int woman = women.Start.Value; woman < women.End.Value; woman++)
        {
            int end = firstDelivery[woman + 1];
            for (int delivery = firstDelivery[woman]; delivery < end; delivery++)
            {
                int months = ages.MonthsSince(woman, delivery);
                if (months < Months)
                {
                    bool isLatest = delivery == end - 1;
                    int present = isLatest ? StatesOf(woman, delivery) : 0;
                    int group = months / RecentDelivery.MonthsInGroup;
                    batch.Add(new RecentDelivery(Birth.Opening(histories, woman, delivery), group, present));
                }
            }
        }

        return CollectionsMarshal.AsSpan(batch);
    }

    private void Add(string name, StateTest holds) => states.Add(new State(new Key(name), holds));

    private int StatesOf(int woman, int delivery)
    {
        int bits = 0;
        for (int state = 0; state < states.Count; state++)
        {
            if (states[state].Holds(woman, delivery))
            {
                bits |= RecentDelivery.BitOf(state);
            }
        }

        return bits;
    }

    private sealed record State(Key Name, StateTest Holds);
}
