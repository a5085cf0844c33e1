namespace Birthspan.Reports;

/// <summary>The lengths of intervals under each plan: section 3.3.1 of Srinivasan (1980).</summary>
internal static class LengthSection
{
    private static readonly Request Intervals = new("intervals");

    private static readonly Question Lengths = new(
        "lengths by plan and order",
        Intervals
            .With("plan", "closed,last-closed,open,straddling,prospective,interior")
            .With("at-age", 25)
            .With("between-ages", "25,35")
    );

    private static readonly Question UsualLengths = Lengths with { Request = Intervals };
    private static readonly Question Distribution = new("distribution of lengths", Intervals.WithTable("distribution"));
    private static readonly Question GroupedMeans = new("grouped means", Intervals.With("grouping", 1));
    private static readonly Question GroupedShares = GroupedMeans.Table(
        "distribution",
        subject: "grouped distribution"
    );

    private static readonly Key[] UsualPlans = [new("closed"), new("last-closed"), new("open")];

    private static readonly Plot MeanByOrder = Plot.Across(
        "order",
        "Order",
        SpacingDisplays.MeanLengthAxis,
        LengthMeasures.Mean,
        Mark.Line
    );

    public static string PlanName(Key plan) =>
        plan.Code switch
        {
            "straddling" => "Straddling age 25",
            "prospective" => "First after age 25",
            "interior" => "Inside ages 25 to 35",
            var code => Prose.Capital(code.Replace('-', ' ')),
        };

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.Lengths,
            "The length of intervals",
            "A survey catches only some of a woman's intervals, and each way of choosing them gives a different "
                + $"answer. {Terms.Plans}"
        );

        // A file of intervals may lack the dates that place the other plans.
        var lengths = draft.Ask(draft.Facts.HasDatedAges ? Lengths : UsualLengths);
        draft.Headlines.Lengths = lengths;
        ShowPlans(draft, lengths);
        ShowOrders(draft, lengths);
        ShowDistribution(draft);
        ShowGrouped(draft);
    }

    /// <summary>A result's rows for all orders together, with its plans in words.</summary>
    private static Slice ByPlan(Source source) => source.Rows.Naming("plan", PlanName).Overall("order");

    private static void ShowPlans(Draft draft, Source lengths)
    {
        var rows = ByPlan(lengths);
        var table = new Grid("Intervals").Add(rows, LengthMeasures.Mean, LengthMeasures.Median, LengthMeasures.Sd);
        var chart = SpacingDisplays.Lengths.Chart("Mean and median length of each kind of interval", rows);
        string plans = draft.Facts.HasDatedAges ? "six" : "three";
        string title = $"Months between births, for {plans} ways of choosing intervals, {draft.AllOrders}";
        string note = draft.Facts.HasDatedAges ? "An interval straddles age 25 if it is under way at that age." : "";
        draft.Show(new Exhibit(title, table, [chart], [lengths]) { Note = note });
        if (rows.At("plan", "closed").Quotable(LengthMeasures.Mean) is { } closed)
        {
            draft.Find(
                Topic.Lengths,
                id: "mean-closed",
                $"The intervals that had closed by the interview average {Prose.WithLimits(closed)}. "
                    + $"That leaves out every woman who is still waiting."
            );
        }
        else
        {
            draft.PassOver("the mean closed interval");
        }
    }

    private static void ShowOrders(Draft draft, Source lengths)
    {
        var means = lengths.Rows.Naming("plan", PlanName).Of(LengthMeasures.Mean);
        var table = new Grid("Order").AddAcross(means, "plan", UsualPlans);
        var chart = MeanByOrder.Draw("Mean length by order", means.Groups("order"), "plan", UsualPlans);
        draft.Show(new Exhibit("Mean length in months, by order", table, [chart], [lengths]) { Note = Terms.Order });
    }

    private static void ShowDistribution(Draft draft)
    {
        var shares = draft.Ask(Distribution);
        var table = new Grid("Months").AddAcross(ByPlan(shares), "plan", UsualPlans);
        var chart = SpacingDisplays.Distribution.Chart("Share of intervals in each class", ByPlan(shares));
        draft.Show(new Exhibit($"Distribution of lengths, {draft.AllOrders}", table, [chart], [shares]));
    }

    private static void ShowGrouped(Draft draft)
    {
        var (means, shares) = draft.Ask(GroupedMeans, GroupedShares);
        var table = new Grid("Intervals").Add(ByPlan(means), LengthMeasures.Mean, LengthMeasures.Sd);

        // Twenty-one classes are too many for bars.
        var curves = SpacingDisplays.Distribution.Plot with { Layers = [new Layer(LengthMeasures.Share, Mark.Curve)] };
        var chart = curves.Draw(
            "Share of intervals in each six-month class; the last holds all from 117 months",
            ByPlan(shares)
        );
        const string Title = "Mean length in months, from six-month classes centred on whole and half years";
        draft.Show(new Exhibit(Title, table, [chart], [means, shares]));
    }
}
