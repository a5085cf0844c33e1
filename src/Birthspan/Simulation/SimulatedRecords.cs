namespace Birthspan;

/// <summary>Gathers simulated lives into the records that reading the written survey would give.</summary>
internal static class SimulatedRecords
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

    /// <summary>Without <paramref name="everyColumn"/>, the only variable is <c>residence</c>.</summary>
    public static BirthHistories Build(SimulationOptions options, Shift shift, string name, bool everyColumn)
    {
        var batches = Simulator.Run(options, shift);
        var (women, children, mothers) = (new List<Life>(options.Women), new List<Child>(), new List<int>());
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

        Variable cluster = Numbers("cluster", women, woman => woman.Cluster),
            stratum = Numbers("stratum", women, woman => woman.Stratum);
        return HistoryBuilder.Build(
            new()
            {
                Source = new(name, "simulation", "plain")
                {
                    IsSimulated = true,
                    Columns = [.. Roles.Select(role => new RoleChoice(role, role, "simulated"))],
                },
                WomanBirth = [.. women.Select(woman => woman.Born)],
                Interview = [.. women.Select(woman => woman.Interview)],
                Union = [.. women.Select(woman => woman.HasUnion ? woman.Union : SurveyRecords.NoDate)],
                Weight = [.. women.Select(woman => woman.Weight)],
                Cluster = cluster,
                Stratum = stratum,
                Mother = [.. mothers],
                BirthDate = [.. children.Select(child => child.ReportedDate)],
                Roles =
                {
                    [Role.Amenorrhoeic] =
                    [
                        .. women.Select(woman => woman.IsAmenorrhoeic ? RoleValue.Yes : RoleValue.No),
                    ],
                    [Role.Sex] = [.. children.Select(child => (short)(child.IsBoy ? 1 : 2))],
                    [Role.Alive] =
                    [
                        .. children.Select(child => child.AgeAtDeath == Child.Alive ? RoleValue.Yes : RoleValue.No),
                    ],
                    [Role.AgeAtDeath] =
                    [
                        .. children.Select(child =>
                            child.AgeAtDeath == Child.Alive ? RoleValue.Unknown : child.AgeAtDeath
                        ),
                    ],
                },
                Variables = everyColumn
                    ? [Residence(women), cluster, stratum, .. Others(women, children)]
                    : [Residence(women)],
            }
        );
    }

    private static IEnumerable<Variable> Others(List<Life> women, List<Child> children) =>
        [
            Numbers("true_fecundability", women, woman => woman.Fecundability),
            Numbers("true_user", women, woman => woman.IsUser ? 1 : 0),
            Numbers("true_birth_date", children, child => child.Date) with
            {
                IsOfBirth = true,
            },
            Numbers("sex", children, child => child.IsBoy ? 1 : 2) with
            {
                IsOfBirth = true,
            },
            Numbers("alive", children, child => child.AgeAtDeath == Child.Alive ? 1 : 0) with
            {
                IsOfBirth = true,
            },
        ];

    private static Variable Residence(List<Life> women)
    {
        // The first woman is urban, so only the rural level can be absent.
        Level[] levels = women.Exists(woman => woman.IsRural)
            ? [Level.Of("rural"), Level.Of("urban")]
            : [Level.Of("urban")];
        return new("residence", levels, [.. women.Select(woman => woman.IsRural ? 0 : levels.Length - 1)]);
    }

    private static Variable Numbers<TRecord>(string name, List<TRecord> records, Func<TRecord, double> value)
    {
        double[] distinct = [.. records.Select(value).Distinct().Order()];
        return new(
            name,
            Array.ConvertAll(distinct, number => Level.Of(number)),
            [.. records.Select(record => Array.BinarySearch(distinct, value(record)))]
        );
    }
}
