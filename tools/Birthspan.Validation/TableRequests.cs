namespace Birthspan.Validation;

/// <summary>A request for every table of the catalogue, under every method. A new entry is taken up unasked.</summary>
/// <remarks>They are for a survey that has the variables x, of two values, and z, of four.</remarks>
internal static class TableRequests
{
    /// <summary>The choices that pick one estimator from several.</summary>
    private static readonly string[] Methods = ["method", "model"];

    /// <summary>The least that some commands must be given, beyond the table.</summary>
    private static readonly Dictionary<string, string> Needed = new()
    {
        ["hazards"] = "--covariates order,z",
        ["describe"] = "--outcome interval<33 --by z:0,1,2",
        ["regress"] = "--outcome interval<33 --covariates z,age-at-birth:0,25",
        ["mortality"] = "--covariates interval:0,24,z",
        ["mortality rates"] = "",
        ["mortality risk"] = "",
        ["rates regression"] = "--units z --min-n 5",
        ["rates regression-points"] = "--units z --min-n 5",
        ["rates prediction"] = "--units z --min-n 5 --mean-open 20,40,60",
        ["intervals standardized"] = "--by x",
        ["intervals indirect"] = "--by x",
        ["straddling summary"] = "--amenorrhoea 8",
        ["renewal summary"] = "--under-age 24 --amenorrhoea 7,1",
        ["contraception"] = "--between-ages 25,35 --dead-time 17",
        ["sensitivity"] = "--women 200 --replicates 2",
        ["model open"] = "--rate 0.1 --dead-time 15",
        ["model interior"] = "--rate 0.08 --dead-time 15 --window 60 --users 0.4 --effectiveness 0.7",
        ["model straddling"] = "--mean-open 24.8 --sd-open 14.9 --mean-closed 27.2 --amenorrhoea 5",
        ["model fit"] = "--dead-time 12 --classes 12-23,24-35,36-47,48-71,72+ --counts 520,230,110,85,55",
        ["model fecundability"] = "--mean 23.06 --sd 18.7 --wastage 0.1",
        ["model progression"] = "--mean-open 60 --mean-closed 32 --sd-closed 18 --mean-remaining 220 --sd-remaining 50",
    };

    public static IReadOnlyList<Request> All { get; } =
    [
        .. Catalogue.Entries.SelectMany(RequestsFor),
        Parse("model open --mean-open 30 --dead-time 15"),
        Parse("describe --table summary --unit women --outcome age --by z:0,1,2"),
        .. Enum.GetValues<TermTable>()
            .Select(table =>
                Parse($"regress --table {Wording.Name(table)} --unit women --outcome age<30 --covariates z:0,2")
            ),
    ];

    public static Request Parse(string words) => Request.FromArguments(words.Split(' '));

    public static TableEntry TableOf(Request request) => new Call(request).Table;

    private static IEnumerable<Request> RequestsFor(CatalogueEntry entry)
    {
        var method = entry.Options.FirstOrDefault(option => Methods.Contains(option.Name));
        foreach (string table in entry.Tables.Select(form => form.Name).Distinct())
        {
            string? needed = Needed.GetValueOrDefault($"{entry.Name} {table}") ?? Needed.GetValueOrDefault(entry.Name);
            var plain = Parse($"{entry.Name} --table {table} {needed}".TrimEnd());
            var requests = method?.Choices.Select(choice => plain.With(method.Name, choice)) ?? [plain];
            foreach (var request in requests.Where(HasItsTable))
            {
                yield return WithoutIdleOptions(request);
            }
        }
    }

    /// <summary>What one method needs may have no effect under another.</summary>
    private static Request WithoutIdleOptions(Request request) => new PreparedRequest(request).Call.Request;

    private static bool HasItsTable(Request request) =>
        request.Entry.Tables.Any(form => form.Name == request.Table && form.When?.Holds(new Call(request)) != false);
}
