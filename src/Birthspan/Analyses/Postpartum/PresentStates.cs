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
    private readonly BirthHistories histories;
    private readonly ChildAges ages;
    private readonly short[]? amenorrhoeic;
    private readonly short[]? abstaining;
    private readonly short[]? breastfed;

    /// <summary>The bits of the table's states, for each set of answers.</summary>
    private readonly int[] statesOfAnswers = new int[(int)Answers.All + 1];
    private readonly List<Key> names = [];

    public PresentStates(Scope scope)
    {
        histories = scope.Histories;
        ages = new ChildAges(histories);
        PostpartumRoles.RequireAny(scope, Role.Amenorrhoeic, Role.Abstaining, Role.Breastfeeding);
        amenorrhoeic = histories.Optional(Role.Amenorrhoeic);
        abstaining = histories.Optional(Role.Abstaining);
        breastfed = histories.Optional(Role.Breastfeeding);
        if (amenorrhoeic is not null)
        {
            Add("amenorrhoea", Answers.Amenorrhoeic);
        }

        if (abstaining is not null)
        {
            Add("abstinence", Answers.Abstaining);
        }

        if (amenorrhoeic is not null && abstaining is not null)
        {
            Add("insusceptibility", Answers.Amenorrhoeic | Answers.Abstaining);
        }

        if (breastfed is not null)
        {
            Add("breastfeeding", Answers.Breastfeeding);
        }
    }

    /// <summary>The questions to which a woman said yes.</summary>
    [Flags]
    private enum Answers
    {
        None = 0,
        Amenorrhoeic = 1,
        Abstaining = 2,
        Breastfeeding = 4,
        All = Amenorrhoeic | Abstaining | Breastfeeding,
    }

    public Key[] Names => [.. names];

    public bool AreCompletedMonths => ages.AreCompletedMonths;

    /// <summary>The deliveries of the last three years. Only a woman's latest can be in a state.</summary>
    public RecordSource<RecentDelivery> RecentDeliveries() => new RecordsOfWomen<RecentDelivery>(histories.Women, Fill);

    private void Fill(Range women, List<RecentDelivery> batch)
    {
        const int Months = RecentDelivery.Groups * RecentDelivery.MonthsInGroup;
        int[] firstDelivery = histories.FirstDelivery;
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
    }

    /// <summary>Adds a state, in which a woman is if she gave any of some answers.</summary>
    private void Add(string name, Answers anyOf)
    {
        for (var given = Answers.None; given <= Answers.All; given++)
        {
            statesOfAnswers[(int)given] |= (given & anyOf) == Answers.None ? 0 : RecentDelivery.BitOf(names.Count);
        }

        names.Add(new Key(name));
    }

    private int StatesOf(int woman, int delivery)
    {
        int given = Unbranched.If(amenorrhoeic?[woman] == RoleValue.Yes, (int)Answers.Amenorrhoeic, otherwise: 0);
        given |= Unbranched.If(abstaining?[woman] == RoleValue.Yes, (int)Answers.Abstaining, otherwise: 0);
        foreach (short answer in breastfed is null ? [] : histories.OfChildrenIn(delivery, breastfed))
        {
            given |= Unbranched.If(answer == RoleValue.Yes, (int)Answers.Breastfeeding, otherwise: 0);
        }

        return statesOfAnswers[given];
    }
}
