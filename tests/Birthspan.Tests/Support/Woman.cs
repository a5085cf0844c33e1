namespace Birthspan.Tests;

/// <summary>A woman of a worked example.</summary>
/// <remarks>All are interviewed in June 2020, and dates are months before that.</remarks>
internal sealed record Woman(params int[] BirthsAgo)
{
    public static CenturyMonth Interview { get; } = CenturyMonth.Of(2020, 6);

    public static SurveySource Source { get; } = new("worked", "memory", "plain");

    public int AgeInMonths { get; init; } = 480;

    public int? UnionAgo { get; init; } = 240;

    public double Weight { get; init; } = 1;

    /// <summary>By default each woman is a cluster.</summary>
    public int? Cluster { get; init; }

    public int Stratum { get; init; }

    /// <summary>Her value of the variable <c>x</c>, which is also <c>residence</c>.</summary>
    public double? X { get; init; }

    /// <summary>Her value of the variable <c>z</c>.</summary>
    public double Z { get; init; }

    /// <summary>One value for a role of hers, and one for each birth for a role of theirs.</summary>
    /// <remarks>Roles that only other women have are unknown.</remarks>
    public Dictionary<Role, short[]> Roles { get; init; } = [];

    /// <summary>A woman of this age in months, with no date of union.</summary>
    public static Woman Aged(int months, params int[] birthsAgo) =>
        new(birthsAgo)
        {
            AgeInMonths = months,
            UnionAgo = null,
            X = 0,
        };

    public static Analysis Survey(params Woman[] women) => SurveyFrom(Source, women);

    public static Analysis SurveyFrom(SurveySource source, params Woman[] women)
    {
        var roles = women.SelectMany(woman => woman.Roles.Keys).Distinct();
        var values = roles.ToDictionary(
            role => role,
            role => women.SelectMany(woman => woman.ValuesOf(role)).ToArray()
        );
        return SurveyFrom(source, values, women);
    }

    public static Analysis SurveyFrom(SurveySource source, Dictionary<Role, short[]> roles, params Woman[] women) =>
        new(
            HistoryBuilder.Build(
                new SurveyRecords
                {
                    Source = source,
                    WomanBirth = [.. women.Select(woman => Interview.Code - woman.AgeInMonths)],
                    Interview = [.. women.Select(_ => Interview.Code)],
                    Union = [.. women.Select(woman => Interview.Code - woman.UnionAgo ?? SurveyRecords.NoDate)],
                    Weight = [.. women.Select(woman => woman.Weight)],
                    Cluster = VariableOf(
                        "cluster",
                        [.. women.Select((woman, at) => (double?)(woman.Cluster ?? 1000 + at))]
                    ),
                    Stratum = VariableOf("stratum", [.. women.Select(woman => (double?)woman.Stratum)]),
                    Mother = Motherhood.Of([.. women.SelectMany((woman, at) => woman.BirthsAgo.Select(_ => at))]),
                    BirthDate = [.. women.SelectMany(woman => woman.BirthsAgo).Select(ago => Interview.Code - ago)],
                    Variables =
                    [
                        VariableOf("x", [.. women.Select(woman => woman.X)]),
                        VariableOf("residence", [.. women.Select(woman => woman.X)]),
                        VariableOf("z", [.. women.Select(woman => (double?)woman.Z)]),
                    ],
                    Roles = roles,
                }
            )
        );

    private static Variable VariableOf(string name, double?[] values)
    {
        double[] levels = [.. values.OfType<double>().Distinct().Order()];
        int[] codes = Array.ConvertAll(values, value =>
            value is { } known ? Array.IndexOf(levels, known) : Variable.Missing
        );
        return new Variable(name, [.. levels.Select(level => Level.Of(level))], codes);
    }

    private IEnumerable<short> ValuesOf(Role role) =>
        Roles.GetValueOrDefault(role) ?? Enumerable.Repeat(RoleValue.Unknown, role.IsOfBirth() ? BirthsAgo.Length : 1);
}
