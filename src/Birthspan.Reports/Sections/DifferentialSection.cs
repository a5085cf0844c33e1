namespace Birthspan.Reports;

/// <summary>Who waits longer: each background variable alone, by life table and by standardised means.</summary>
internal static class DifferentialSection
{
    private const int SizeableGroup = 200;

    private static readonly Question Differences = WaitSection.Summary.Table("differences", subject: "differences");

    private static readonly JournalColumn[] Columns =
    [
        new("Median (months)", LifeTableMeasures.Median),
        LifeTableMeasures.Quintum,
    ];

    private static readonly JournalColumn Gap = new("Gap from first (points)") { StatesUnit = true };

    public static void Write(Draft draft)
    {
        draft.Begin(
            "Who waits longer",
            "Each variable is taken alone, as it was at the interview, over all the years of the histories. "
                + "A difference between groups need not be caused by what names them."
        );
        if (draft.Variables.Count == 0)
        {
            string usual = Wording.List(SurveyFacts.BackgroundNames, "or");
            draft.Omit(
                "differentials",
                cause: $"the file has none of {usual} ({Mention.Option("by")} names other variables)"
            );
            return;
        }

        foreach (var variable in draft.Variables)
        {
            ShowWaits(draft, variable);
        }

        MeanDifferentials.Show(draft);
    }

    /// <summary>A variable as a heading names it: by the file's own label, if it has one.</summary>
    private static string HeadingOf(VariableGroups variable) =>
        string.IsNullOrWhiteSpace(variable.Label) ? variable.Name : $"{variable.Label} ({variable.Name})";

    private static void ShowWaits(Draft draft, VariableGroups variable)
    {
        string key = variable.Name;
        string heading = HeadingOf(variable);
        var (summary, curves) = AskForWaits(draft, variable);
        var table = new Grid(Prose.Capital(key));
        var overall = draft.Headlines.Wait!.Rows.Overall("order");
        foreach (var column in Columns)
        {
            // The overall row has one key too, which is a margin, so the same label serves it.
            table.Add(
                column,
                overall.Of(column.Measure!).Concat(summary.Rows.Of(column.Measure!)),
                summary.Rows.Label(key)
            );
        }

        List<Source> sources = [summary];
        string note = "";
        var groups = summary.Rows.Groups(key);
        bool fitsPage = groups.KeysOf(key).Length <= Chart.MostCategories;
        if (fitsPage)
        {
            var differences = draft.Ask(Differences.InGroups(variable));
            sources.Add(differences);
            table.Add(Gap, differences.Rows.Of(ComparisonMeasures.Difference), differences.Rows.Label(key));
            double? p = differences.Rows.Of(ComparisonMeasures.PValue).Single().Estimate.Value;
            note = p is null ? "" : $"Test of equal shares in all groups: {Prose.P(p.Value)}.";
            Find(draft, variable, summary.Rows, differences.Rows, p);
        }

        List<Chart> charts = [];
        int sizeable = groups.Of(LifeTableMeasures.Median).Count(row => row.Estimate.N >= Estimate.FewRecords);
        if (curves is not null && sizeable <= Chart.MostSeries)
        {
            sources.Add(curves);
            charts.Add(WaitSection.CurvesBy($"Share still without a next birth, by {heading}", curves.Rows, key));
        }
        else if (fitsPage)
        {
            charts.Add(
                SpacingDisplays.QuintumDifferences.Chart(
                    $"Share with a next birth within five years, by {heading}",
                    groups
                )
            );
        }

        draft.Show(new Exhibit($"The wait to the next birth, by {heading}", table, charts, sources) { Note = note });
    }

    /// <summary>The summary by a variable, with its curves unless there are too many groups to draw.</summary>
    private static (Source Summary, Source? Curves) AskForWaits(Draft draft, VariableGroups variable)
    {
        var question = WaitSection.Summary.InGroups(variable);
        if (variable.Keys.Count > 2 * Chart.MostSeries)
        {
            return (draft.Ask(question), null);
        }

        return draft.Ask(question, WaitSection.CurvesOf(question));
    }

    /// <summary>Quotes the group, a sizeable one if possible, that is furthest from the first.</summary>
    /// <remarks>The test of all groups guards against picking one by chance.</remarks>
    private static void Find(Draft draft, VariableGroups variable, Slice summary, Slice differences, double? p)
    {
        string key = variable.Name;
        if (p >= 1 - draft.Analysis.Level)
        {
            draft.Find(
                Topic.NoDifference,
                $"By {HeadingOf(variable)}, there is no clear difference in the share with a next birth within five "
                    + $"years ({Prose.P(p.Value)})."
            );
            return;
        }

        var quintums = differences.Of(LifeTableMeasures.Quintum);
        var first = quintums.FirstOrDefault(row => row.Estimate.N > 0);
        var widest = differences
            .Of(ComparisonMeasures.Difference)
            .Where(row => Prose.Excludes(row.Estimate, 0) && differences.KeyOf(row, key) != Key.Missing)
            .MaxBy(row => (row.Estimate.N >= SizeableGroup, Math.Abs(row.Estimate.Value!.Value)));
        if (first is null || widest is null)
        {
            return;
        }

        var other = quintums.At(key, differences.KeyOf(widest, key).Code).Single();
        bool firstIsFaster = widest.Estimate.Value < 0;
        var slower = firstIsFaster ? other : first;
        var faster = firstIsFaster ? first : other;
        var gap = firstIsFaster ? Negated(widest.Estimate) : widest.Estimate;
        ResultRow? MedianOf(ResultRow group) =>
            summary.At(key, differences.KeyOf(group, key).Code).Quotable(LifeTableMeasures.Median);

        var label = differences.Label(key);
        string finding =
            $"By {HeadingOf(variable)}, a next birth follows within five years for "
            + $"{Prose.Value(slower)} in the group “{label(slower)}” and {Prose.Value(faster)} in “{label(faster)}”: "
            + $"a gap of {Figures.Of(gap.Value!.Value, Unit.Share)} points ({Figures.Limits(gap, Unit.Share)}).";
        if (MedianOf(slower) is { Estimate.Value: { } longer } && MedianOf(faster) is { } shorter)
        {
            finding += $" Their median waits are {Figures.Of(longer, Unit.Months)} and {Prose.Value(shorter)}.";
        }

        draft.Find(Topic.ClearDifference, finding);
    }

    private static Estimate Negated(Estimate estimate) =>
        estimate with
        {
            Value = -estimate.Value,
            Lower = -estimate.Upper,
            Upper = -estimate.Lower,
        };
}
