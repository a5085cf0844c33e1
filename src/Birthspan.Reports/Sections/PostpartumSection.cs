namespace Birthspan.Reports;

/// <summary>Amenorrhoea, abstinence and breastfeeding, by current status and from reported durations.</summary>
internal static class PostpartumSection
{
    private static readonly Question ByStatus = new("postpartum states", new Request("postpartum"));
    private static readonly Question Shares = ByStatus.Table("current-status", subject: "current status");
    private static readonly Question ByDurations = new(
        "reported durations",
        ByStatus.Request.With("method", "life-table")
    );
    private static readonly Question Curves = ByDurations.Table("survival", subject: "reported durations survival");

    private static readonly Key[] PlottedStates = [new("amenorrhoea"), new("abstinence"), new("breastfeeding")];

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.Postpartum,
            "The months after a birth",
            $"{Terms.Amenorrhoea} A woman can hardly conceive during it, or while she abstains; in either case "
                + "she is called insusceptible. Breastfeeding prolongs amenorrhoea."
        );
        ShowCurrentStatus(draft);
        ShowReportedDurations(draft);
    }

    private static Slice ByState(Source source) => source.Rows.Naming("state", state => Prose.Capital(state.Code));

    private static void ShowCurrentStatus(Draft draft)
    {
        if (draft.Try(ByStatus) is not { } summary)
        {
            return;
        }

        draft.Headlines.Postpartum = summary;
        var shares = draft.Ask(Shares);
        var table = new Grid("State").Add(ByState(summary), PostpartumMeasures.Median, PostpartumMeasures.Mean);
        var plot = SpacingDisplays.CurrentStatus.Plot;
        var chart = plot.Draw(
            "Share of births whose mothers are still in each state",
            ByState(shares),
            "state",
            PlottedStates
        );
        const string Title = "Months in each state after the births of the last three years, by current status";
        const string Note = "Current status is whether a mother is still in the state on the day of her interview.";
        draft.Show(new Exhibit(Title, table, [chart], [summary, shares]) { Note = Note });

        ResultRow? MedianOf(string state) => summary.Rows.At("state", state).Quotable(PostpartumMeasures.Median);

        if (MedianOf("amenorrhoea") is { } amenorrhoea)
        {
            string breastfeeding = MedianOf("breastfeeding") is { } fed
                ? $", and breastfeeding {Prose.WithLimits(fed)}"
                : "";
            draft.Find(
                Topic.Postpartum,
                id: "postpartum-medians",
                $"After a birth, amenorrhoea lasts a median of {Prose.WithLimits(amenorrhoea)}{breastfeeding}."
            );
        }
        else if (summary.Rows.At("state", "amenorrhoea").Any())
        {
            draft.PassOver("amenorrhoea");
        }
    }

    private static void ShowReportedDurations(Draft draft)
    {
        if (draft.Try(ByDurations, Curves) is not var (summary, curves))
        {
            return;
        }

        var mean = new JournalColumn("Mean to 30 months", LifeTableMeasures.TrapezoidMean);
        var table = new Grid("State").Add(ByState(summary), LifeTableMeasures.Median, mean);
        var plot = SpacingDisplays.ReportedDurations.Plot;
        var chart = plot.Draw("Share still in each state, by life table", ByState(curves), "state", PlottedStates);
        const string Title = "Months in each state after the last birth, from reported durations";
        draft.Show(new Exhibit(Title, table, [chart], [summary, curves]));
        if (summary.Rows.Quotable(LifeTableMeasures.Median) is { } median)
        {
            string state = summary.Rows.KeyOf(median, "state").Code;
            draft.Remark(
                id: "recalled-duration",
                $"As mothers recall it, {state} lasts a median of {Prose.WithLimits(median)}.",
                summary
            );
        }
    }
}
