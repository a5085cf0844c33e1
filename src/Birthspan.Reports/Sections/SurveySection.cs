namespace Birthspan.Reports;

/// <summary>What was recognised in the file, and which records failed its checks.</summary>
internal static class SurveySection
{
    private const int SmallSurvey = 500;

    public static void Write(Draft draft)
    {
        var histories = draft.Histories;
        var wholeFile = new Analysis(histories);
        draft.Begin("The survey", Inspection.Summary(histories).Methods);
        var counts = draft.Run("counts", "inspect", wholeFile, _ => Inspection.Summary(histories));
        var columns = draft.Run("columns used", "inspect --table columns", wholeFile, _ =>
            Inspection.Columns(histories)
        );
        string[] used =
        [
            .. histories
                .Source.Columns.Where(choice => choice.Column is not null && !histories.Source.IsSimulated)
                .Select(choice => $"{choice.Role.Replace('_', ' ')} = {choice.Column}"),
        ];
        var view = counts.Table.Rows.Aggregate(new View("Survey"), (table, row) =>
            table.Add(Prose.Capital(row.Statistic), [row], _ => histories.Source.Name)
        );
        draft.Show(
            new("Records analysed", view, [], [counts, columns])
            {
                Note =
                    $"{TextTable.LeftOut(histories.LeftOut) ?? "No record was left out."}{(used.Length > 0 ? $" Columns used: {string.Join("; ", used)}." : "")}",
            }
        );

        var checks = draft.Run("checks", "quality --table checks", wholeFile, _ => Quality.Checks(histories));
        var failed = checks.Rows("count").Where(row => row.Estimate.Value > 0).Select(row => row.Keys[0]).ToHashSet();
        IEnumerable<ResultRow> Shown(string statistic) =>
            checks.Rows(statistic).Where(row => failed.Count == 0 || failed.Contains(row.Keys[0]));
        string Finding(ResultRow row) => Prose.Capital(row.Keys[0].ToString());
        draft.Show(
            new(
                "Impossible and unlikely records",
                new View("Finding, and what was done")
                    .Add("Records", Shown("count"), Finding)
                    .Add("Share", Shown("share"), Finding),
                [],
                [checks]
            )
            {
                Note =
                    failed.Count == 0
                        ? ""
                        : $"No record failed the other {checks.Rows("count").Count() - failed.Count} checks.",
            }
        );

        if (histories.Women < SmallSurvey)
        {
            draft.Cautions.Add(
                $"The survey has only {Wording.Count(histories.Women, "woman", "women")}, so limits are wide and many groups are too small to compare."
            );
        }

        if (histories.Source.HasOnlyMothers)
        {
            draft.Cautions.Add(
                "The file lists births, and so has no childless women. The analyses that need them are left out."
            );
        }

        if (draft.Analysis is { Weighted: false, Histories.Weight: not null })
        {
            draft.Cautions.Add(
                "The survey's weights are not used, so the figures describe the sample and not its population."
            );
        }

        if (draft.Analysis.Where.Count > 0)
        {
            draft.Findings.Add((0, $"All findings are for the domain {Wording.List(draft.Analysis.Where)}."));
        }

        if (draft.Analysis.Orders.Count > 0)
        {
            draft.Findings.Add(
                (
                    0,
                    $"All findings but those on total fertility and fecundability are for intervals of order {Wording.List(draft.Analysis.Orders)}."
                )
            );
        }
    }
}
