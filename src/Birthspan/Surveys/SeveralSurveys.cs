namespace Birthspan;

/// <summary>The names and the stacked table of several surveys that are analysed in one run.</summary>
internal static class SeveralSurveys
{
    /// <summary>A survey's own name or, if an earlier survey has that, the name with a number: "ir.dta (2)".</summary>
    public static string NameOf(Survey survey, IEnumerable<string> earlier)
    {
        string own = survey.Histories.Source.Name;
        var taken = earlier.ToHashSet();
        string name = own;
        for (int copy = 2; taken.Contains(name); copy++)
        {
            name = $"{own} ({copy})";
        }

        return name;
    }

    /// <summary>Their tables under the key <c>survey</c>. The table of a run's only survey needs no such key.</summary>
    /// <param name="tables">Each survey's name and table.</param>
    /// <param name="omissions">A warning for each survey of the run that gave no table.</param>
    public static ResultTable Stack(
        IReadOnlyList<(string Survey, ResultTable Table)> tables,
        IReadOnlyList<string> omissions
    )
    {
        bool isAlone = tables.Count == 1 && omissions.Count == 0;
        return isAlone ? tables[0].Table : ResultTable.Stack(SurveySource.SurveyVariable, tables, omissions);
    }
}
