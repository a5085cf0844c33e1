namespace Birthspan;

/// <summary>Gathers simulated lives into the records that reading the written survey would give.</summary>
internal sealed class SimulatedRecords
{
    private static readonly string[] Roles =
    [
        "woman_id",
        "woman_birth",
        "interview",
        "union_date",
        "weight",
        "cluster",
        "stratum",
        "amenorrhoeic",
        "birth_date",
        "sex",
        "alive",
        "age_at_death",
    ];

    private readonly List<Life> women;

    /// <summary>The children born by the interview.</summary>
    private readonly List<Child> children = [];

    /// <summary>The place of each child's mother among the women.</summary>
    private readonly List<int> mothers = [];

    private SimulatedRecords(IEnumerable<Lives> batches, int womenInAll)
    {
        women = new List<Life>(womenInAll);
        foreach (var lives in batches)
        {
            foreach (var woman in lives.Women)
            {
                women.Add(woman);
                foreach (var child in lives.ReportedBy(woman))
                {
                    children.Add(child);
                    mothers.Add(woman.Number - 1);
                }
            }
        }
    }

    /// <summary>Without <paramref name="everyColumn"/>, the only variable is <c>residence</c>.</summary>
    public static BirthHistories Build(SimulationOptions options, Shift shift, string name, bool everyColumn) =>
        HistoryBuilder.Build(Of(options, shift, name, everyColumn));

    /// <summary>The records, before they are checked and put in order.</summary>
    public static SurveyRecords Of(SimulationOptions options, Shift shift, string name, bool everyColumn)
    {
        var simulated = new SimulatedRecords(Simulator.Run(options, shift), options.Women);
        return simulated.ToRecords(name, everyColumn);
    }

    private static SurveySource SourceNamed(string name) =>
        new(name, format: "simulation", layout: "plain")
        {
            IsSimulated = true,
            Columns = [.. Roles.Select(role => new RoleChoice(role, Column: role, Reason: $"simulated"))],
        };

    private static short YesIf(bool holds) => holds ? RoleValue.Yes : RoleValue.No;

    private static short SexOf(Child child) => child.IsBoy ? RoleValue.Boy : RoleValue.Girl;

    private static bool IsAlive(Child child) => child.AgeAtDeath == Child.Alive;

    private static TValue[] Column<T, TValue>(List<T> records, Func<T, TValue> valueOf)
    {
        var values = new TValue[records.Count];
        for (int at = 0; at < values.Length; at++)
        {
            values[at] = valueOf(records[at]);
        }

        return values;
    }

    private static Variable Numbers<T>(string name, List<T> records, Func<T, double> valueOf)
    {
        double[] values = Column(records, valueOf);
        double[] distinct = [.. values.ToHashSet().Order()];
        Level[] levels = Array.ConvertAll(distinct, number => Level.Of(number));
        int[] codes = Array.ConvertAll(values, value => Array.BinarySearch(distinct, value));
        return new Variable(name, levels, codes);
    }

    private SurveyRecords ToRecords(string name, bool everyColumn)
    {
        var cluster = Numbers("cluster", women, woman => woman.Cluster);
        var stratum = Numbers("stratum", women, woman => woman.Stratum);
        return new SurveyRecords
        {
            Source = SourceNamed(name),
            WomanBirth = Column(women, woman => woman.Born),
            Interview = Column(women, woman => woman.Interview),
            Union = Column(women, woman => woman.HasUnion ? woman.Union : SurveyRecords.NoDate),
            Weight = Column(women, woman => woman.Weight),
            Cluster = cluster,
            Stratum = stratum,
            Mother = Motherhood.Of([.. mothers]),
            BirthDate = Column(children, child => child.ReportedDate),
            Roles =
            {
                [Role.Amenorrhoeic] = Column(women, woman => YesIf(woman.IsAmenorrhoeic)),
                [Role.Sex] = Column(children, SexOf),
                [Role.Alive] = Column(children, child => YesIf(IsAlive(child))),
                [Role.AgeAtDeath] = Column(children, child => IsAlive(child) ? RoleValue.Unknown : child.AgeAtDeath),
            },
            Variables = everyColumn ? [Residence(), cluster, stratum, .. OtherVariables()] : [Residence()],
        };
    }

    private Variable Residence()
    {
        // The first woman is urban, so only the rural level can be absent.
        bool hasRural = women.Exists(woman => woman.IsRural);
        Level[] levels = hasRural ? [Level.Of("rural"), Level.Of("urban")] : [Level.Of("urban")];
        int urban = levels.Length - 1;
        return new Variable("residence", levels, Codes: Column(women, woman => woman.IsRural ? 0 : urban));
    }

    private Variable[] OtherVariables() =>
        [
            Numbers("true_fecundability", women, woman => woman.Fecundability),
            Numbers("true_user", women, woman => YesIf(woman.IsUser)),
            OfBirths("true_birth_date", child => child.Date),
            OfBirths("sex", child => SexOf(child)),
            OfBirths("alive", child => YesIf(IsAlive(child))),
        ];

    private Variable OfBirths(string name, Func<Child, double> valueOf) =>
        Numbers(name, children, valueOf) with
        {
            IsOfBirth = true,
        };
}
