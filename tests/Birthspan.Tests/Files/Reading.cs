using System.Globalization;
using System.Text;
using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Reads made files, and states what was read in a form that a test can spell out.</summary>
internal static class Reading
{
    public static BirthHistories Read(string csv, ReadOptions? options = null, string name = "survey.csv")
    {
        using var scratch = new Scratch();
        return SurveyFile.Read(Made.File(scratch, name, csv), options ?? new());
    }

    public static BirthHistories Read(byte[] bytes, ReadOptions? options = null, string name = "survey.csv")
    {
        using var scratch = new Scratch();
        return SurveyFile.Read(scratch.Write(name, bytes), options ?? new());
    }

    public static string Refusal(string csv, ReadOptions? options = null, string name = "survey.csv") =>
        Assert.Throws<SurveyDataException>(() => Read(csv, options, name)).Message;

    public static string Refusal(byte[] bytes, string name = "survey.csv") =>
        Assert.Throws<SurveyDataException>(() => Read(bytes, name: name)).Message;

    public static string RefusalOfPath(string path) =>
        Assert.Throws<SurveyDataException>(() => SurveyFile.Read(path)).Message;

    /// <summary>The message for options that do not suit the table.</summary>
    public static string WrongCall(string csv, ReadOptions options) =>
        Assert.Throws<UsageException>(() => Read(csv, options)).Message;

    /// <summary>Some lines of a table, each made from its number.</summary>
    public static string Rows(int count, Func<int, string> row) =>
        string.Join('\n', Enumerable.Range(0, count).Select(row));

    public static string Extracted(string path, ExtractOptions? options = null)
    {
        var memory = new MemoryStream();
        DataFile.Extract(path, memory, options ?? new());
        return Encoding.UTF8.GetString(memory.ToArray());
    }

    /// <summary>Each woman as "id: born, interviewed; deliveries", in order of id.</summary>
    public static string[] Dates(this BirthHistories survey)
    {
        string Of(int woman)
        {
            string own = $"{survey.IdOf(woman)}: {survey.WomanBirth[woman]}, {survey.Interview[woman]}";
            string deliveries = string.Join(' ', survey.DeliveriesOf(woman).ToArray());
            return $"{own}; {deliveries}".TrimEnd();
        }

        return [.. Enumerable.Range(0, survey.Women).Select(Of).Order(StringComparer.Ordinal)];
    }

    /// <summary>Everything that an analysis can see, but for labels.</summary>
    public static string Contents(this BirthHistories survey)
    {
        static string Line<T>(IEnumerable<T>? values) =>
            string.Join(' ', values?.Select(value => Convert.ToString(value, CultureInfo.InvariantCulture)) ?? []);

        return string.Join(
            '\n',
            [
                .. survey.Dates(),
                Line(survey.Union),
                Line(survey.Weight),
                Line(survey.Cluster),
                Line(survey.FirstBirth),
                Line(survey.LeftOut.Entries),
                .. survey.Roles.OrderBy(role => role.Key).Select(role => $"{role.Key} {Line(role.Value)}"),
                .. survey.Variables.Select(variable => $"{variable.Name} {Line(survey.Values(variable.Name))}"),
            ]
        );
    }

    public static string?[] Values(this BirthHistories survey, string name)
    {
        var found = survey.Variables.Single(variable => variable.Name == name);
        return [.. found.Codes.Select(code => code < 0 ? null : found.Levels[code].Key.Code)];
    }

    public static int Failures(this BirthHistories survey, string check) =>
        survey.Checks.Single(result => result.Name == check).Count;

    public static RoleChoice Choice(this BirthHistories survey, string role) =>
        survey.Source.Columns.Single(choice => choice.Role == role);

    public static void Warns(this BirthHistories survey, string words) =>
        Assert.Contains(survey.Source.Warnings, warning => warning.Contains(words, StringComparison.Ordinal));
}
