namespace Birthspan.Reports;

/// <summary>What the rules of eligibility would leave out: section 3.2.2 of Srinivasan (1980).</summary>
internal static class EligibilitySection
{
    private static readonly Request Exclusions = new Request("quality")
        .WithTable("exclusions")
        .With("plan", "closed,open");

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.Eligibility,
            "Rules for choosing women",
            "Srinivasan's rules aim to keep only women who could conceive throughout an interval. "
                + "The rest of this report does not apply them, unless it says so."
        );
        var request = draft.Facts.HasIntervalsFromUnion ? Exclusions.With("from-union") : Exclusions;
        Source? Under(string subject, string rules) =>
            draft.Try(new Question(subject, request.With("rules", rules)) { InWords = "what Srinivasan's rules keep" });

        var first = Under("eligibility rule I", "srinivasan-1");
        var second = Under("eligibility rule II", "srinivasan-2");
        if (first is null || second is null)
        {
            return;
        }

        // Both tables have the same rows. A reason that neither rule used is not shown.
        var pairs = CountsOf(first).Zip(CountsOf(second));
        var used = pairs.Where(pair => pair.First.Estimate.Value + pair.Second.Estimate.Value > 0).ToList();
        var outcomes = new Call(request).Table.Statistics;
        Func<ResultRow, string>[] labels =
        [
            first.Rows.Naming("plan", LengthSection.PlanName).Label("plan"),
            row => outcomes.First(row.Is).Label,
        ];
        var table = new Grid("Intervals", "Outcome")
            .Add("Looser rule", used.Select(pair => pair.First), labels)
            .Add("Stricter rule", used.Select(pair => pair.Second), labels);
        string title = "Intervals that Srinivasan's rules would keep";
        title += draft.Facts.HasIntervalsFromUnion ? ", with those from first union to a first birth" : "";
        const string Note = $"{Terms.LooserRule} {Terms.StricterRule} {Terms.Closed} {Terms.Open}";
        draft.Show(new Exhibit(title, table, Charts: [], [first, second]) { Note = Note });

        string Closed(Source rule, Measure measure) =>
            Prose.Value(CountsOf(rule).At("plan", "closed").Of(measure).Single());

        string firsts = draft.Facts.HasIntervalsFromUnion ? ", with those that end in a first birth" : "";
        draft.Remark(
            id: "kept-by-rules",
            $"Of {Closed(first, QualityMeasures.Available)} closed intervals{firsts}, the looser rule would keep "
                + $"{Closed(first, QualityMeasures.Kept)}, and the stricter {Closed(second, QualityMeasures.Kept)}."
        );
    }

    /// <summary>Each plan's counts over all orders, as plain numbers with no n of their own.</summary>
    /// <remarks>A plan with no intervals has empty rows, which count as 0.</remarks>
    private static Slice CountsOf(Source exclusions) =>
        exclusions
            .Rows.Groups("plan")
            .Overall("order")
            .Changed(row => row with { Estimate = Estimate.Exact(row.Estimate.Value ?? 0) });
}
