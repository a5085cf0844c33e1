namespace Birthspan.Reports;

/// <summary>Who waits longer: each background variable alone, by life table and by standardised means.</summary>
internal static class DifferentialSection
{
    private static readonly JournalColumn[] Columns =
    [
        new("Median (months)", LifeTableMeasures.Median),
        LifeTableMeasures.Quintum,
    ];

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.Differentials,
            "Who waits longer",
            "Each variable is taken alone, as it was at the interview. "
                + $"The life tables follow the intervals begun {draft.Headlines.Span.Words}. "
                + "A difference between groups need not be caused by what names them."
        );
        if (draft.Variables.Count == 0)
        {
            string usual = Wording.List(SurveyFacts.BackgroundNames, "or");
            draft.Omit(
                "differentials",
                id: "no-background-variables",
                cause: $"the file has none of {usual} ({Mention.Option("by")} names other variables)"
            );
            return;
        }

        var outcomes = new List<(string Variable, TestOutcome Outcome)>();
        foreach (var variable in draft.Variables)
        {
            outcomes.Add((variable.Name, ShowWaits(draft, variable)));
        }

        TestedVariables.Conclude(draft, "The wait", outcomes);
    }

    /// <summary>The column of gaps, named for the group that has none because the others are set against it.</summary>
    private static JournalColumn GapIn(Slice differences, string key)
    {
        var compared = differences.Of(ComparisonMeasures.Difference).KeysOf(key);
        var reference = differences.Of(LifeTableMeasures.Quintum).Groups(key).KeysOf(key).Except(compared);
        string name = reference.Select(group => $"“{differences.NameOf(key, group)}”").FirstOrDefault("the first");
        return new JournalColumn($"Gap from {name} (points)") { StatesUnit = true };
    }

    /// <summary>A variable as a heading names it: by the file's own label, if it has one.</summary>
    private static string HeadingOf(VariableGroups variable) =>
        string.IsNullOrWhiteSpace(variable.Label) ? variable.Name : $"{variable.Label} ({variable.Name})";

    private static TestOutcome ShowWaits(Draft draft, VariableGroups variable)
    {
        string key = variable.Name;
        string heading = HeadingOf(variable);
        var (summary, curves, differences) = AskForWaits(draft, variable);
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
        var outcome = TestOutcome.Untested;
        var groups = summary.Rows.Groups(key);
        bool fitsPage = groups.KeysOf(key).Length <= Chart.MostCategories;
        if (fitsPage)
        {
            differences ??= draft.Ask(DifferencesIn(summary.Question));
            sources.Add(differences);
            table.Add(
                GapIn(differences.Rows, key),
                differences.Rows.Of(ComparisonMeasures.Difference),
                differences.Rows.Label(key)
            );
            var test = differences.Rows.Of(ComparisonMeasures.PValue).Single();
            note = "A gap is a difference in the share with a birth in five years, in percentage points.";
            note += test.Estimate.Value is null ? "" : $" Test of equal shares in all groups: {Prose.P(test)}.";
            string compared = heading;
            if (WithoutSmallGroups(draft, variable, differences) is { } retested)
            {
                sources.Add(retested);
                var again = retested.Rows.Of(ComparisonMeasures.PValue).Single();
                note += again.Estimate.Value is null ? "" : $" Without the small groups: {Prose.P(again)}.";
                compared = $"{heading}, without its small groups";
                differences = retested;
            }

            new DifferentialFinding(draft, key, compared, summary, differences).Write();
            outcome = draft.Judge(differences.Rows);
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

        string title = $"The wait to the next birth, by {heading}, for intervals begun {draft.Headlines.Span.Words}";
        draft.Show(new Exhibit(title, table, charts, sources) { Note = note });
        return outcome;
    }

    /// <summary>The comparison again, where small groups leave in doubt a test that found a difference.</summary>
    /// <remarks>
    /// Eight women with "not stated" should not hide a gap between thousands. Both tests must then find it, so the
    /// second adds no false findings to the first.
    /// </remarks>
    private static Source? WithoutSmallGroups(Draft draft, VariableGroups variable, Source differences)
    {
        var test = differences.Rows.Of(ComparisonMeasures.PValue).Single().Estimate;
        bool isInDoubt = test.Status == Status.Few && test.Value < draft.Threshold;
        var groups = differences.Rows.Of(LifeTableMeasures.Quintum).Where(row => row.Estimate.N > 0);
        Key[] small = groups.Where(row => row.Estimate.Status != Status.Ok).KeysOf(variable.Name);
        bool canCompareOthers = small.Length > 0 && groups.Sound().Count() > 1;
        if (!isInDoubt || !canCompareOthers || variable.ConditionsAgainst(small) is not { } conditions)
        {
            return null;
        }

        var question = differences.Question;
        var request = question.Request.WithItems(AnalysisOptions.Where.Name, conditions);
        return draft.Try(question with { Subject = "differences of large groups", Request = request });
    }

    /// <summary>The summary by a variable, with its curves and differences if its groups are few.</summary>
    private static (Source Summary, Source? Curves, Source? Differences) AskForWaits(
        Draft draft,
        VariableGroups variable
    )
    {
        var question = WaitsOf(draft).InGroups(variable);
        if (variable.Keys.Count > 2 * Chart.MostSeries)
        {
            return (draft.Ask(question), null, null);
        }

        var tables = draft.AskTogether(question, WaitSection.CurvesOf(question), DifferencesIn(question));
        return (tables[0], tables[1], tables[2]);
    }

    private static Question DifferencesIn(Question waits) => waits.Table("differences", subject: "differences");

    private static Question WaitsOf(Draft draft) => new("life table", draft.Headlines.Span.Request);
}
