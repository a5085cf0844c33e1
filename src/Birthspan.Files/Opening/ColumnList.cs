namespace Birthspan.Files;

/// <summary>Lists the names that can be loaded from a survey as variables, each with the file's label for it.</summary>
internal static class ColumnList
{
    /// <summary>The layout's names that the file has, then its columns, and then the stems of its slots.</summary>
    public static List<(string Name, string? Label)> Of(FoundSurvey survey)
    {
        var listed = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var columns = new List<(string Name, string? Label)>();
        foreach (string name in Variable.Background.Concat(survey.Layout.Variables.Keys))
        {
            if (ReadPlan.Find(survey.Outline, name, isNamed: false) is { } variable && listed.Add(name))
            {
                columns.Add((name, LabelOf(variable, survey)));
            }
        }

        foreach (var column in survey.Tables.SelectMany(table => table.Reader.Columns))
        {
            if (column.Name.Length > 0 && listed.Add(column.Name))
            {
                columns.Add((column.Name, column.Description));
            }
        }

        foreach (var (stem, firstSlot) in SlotStems.Of(survey.Outline).Where(stem => listed.Add(stem.Name)))
        {
            columns.Add((stem, survey.Women.Reader.Columns[firstSlot].Description));
        }

        return columns;
    }

    private static string? LabelOf(WantedVariable variable, FoundSurvey survey)
    {
        var table = variable.IsInBirthsFile ? survey.Births! : survey.Women;
        if (variable.Sources.First(table.Header.Has).Columns is not [var name])
        {
            return null;
        }

        int place = table.Header.FindFirst(name);
        return place == Header.Absent ? null : table.Reader.Columns[place].Description;
    }
}
