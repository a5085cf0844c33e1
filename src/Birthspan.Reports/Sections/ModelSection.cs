namespace Birthspan.Reports;

/// <summary>The three renewal models, each beside the distribution that it should reproduce.</summary>
internal static class ModelSection
{
    /// <summary>The months of amenorrhoea in Sehgal's own table.</summary>
    private const int AssumedAmenorrhoea = 5;

    private static readonly (string, string)[] InteriorLines =
    [
        ("users", "Women with lowered fertility (%)"),
        ("effectiveness", "How far it is lowered (%)"),
        ("rate", "Conceptions per month, other women"),
        ("rate-users", "Conceptions per month, these women"),
        ("deviance", "Deviance"),
    ];

    public static void Write(Draft draft)
    {
        var measured = draft.Headlines.Postpartum?.Sound("mean", ("state", "amenorrhoea"));
        int amenorrhoea = measured is null ? AssumedAmenorrhoea : (int)Math.Round(measured.Estimate.Value!.Value);
        draft.Begin(
            "Three probability models",
            "These models treat childbearing as a cycle: a wait to conceive, nine months of pregnancy, and amenorrhoea. "
                + $"Amenorrhoea is taken to be {amenorrhoea} months, {(measured is null ? "an assumption, since the survey does not measure it" : "the survey's own mean")}. "
                + "Where the fitted shares miss the observed ones, the model's assumptions do not hold here, and its estimates are at best indices."
        );
        OpenInterval(draft, IntervalTiming.Gestation + amenorrhoea);
        Straddle(draft, amenorrhoea);
        Interior(draft, IntervalTiming.Gestation + amenorrhoea);
    }

    private static void OpenInterval(Draft draft, int deadTime)
    {
        var options = new ConceptionRateOptions { DeadTime = deadTime };
        string command = $"conception-rate --dead-time {deadTime}";
        if (
            draft.Try("the open-interval model", command, draft.Analysis, analysis =>
                ConceptionRate.Summary(analysis, options)
            ) is
            { } summary
        )
        {
            var fit = draft.Run("open-interval fit", $"{command} --table fit", draft.Analysis, analysis =>
                ConceptionRate.Fit(analysis, options)
            );
            draft.Show(
                new(
                    "The conception rate implied by the open intervals of women ten years or more in union (Shukla, Tiwari and Yadava)",
                    Upright(
                        new("Quantity"),
                        "Estimate",
                        summary,
                        ("mean-open", "Mean open interval (months)"),
                        ("rate", "Conceptions per month at risk"),
                        ("wait", "Mean wait to conceive (months)"),
                        ("mean-closed", "Implied closed interval (months)")
                    ),
                    [Fit("Open intervals, observed and fitted", fit, "months", "Open interval (months)", "Women (%)")],
                    [summary, fit]
                )
                {
                    Note =
                        "It assumes that all women conceive at one constant rate, that no pregnancy is lost, and that nobody stops or becomes sterile.",
                }
            );
        }
    }

    private static void Straddle(Draft draft, int amenorrhoea)
    {
        var options = new StraddlingOptions(amenorrhoea) { Point = ReferencePoint.AtAge(25) };
        string command = $"straddling --amenorrhoea {amenorrhoea} --at-age 25";
        if (
            draft.Try("Sehgal's estimator", command, draft.Analysis, analysis =>
                Straddling.Summary(analysis, options)
            ) is
            { } summary
        )
        {
            var fit = draft.Run("straddling fit", $"{command} --table fit", draft.Analysis, analysis =>
                Straddling.Fit(analysis, options)
            );
            draft.Show(
                new(
                    "The interval under way at age 25, in months: foretold from what was known by then, and as it turned out (Sehgal)",
                    new View("Order").Add(
                        summary,
                        "order",
                        ("mean", "Sehgal's estimate"),
                        ("mean-renewal", "Renewal mean"),
                        ("observed", "Observed")
                    ),
                    [
                        Fit(
                            "Open intervals at age 25, observed and as the estimator assumes them",
                            fit,
                            "months",
                            "Open interval (months)",
                            "Women (%)",
                            ("order", "all")
                        ),
                    ],
                    [summary, fit]
                )
                {
                    Note =
                        "It assumes that every woman will have another child, that all conceive at one constant rate, and that open intervals are normally distributed.",
                }
            );
        }
    }

    /// <summary>The model's dead time is the shortest interval that it allows, so a short one is set beside the mean.</summary>
    private static void Interior(Draft draft, int meanDeadTime)
    {
        var usual = new ContraceptionOptions(Window.BetweenAges(25, 35));
        var ofWomen = draft.Analysis with { Orders = [] };
        const string Command = "contraception --between-ages 25,35";
        if (
            draft.Try("the interior-interval model", Command, ofWomen, analysis =>
                Contraception.Summary(analysis, usual)
            )
            is not { } summary
        )
        {
            return;
        }

        var fit = draft.Run("interior fit", $"{Command} --table counts", ofWomen, analysis =>
            Contraception.Counts(analysis, usual)
        );
        var longer =
            meanDeadTime == usual.DeadTime
                ? null
                : draft.Try(
                    "the interior model at the mean dead time",
                    $"{Command} --dead-time {meanDeadTime}",
                    ofWomen,
                    analysis => Contraception.Summary(analysis, usual with { DeadTime = meanDeadTime })
                );
        var view = Upright(
            new("Quantity"),
            $"Dead time {Wording.Number(usual.DeadTime)} months",
            summary,
            InteriorLines
        );
        draft.Show(
            new(
                "Women with lowered fertility between ages 25 and 35 (the interior-interval model)",
                longer is null ? view : Upright(view, $"Dead time {meanDeadTime} months", longer, InteriorLines),
                [
                    Fit(
                        "Women by their deliveries between ages 25 and 35, observed and fitted as in the first column",
                        fit,
                        "births",
                        "Deliveries",
                        "Women (%)"
                    ),
                ],
                longer is null ? [summary, fit] : [summary, fit, longer]
            )
            {
                Note =
                    "It assumes two kinds of women, each conceiving at a constant rate, who stay in union throughout; one kind lowers its rate at age 25. The smaller deviance is the better fit.",
            }
        );
    }

    private static View Upright(
        View view,
        string head,
        Source source,
        params (string Statistic, string Name)[] lines
    ) => lines.Aggregate(view, (table, line) => table.Add(head, source.Rows(line.Statistic), _ => line.Name));

    private static Chart Fit(
        string caption,
        Source fit,
        string classes,
        string across,
        string up,
        params (string, string)[] keys
    ) =>
        new(
            caption,
            Shape.Across,
            across,
            up,
            [
                Series.Of("Observed", Mark.Bar, 0, fit.Rows("share", keys), fit.Label(classes)),
                Series.Of(
                    "Fitted",
                    Mark.Line,
                    1,
                    fit.Rows("fitted", keys)
                        .Select(row => row with { Estimate = row.Estimate with { Lower = null, Upper = null } }),
                    fit.Label(classes)
                ),
            ]
        );
}
