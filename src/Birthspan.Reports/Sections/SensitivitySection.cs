namespace Birthspan.Reports;

/// <summary>How each measure behaves where the truth is known: sections 2.1.2 and 2.1.3 of Srinivasan (1980).</summary>
internal static class SensitivitySection
{
    private const string AboutN = "Here n counts simulated surveys.";

    private static readonly Request Small = new Request("sensitivity").With("women", 1000).With("replicates", 4);

    private static readonly Question Truncation = new("simulated truncation", Small.WithTable("truncation"));
    private static readonly Question Response = new("simulated response", Small.With("after", "36,120"));

    /// <summary>Each column of the response: its head, its months since the change, and its statistic.</summary>
    private static readonly (string Head, string After, Measure Measure)[] Changes =
    [
        ("After 3 years", "36", SensitivityMeasures.Change),
        ("After 10 years", "120", SensitivityMeasures.Change),
        ("In the long run", "120", SensitivityMeasures.LongRun),
    ];

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.Sensitivity,
            "How far each measure can be trusted",
            "These two tables do not come from the survey. They come from a small simulation of a high-fertility "
                + "population, in which the truth is known, and show how the measures above behave."
        );
        ShowTruncation(draft);
        ShowResponse(draft);
    }

    private static void ShowTruncation(Draft draft)
    {
        var truncation = draft.Ask(Truncation);
        var closed = truncation.Rows.At("plan", "closed").Overall("order").Groups("duration");
        var table = new Grid("Years in union").Add(
            closed,
            SensitivityMeasures.Seen,
            SensitivityMeasures.TrueMean,
            SensitivityMeasures.Bias
        );
        var chart = ModelDisplays.Truncation.Chart("Simulated bias of the mean closed interval", closed);
        const string Title = "Simulated: the mean closed interval that a survey sees, and the true one, in months";
        draft.Show(new Exhibit(Title, table, [chart], [truncation]) { Note = $"{Terms.Closed} {AboutN}" });
        draft.Conclude(
            id: "closed-intervals-too-short",
            $"Closed intervals make waits look too short, most of all early in a union."
        );
    }

    private static void ShowResponse(Draft draft)
    {
        var response = draft.Ask(Response);
        var percentages = response.Rows.Naming("measure", NameOf).Changed(row => row with { Unit = Unit.Share });
        var table = new Grid("Measure");
        var series = new List<Series>();
        foreach (var (head, after, measure) in Changes)
        {
            var rows = percentages.At("after", after);
            table.Add(rows, new JournalColumn(head, measure));
            series.Add(Series.Of(head, style: series.Count, new Layer(measure, Mark.Dot), rows, rows.Label("measure")));
        }

        var plot = ModelDisplays.Response.Plot with { ValueTitle = "Change (%)" };
        var chart = plot.Draw("Simulated change in each measure", series);
        const string Title = "Simulated: the change in each measure after fecundability falls by 30%";
        const string Note =
            $"A measure is sensitive if it soon gets near its long-run change. {Terms.Fecundability} "
            + $"{Terms.Plans} {AboutN}";
        draft.Show(new Exhibit(Title, table, [chart], [response]) { Note = Note });
    }

    private static string NameOf(Key measure) =>
        measure.Code switch
        {
            "sehgal" => "Sehgal's estimate",
            "median" => "Recent life-table median",
            "tfr" => "Total fertility",
            var plan => $"Mean {plan.Replace('-', ' ')}",
        };
}
