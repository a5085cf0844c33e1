namespace Birthspan;

/// <summary>The covariates of a regression, as the user typed them.</summary>
/// <param name="Covariates">Variables, each perhaps with cuts: <c>residence</c>, <c>v133:0,1,7</c>.</param>
/// <param name="Linear">Those to take as quantities, though they have labels or groups.</param>
/// <param name="References">The group against which a factor's others are measured: <c>v106=2</c>.</param>
internal sealed record ModelFormula(
    IReadOnlyList<string> Covariates,
    IReadOnlyList<string> Linear,
    IReadOnlyList<string> References
)
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    /// <summary>The covariates' variables, without their cuts.</summary>
    public string[] Names() => [.. Covariates.Select(Grouping.NameIn)];

    public bool Has(string name) => Names().Contains(name, AnyCase);

    public bool IsLinear(string name) => Linear.Contains(name, AnyCase);

    /// <summary>The code or label of the reference group that was given for a covariate, if one was.</summary>
    public string? ReferenceOf(string name)
    {
        string? given = References.FirstOrDefault(reference => AnyCase.Equals(NameIn(reference), name));
        return given?.Split('=', count: 2, StringSplitOptions.TrimEntries)[1];
    }

    public void RequireCovariates()
    {
        if (Covariates.Count == 0)
        {
            throw new UsageException(
                id: "no-covariates",
                place: Mention.Option("covariates"),
                cause: $"the model has no covariates",
                remedy: $"Add them like {Mention.Option("covariates", "residence,education,order")}."
            );
        }
    }

    public void RequireDistinctCovariates()
    {
        foreach (var same in Names().GroupBy(name => name, AnyCase))
        {
            RequireOnce("covariates", same);
        }
    }

    /// <summary>Refuses a quantity or reference that is ill-formed, repeated, or about none of these names.</summary>
    public void RequireSettingsAmong(IReadOnlyList<string> names)
    {
        if (References.FirstOrDefault(text => !text.Contains('=', StringComparison.Ordinal)) is { } bare)
        {
            throw new UsageException(
                id: "reference-without-group",
                place: Mention.Option("reference"),
                cause: $"'{bare}' names no group",
                remedy: $"Write it like {Mention.Option("reference", "v106=2")}."
            );
        }

        RequireAmong(names, option: "linear", Linear);
        RequireAmong(names, option: "reference", References.Select(NameIn));
    }

    private static string NameIn(string reference) => reference.Split('=')[0].Trim();

    private static void RequireAmong(IReadOnlyList<string> names, string option, IEnumerable<string> given)
    {
        foreach (var same in given.GroupBy(name => name, AnyCase))
        {
            if (!names.Contains(same.Key, AnyCase))
            {
                throw UsageException.UnknownName(
                    place: Mention.Option(option),
                    kind: "fixed covariate",
                    typed: same.Key,
                    known: names,
                    remedy: $"Name it in {Mention.Option("covariates")} too."
                );
            }

            RequireOnce(option, same);
        }
    }

    private static void RequireOnce(string option, IGrouping<string, string> same)
    {
        if (same.Count() > 1)
        {
            throw new UsageException(
                id: "covariate-named-twice",
                place: Mention.Option(option),
                cause: $"{same.Key} is named twice",
                remedy: $"Name it once."
            );
        }
    }
}
