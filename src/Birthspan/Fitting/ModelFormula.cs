namespace Birthspan;

/// <summary>The covariates of a regression, as the user typed them.</summary>
/// <param name="Covariates">
/// Variables and products, perhaps with cuts: <c>residence</c>, <c>v133:0,1,7</c>, <c>v025*v106</c>.
/// </param>
/// <param name="Linear">Those to take as quantities, though they have labels or groups.</param>
/// <param name="References">The group against which a factor's others are measured: <c>v106=2</c>.</param>
internal sealed record ModelFormula(
    IReadOnlyList<string> Covariates,
    IReadOnlyList<string> Linear,
    IReadOnlyList<string> References
)
{
    /// <summary>What joins the variables of a product.</summary>
    public const char Times = '*';

    /// <summary>A product brings those of each choice of its variables, so it cannot be long.</summary>
    private const int MostInProduct = 4;

    public static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    /// <summary>The variables of one covariate or product, with their cuts.</summary>
    public static string[] PartsOf(string typed)
    {
        // A sign with nothing beside it is part of a column's name.
        string[] parts = typed.Split(Times, StringSplitOptions.TrimEntries);
        return parts.Length == 1 || parts.Contains("") ? [typed] : parts;
    }

    /// <summary>Each variable once, with its cuts if it was given any.</summary>
    public string[] Variables() =>
        [
            .. Covariates
                .SelectMany(PartsOf)
                .GroupBy(Grouping.NameIn, AnyCase)
                .Select(same => same.FirstOrDefault(Grouping.HasCuts) ?? same.First()),
        ];

    /// <summary>The variables, without their cuts.</summary>
    public string[] Names() => [.. Variables().Select(Grouping.NameIn)];

    /// <summary>The names in each product, the shortest first. <c>a*b*c</c> brings its three pairs too.</summary>
    public List<string[]> Products()
    {
        var all = Covariates.SelectMany(typed => SubsetsOf(NamesIn(typed))).Where(names => names.Length > 1);
        return [.. all.DistinctBy(InAnyOrder, AnyCase).OrderBy(names => names.Length)];
    }

    /// <summary>A formula for each variable alone, and then for each product as it was typed.</summary>
    public List<ModelFormula> EachAlone()
    {
        var products = Covariates.Where(typed => PartsOf(typed).Length > 1);
        return [.. Variables().Concat(products).Select(typed => this with { Covariates = [typed] })];
    }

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

    /// <summary>A variable may be in several products, if it is always cut in one way.</summary>
    public void RequireDistinctCovariates()
    {
        foreach (string[] names in Covariates.Select(NamesIn))
        {
            RequireShort(names);
            RequireEachOnce("covariates", names);
        }

        RequireEachOnce("covariates", Covariates.Select(typed => InAnyOrder(NamesIn(typed))));
        var waysToCut = Covariates.SelectMany(PartsOf).Where(Grouping.HasCuts).Distinct(AnyCase);
        RequireEachOnce("covariates", waysToCut.Select(Grouping.NameIn));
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

    private static string[] NamesIn(string typed) => Array.ConvertAll(PartsOf(typed), Grouping.NameIn);

    private static string InAnyOrder(string[] names) => string.Join(Times, names.Order(AnyCase));

    private static List<string[]> SubsetsOf(string[] names)
    {
        List<string[]> subsets =
        [
            [],
        ];
        foreach (string name in names)
        {
            subsets.AddRange(subsets.ConvertAll(without => (string[])[.. without, name]));
        }

        return subsets;
    }

    private static void RequireShort(string[] names)
    {
        if (names.Length > MostInProduct)
        {
            throw new UsageException(
                id: "product-too-long",
                place: Mention.Option("covariates"),
                cause: $"a product has {names.Length} variables, and the limit is {MostInProduct}",
                remedy: $"Name the products of fewer variables that you want."
            );
        }
    }

    private static void RequireEachOnce(string option, IEnumerable<string> names)
    {
        foreach (var same in names.GroupBy(name => name, AnyCase))
        {
            RequireOnce(option, same);
        }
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
