using System.Text.Json.Nodes;
using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>What the page tells of a survey that is open: what was recognised, its counts, and any warnings.</summary>
internal static class SurveyCard
{
    /// <summary>With more values than this, the page asks for a range and lists none.</summary>
    private const int MostValuesListed = 60;

    public static JsonObject Of(OpenSurveys surveys, Voice voice, RunOptions run) =>
        new()
        {
            ["surveys"] = Json.List(surveys.Each.Select(each => Of(each.Name, each.Survey, voice, run))),
            ["variables"] = Json.List(surveys.Variables.Select(JsonOf)),
        };

    /// <summary>The values of a variable in all the surveys, from which filters and recodes are built.</summary>
    public static JsonObject ValuesOf(IReadOnlyList<(string Survey, VariableValues Values)> each)
    {
        Level[] levels = [.. each.SelectMany(survey => survey.Values.Levels).DistinctBy(level => level.Key.Code)];
        bool areNumbers = Array.TrueForAll(levels, level => level.Number is not null);
        bool areLabelled = 2 * levels.Count(level => level.Key.Label is not null) >= levels.Length;
        return new JsonObject
        {
            ["count"] = levels.Length,
            ["areNumbers"] = areNumbers,
            ["isAmount"] = areNumbers && !areLabelled && levels.Length > 2,
            ["isFactor"] = each[0].Values.IsFactor || !areNumbers,
            ["values"] = Listed(each, values => values.Levels.Select(level => level.Key)),
            ["groups"] = Listed(each, values => values.Groups),
        };
    }

    private static JsonArray Listed(
        IReadOnlyList<(string Survey, VariableValues Values)> each,
        Func<VariableValues, IEnumerable<Key>> keysOf
    )
    {
        var uses = each.SelectMany(survey => keysOf(survey.Values).Select(key => (survey.Survey, Key: key)));
        var byCode = uses.GroupBy(use => use.Key.Code).Take(MostValuesListed + 1).ToList();
        return byCode.Count > MostValuesListed
            ? []
            : Json.List(byCode.Select(code => new JsonObject { ["code"] = code.Key, ["label"] = LabelOf([.. code]) }));
    }

    /// <summary>A choice applies to a code, and one code may mean different things in two surveys.</summary>
    private static string? LabelOf(List<(string Survey, Key Key)> uses) =>
        uses.DistinctBy(use => use.Key.Label, StringComparer.OrdinalIgnoreCase).Count() == 1
            ? uses[0].Key.Label
            : string.Join("; ", uses.Select(use => $"{use.Key} in {use.Survey}"));

    private static JsonObject Of(string name, Survey survey, Voice voice, RunOptions run)
    {
        var counts = survey.Run(new Request("inspect"), run);
        var source = survey.Histories.Source;
        var facts = new SurveyFacts(survey.Histories);
        var known = SurveyName.Of(source, facts);
        return new JsonObject
        {
            ["name"] = name,
            ["title"] = known.Label(name, namesFile: false),
            ["programme"] = known.Programme,
            ["unreal"] = known.Unreal,
            ["format"] = source.Format,
            ["layout"] = source.Layout,
            ["isOwn"] = !facts.IsOfKnownFamily && !source.IsSimulated,
            ["isRegister"] = facts.IsRegister || !facts.HasDatedHistories,
            ["counts"] = Json.List(counts.Rows.Select(JsonOf)),
            ["roles"] = Json.List(facts.ColumnsUsed.Select(used => JsonOf(used.Role, used.Column))),
            ["background"] = Json.List(facts.Background.Where(each => each.Values > 1).Select(each => each.Name)),
            ["notes"] = Json.Messages(counts.Notes, voice),
            ["leftOut"] = Prose.LeftOut(counts.LeftOut),
        };
    }

    private static JsonObject JsonOf(ResultRow count) =>
        new() { ["name"] = count.Statistic, ["figure"] = JournalTable.Show(count) };

    private static JsonObject JsonOf(string role, string column) =>
        new()
        {
            ["role"] = role,
            ["meaning"] = Prose.Capital(RoleWords.Of(role) ?? role),
            ["column"] = column,
        };

    private static JsonObject JsonOf(SurveyVariable variable) =>
        new()
        {
            ["name"] = variable.Name,
            ["label"] = variable.Label,
            ["kind"] = KindOf(variable),
            ["units"] = (int?)variable.Units,
            ["changesInTime"] = variable.IsDerived && DerivedVariables.Named(variable.Name)!.ChangesInTime,
        };

    private static string KindOf(SurveyVariable variable)
    {
        if (variable.IsDerived)
        {
            return "derived";
        }

        return SurveyFacts.BackgroundNames.Contains(variable.Name) ? "background" : "column";
    }
}
