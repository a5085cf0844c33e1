namespace Birthspan;

/// <summary>What was recognised in a survey, so that a user can check it before trusting any result.</summary>
public static class Inspection
{
    /// <summary>
    /// The unweighted counts of <c>women</c>, <c>births</c>, <c>deliveries</c>, <c>clusters</c> and <c>strata</c>.
    /// </summary>
    public static ResultTable Summary(BirthHistories histories)
    {
        ResultRow[] rows =
        [
            CountRow(InspectionMeasures.Women, histories.Women),
            CountRow(InspectionMeasures.Births, histories.Births),
            CountRow(InspectionMeasures.Deliveries, histories.Deliveries),
            CountRow(InspectionMeasures.Clusters, histories.Design.Clusters),
            CountRow(InspectionMeasures.Strata, histories.Design.Strata),
        ];
        return Table(histories, name: "summary", title: "What was recognised", keys: [], rows);
    }

    /// <summary>
    /// Each <c>role</c>, the <c>column</c> chosen for it and the <c>reason</c>; <c>found</c> is 0 if there was none.
    /// </summary>
    public static ResultTable Columns(BirthHistories histories)
    {
        KeyColumn[] keys = [new("role"), new("column"), new("reason")];
        ResultRow[] rows = [.. histories.Source.Columns.Select(ChoiceRow)];
        return Table(histories, name: "columns", title: "The column chosen for each role", keys, rows);
    }

    private static ResultRow CountRow(Measure measure, int count) => new(keys: [], measure, Estimate.Exact(count));

    private static ResultRow ChoiceRow(RoleChoice choice)
    {
        Key[] keys = [new(choice.Role), new(choice.Column ?? ""), new(choice.Reason.ToString())];
        return new ResultRow(keys, InspectionMeasures.Found, Estimate.Exact(choice.Column is null ? 0 : 1));
    }

    private static ResultTable Table(
        BirthHistories histories,
        string name,
        string title,
        KeyColumn[] keys,
        ResultRow[] rows
    ) =>
        new(command: "inspect", name, title, keys, rows)
        {
            MethodSentences = [.. Describe(histories)],
            Notes = histories.Source.Notes,
            LeftOut = histories.LeftOut,
        };

    private static IEnumerable<Message> Describe(BirthHistories histories)
    {
        var source = histories.Source;
        yield return source.IsSimulated
            ? new Message("survey-simulated", $"The survey is simulated.")
            : new Message("survey-source", $"{source.Name}: format {source.Format}, layout {source.Layout}.");

        foreach (var sentence in source.Pooling)
        {
            yield return sentence;
        }

        if (source.FilesRead is { } files)
        {
            yield return files;
        }

        if (histories.Given?.Lacks.Interviews is null)
        {
            yield return Interviews(histories);
        }

        string[] design = [.. source.Columns.Where(IsOfDesign).Select(choice => $"{choice.Role} {choice.Column}")];
        if (design.Length > 0)
        {
            yield return new Message("design-columns", $"The design has {Wording.List(design)}.");
        }

        if (histories.Design.LoneClusters > 0)
        {
            yield return LoneClusters.Rule(histories.Design);
        }

        if (source.HasOnlyMothers)
        {
            yield return new Message("women-are-mothers", $"The file lists births, so its women are mothers.");
        }

        yield return histories.Given is null
            ? new Message("twins-two-births", $"Twins are two births and one delivery.")
            : new Message(
                "births-of-intervals",
                $"The file lists intervals, so its deliveries are those that open or close one, "
                    + $"and a skipped order counts as one more birth."
            );
    }

    private static Message Interviews(BirthHistories histories)
    {
        var first = histories.Fieldwork.First;
        var last = histories.Fieldwork.Last;
        return first == last
            ? new Message("interview-month", $"Interviews took place in {first}.")
            : new Message("interview-months", $"Interviews ran from {first} to {last}.");
    }

    private static bool IsOfDesign(RoleChoice choice) =>
        choice is { Role: "weight" or "cluster" or "stratum", Column: not null };
}
