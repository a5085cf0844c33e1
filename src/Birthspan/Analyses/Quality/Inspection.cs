namespace Birthspan;

/// <summary>What was recognised in a survey, so that a user can check it before trusting any result.</summary>
public static class Inspection
{
    /// <summary>The unweighted counts of <c>women</c>, <c>births</c>, <c>deliveries</c>, <c>clusters</c> and <c>strata</c>.</summary>
    public static ResultTable Summary(BirthHistories histories)
    {
        var design = histories.Design;
        (string Name, int Count)[] counts =
        [
            ("women", histories.Women),
            ("births", histories.Births),
            ("deliveries", histories.Deliveries),
            ("clusters", design.Clusters),
            ("strata", design.Strata),
        ];
        return Table(
            histories,
            "summary",
            [],
            [.. counts.Select(count => new ResultRow([], count.Name, Unit.Count, Estimate.Exact(count.Count)))]
        );
    }

    /// <summary>Each <c>role</c>, the <c>column</c> chosen for it and the <c>reason</c>; <c>found</c> is 0 if there was none.</summary>
    public static ResultTable Columns(BirthHistories histories) =>
        Table(
            histories,
            "columns",
            [new("role"), new("column"), new("reason")],
            [
                .. histories.Source.Columns.Select(choice => new ResultRow(
                    [new(choice.Role), new(choice.Column ?? ""), new(choice.Reason)],
                    "found",
                    Unit.YesNo,
                    Estimate.Exact(choice.Column is null ? 0 : 1)
                )),
            ]
        );

    private static ResultTable Table(BirthHistories histories, string name, KeyColumn[] keys, ResultRow[] rows) =>
        new("inspect", name, name == "summary" ? "What was recognised" : "The column chosen for each role", keys, rows)
        {
            Methods = Describe(histories),
            Warnings = histories.Source.Warnings,
            LeftOut = histories.LeftOut,
        };

    private static string Describe(BirthHistories histories)
    {
        var source = histories.Source;
        string[] design =
        [
            .. source
                .Columns.Where(choice => choice is { Role: "weight" or "cluster" or "stratum", Column: not null })
                .Select(choice => $"{choice.Role} {choice.Column}"),
        ];
        var (first, last) = (
            histories.Interview.MinBy(date => date.Code),
            histories.Interview.MaxBy(date => date.Code)
        );
        return (
                source.IsSimulated
                    ? "The survey is simulated. "
                    : $"{source.Name}: format {source.Format}, layout {source.Layout}. "
            )
            + (first == last ? $"Interviews took place in {first}. " : $"Interviews ran from {first} to {last}. ")
            + (design.Length > 0 ? $"The design has {Wording.List(design)}. " : "")
            + (
                histories.Design.LoneClusters is var lone and > 0
                    ? $"In {Wording.Count(lone, "stratum", "strata")} there is only one cluster, which is compared with the whole sample. "
                    : ""
            )
            + (source.HasOnlyMothers ? "The file lists births, so its women are mothers. " : "")
            + "Twins are two births and one delivery.";
    }
}
