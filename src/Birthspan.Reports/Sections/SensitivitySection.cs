namespace Birthspan.Reports;

/// <summary>How each measure behaves where the truth is known: sections 2.1.2 and 2.1.3 of Srinivasan (1980).</summary>
internal static class SensitivitySection
{
    private const string Size = "--women 1000 --replicates 4";

    public static void Write(Draft draft)
    {
        draft.Begin(
            "How far each measure can be trusted",
            "These two tables do not come from the survey. They come from a small simulation of a high-fertility population, "
                + "in which the truth is known, and show how the measures above behave."
        );
        var options = new SensitivityOptions
        {
            Simulation = new() { Women = 1000 },
            Replicates = 4,
            After = [36, 120],
        };
        var truncation = draft.Keep(
            new(
                "simulated truncation",
                $"birthspan sensitivity --table truncation {Size}",
                Sensitivity.Truncation(options)
            )
        );
        IEnumerable<ResultRow> Closed(string statistic) =>
            truncation.Groups(statistic, "duration", ("plan", "closed"), ("order", "all"));
        var duration = truncation.Label("duration");
        draft.Show(
            new(
                "Simulated: the mean closed interval that a survey sees, and the true one, in months",
                new View("Years in union")
                    .Add("Seen", Closed("mean"), duration)
                    .Add("True", Closed("true-mean"), duration)
                    .Add("Bias", Closed("bias"), duration),
                [
                    new(
                        "Simulated bias of the mean closed interval",
                        Shape.Across,
                        "Years since first union",
                        "Bias (months)",
                        [Series.Of("", Mark.Line, 0, Closed("bias"), duration)]
                    )
                    {
                        Reference = 0,
                    },
                ],
                [truncation]
            )
            {
                Note = "Here n counts simulated surveys.",
            }
        );

        var response = draft.Keep(
            new("simulated response", $"birthspan sensitivity --after 36,120 {Size}", Sensitivity.Response(options))
        );
        static IEnumerable<ResultRow> Percent(IEnumerable<ResultRow> rows) =>
            rows.Select(row => row with { Unit = Unit.Share });
        (string Name, IEnumerable<ResultRow> Rows)[] changes =
        [
            ("After 3 years", Percent(response.Rows("change", ("after", "36")))),
            ("After 10 years", Percent(response.Rows("change", ("after", "120")))),
            ("In the long run", Percent(response.Rows("long-run", ("after", "120")))),
        ];
        static string Measure(ResultRow row) =>
            row.Keys[0].Code switch
            {
                "sehgal" => "Sehgal's estimate",
                "median" => "Recent life-table median",
                "tfr" => "Total fertility",
                var plan => $"Mean {plan.Replace('-', ' ')}",
            };
        draft.Show(
            new(
                "Simulated: the change in each measure after fecundability falls by 30%",
                changes.Aggregate(new View("Measure"), (view, change) => view.Add(change.Name, change.Rows, Measure)),
                [
                    new(
                        "Simulated change in each measure",
                        Shape.Down,
                        "",
                        "Change (%)",
                        [
                            .. changes.Select(
                                (change, style) => Series.Of(change.Name, Mark.Dot, style, change.Rows, Measure)
                            ),
                        ]
                    )
                    {
                        Reference = 0,
                    },
                ],
                [response]
            )
            {
                Note =
                    "A measure is sensitive if it soon gets near its long-run change. Here n counts simulated surveys.",
            }
        );
    }
}
