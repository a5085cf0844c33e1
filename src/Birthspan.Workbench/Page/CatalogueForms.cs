using System.Text.Json.Nodes;
using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>The catalogue as the page's forms are made from it.</summary>
internal static class CatalogueForms
{
    /// <summary>Every command that gives a table. An export would show individuals' rows.</summary>
    public static JsonArray All(Voice voice) =>
        Json.List(Catalogue.Entries.Where(entry => entry.Tables.Count > 0).Select(entry => FormOf(entry, voice)));

    /// <summary>The roles that a history's columns can have, each with what it records.</summary>
    public static JsonArray Roles()
    {
        var roles =
            from role in RoleNames.OfWomen.Union(RoleNames.OfBirths)
            let meaning = RoleWords.Of(role)
            where meaning is not null
            select new JsonObject
            {
                ["name"] = role,
                ["label"] = Prose.Capital(meaning),
                ["isDate"] = RoleNames.IsDate(role),
                ["isOfBirth"] = MapEntry.IsOfBirths(role),
            };
        return Json.List(roles);
    }

    /// <summary>The tables that a request's method gives, and the options that have an effect on its table.</summary>
    public static JsonObject Applying(Request request)
    {
        var call = new Call(WithPossibleTable(request));
        var options = request.Entry.Options.Where(option => option.IsUseful && Applies(call, option));
        string name = call.Request.Table ?? request.Entry.Tables[0].Name;
        var table = FormsOf(call).FirstOrDefault(form => form.Name == name) ?? request.Entry.Tables[0];
        return new JsonObject
        {
            ["command"] = request.Command,
            ["table"] = name,
            ["unit"] = (int)table.Unit,
            ["canCross"] = !table.TakesEachAlone,
            ["tables"] = Json.List(TablesOf(call)),
            ["options"] = Json.List(options.Select(option => option.Name)),
        };
    }

    /// <summary>
    /// The request without what has no effect. The page hides such an option, and keeps its value for when it applies.
    /// </summary>
    public static Request Effective(Request request)
    {
        request = WithPossibleTable(request);
        var call = new Call(request);
        var idle = request.Given.Where(option => !Applies(call, option)).ToList();
        request = idle.Aggregate(request, (rest, option) => rest.Without(option.Name));
        return request.Table == request.Entry.Tables[0].Name ? request.Without(Request.TableOption) : request;
    }

    private static Request WithPossibleTable(Request request)
    {
        if (request.Entry.Tables.Count == 0)
        {
            throw Arguments.Malformed($"{request.Command} gives no table");
        }

        string[] possible = TablesOf(new Call(request));
        string asked = request.Table ?? request.Entry.Tables[0].Name;
        return possible.Length == 0 || possible.Contains(asked) ? request : request.WithTable(possible[0]);
    }

    private static IEnumerable<TableEntry> FormsOf(Call call) =>
        call.Request.Entry.Tables.Where(form => Tried(() => form.When?.Holds(call) ?? true));

    private static string[] TablesOf(Call call) => [.. FormsOf(call).Select(form => form.Name).Distinct()];

    private static bool Applies(Call call, RequestOption option) => Tried(() => call.Obstacle(option) is null);

    /// <summary>While some value is mistyped, nothing is hidden. The request itself then says what is wrong.</summary>
    private static bool Tried(Func<bool> test)
    {
        try
        {
            return test();
        }
        catch (UsageException)
        {
            return true;
        }
    }

    private static JsonObject FormOf(CatalogueEntry entry, Voice voice)
    {
        var options = entry.Options.Where(option => option.IsUseful && option != entry.TableChoice);
        var example = entry.Examples[0];
        return new JsonObject
        {
            ["name"] = entry.Name,
            ["title"] = QuestionTitles.Of(entry.Name),
            ["summary"] = entry.Summary,
            ["input"] = Wording.Name(entry.Input),
            ["options"] = Json.List(options.Select(option => FieldOf(option, example, voice))),
        };
    }

    private static JsonObject FieldOf(RequestOption option, Request example, Voice voice) =>
        new()
        {
            ["name"] = option.Name,
            ["label"] = OptionLabels.Of(option.Name),
            ["help"] = voice.Say(option.Help),
            ["kind"] = Wording.Name(option.Kind),
            ["multiplicity"] = Wording.Name(option.Multiplicity),
            ["hint"] = option.Hint,
            ["choices"] = Json.List(option.Choices),
            ["default"] = option.Default,
            ["isRequired"] = option.IsRequired,
            ["hasProducts"] = option.HasProducts,
            ["example"] = Json.List(example[option.Name]),
        };
}
