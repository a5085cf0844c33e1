namespace Birthspan.Reports;

/// <summary>What was recognised in the file, and which records failed its checks.</summary>
internal static class SurveySection
{
    private const int SmallSurvey = 500;

    private static readonly Question Counts = new("counts", new Request("inspect"));
    private static readonly Question Columns = Counts.Table("columns", subject: "columns used");
    private static readonly Question Checks = new("checks", new Request("quality").WithTable("checks"));

    public static void Write(Draft draft)
    {
        draft.Begin(Place.Survey, "The survey and its records", lead: "");
        ShowCounts(draft);
        ShowChecks(draft);
        AddCautions(draft);
        StateDomain(draft);
    }

    private static void ShowCounts(Draft draft)
    {
        var histories = draft.Analysis.Histories;
        var counts = draft.Ask(Counts);
        draft.Headlines.Counts = counts;
        draft.Lead(counts.Table.Methods);
        var columns = draft.Ask(Columns);
        var table = new Grid("Records").AddDown("Number", counts.Rows, new Call(Counts.Request).Table.Statistics);
        string note = "A cluster is a place in which women were sampled together, and a stratum is a set of clusters.";
        var exhibit = new Exhibit("Records analysed", table, Charts: [], [counts, columns])
        {
            Note = $"{note} {Prose.LeftOut(histories.LeftOut)}".TrimEnd(),
        };
        string[] used = [.. draft.Facts.ColumnsUsed.Select(use => Use(use.Role, use.Column))];
        bool namesColumns = used.Length > 0 && !histories.Source.IsSimulated;
        draft.Show(namesColumns ? exhibit with { Details = ("Columns used", used) } : exhibit);
        Conclude(draft, counts);
    }

    private static string Use(string role, string column) =>
        $"{Prose.Capital(RoleWords.Of(role) ?? role.Replace('_', ' '))}: {column}";

    private static void Conclude(Draft draft, Source counts)
    {
        var histories = draft.Analysis.Histories;
        var leftOut = histories
            .LeftOut.Entries.GroupBy(entry => entry.Records)
            .Select(same => $"{same.Key}, {Wording.Count(same.Sum(entry => entry.Count))}")
            .ToList();
        if (leftOut.Count == 0)
        {
            draft.Conclude(id: "no-record-left-out", $"No record was left out.");
        }
        else
        {
            draft.Conclude(id: "records-left-out", $"Some records were left out ({string.Join("; ", leftOut)}).");
        }

        string women = Wording.Count(histories.Women, "woman", "women");
        string births = Wording.Count(histories.Births, "birth", "births");
        draft.Remark(id: "records-analysed", $"The file gives the histories of {women}, with {births}.", counts);
    }

    /// <summary>Shows the checks that some record failed or, if there are none, all of them.</summary>
    private static void ShowChecks(Draft draft)
    {
        var checks = draft.Ask(Checks);
        var rows = checks.Rows.Naming("check", check => Prose.Capital(check.ToString()));
        var failed = rows.Of(QualityMeasures.Count).Where(row => row.Estimate.Value > 0).KeysOf("check");
        var shown = failed.Length == 0 ? rows : rows.Where(row => failed.Contains(rows.KeyOf(row, "check")));
        var table = new Grid("Finding, and what was done").Add(
            shown,
            new JournalColumn("Records", QualityMeasures.Count),
            QualityMeasures.Share
        );
        int passed = rows.KeysOf("check").Length - failed.Length;
        string note = failed.Length == 0 ? "" : $"No record failed the other {passed} checks.";
        draft.Show(new Exhibit("Impossible and unlikely records", table, Charts: [], [checks]) { Note = note });
    }

    private static void AddCautions(Draft draft)
    {
        int women = draft.Analysis.Histories.Women;
        if (women < SmallSurvey)
        {
            draft.Caution(
                id: "small-survey",
                $"The survey has only {Wording.Count(women, "woman", "women")}, "
                    + $"so confidence intervals are wide and many groups are too small to compare."
            );
        }

        if (draft.Facts.IsRegister)
        {
            draft.Caution(
                id: "register-has-no-present",
                $"The women were last observed in different years, so there is no time of interview to describe. "
                    + $"Recent spacing, current fertility and the models of open intervals are left out."
            );
        }
        else if (draft.Facts.SpreadInterviews is { } spread)
        {
            draft.Caution(spread);
        }

        if (draft.Facts.HasOnlyMothers)
        {
            draft.Caution(
                id: "only-mothers",
                $"The file lists births, and so has no childless women. The analyses that need them are left out."
            );
        }

        if (draft.Facts.HasWeights && !draft.Analysis.Weighted)
        {
            draft.Caution(
                id: "weights-unused",
                $"The survey's weights are not used, so the figures describe the sample and not its population."
            );
        }
    }

    private static void StateDomain(Draft draft)
    {
        var analysis = draft.Analysis;
        if (analysis.Where.Count > 0)
        {
            draft.Find(Topic.Domain, id: "domain", $"All findings are for the domain {Wording.List(analysis.Where)}.");
        }

        if (analysis.Orders.Count > 0)
        {
            draft.Find(
                Topic.Domain,
                id: "orders-taken",
                $"All findings but those on total fertility and fecundability are for intervals of order "
                    + $"{Wording.List(analysis.Orders)}."
            );
        }
    }
}
