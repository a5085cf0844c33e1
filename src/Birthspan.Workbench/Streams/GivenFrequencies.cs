using Birthspan.Files;

namespace Birthspan.Workbench;

/// <summary>A frequency table in a call: its <c>file</c>, or a data frame's columns as <c>frequencies</c>.</summary>
internal sealed class GivenFrequencies(Arguments arguments)
{
    private const string Member = "frequencies";
    private const string Months = "months";
    private const string Years = "years";
    private const string Count = "count";

    private readonly GivenOptions columns = new(arguments, Member);

    public string? Path { get; } = arguments.Text("file");

    /// <summary>The number of intervals of each length in whole months.</summary>
    public IReadOnlyList<(int Months, int Count)> Lengths()
    {
        if (Path is not null)
        {
            return FrequencyFile.Read(Path);
        }

        var (months, counts) = Read(Months);
        (int Months, int Count)[] rows = [.. months.Select(Whole).Zip(counts.Select(Whole))];
        long total = rows.Sum(row => (long)row.Count);
        return total is > 0 and <= int.MaxValue ? rows : throw Refusal($"the counts add up to {Wording.Count(total)}");
    }

    /// <summary>A request with some options, and with the classes and counts of the table if there is one.</summary>
    public Request Into(string command, GivenOptions options)
    {
        var (sheet, encoding) = (options.Text("sheet"), options.Text("encoding"));
        var request = options.ToRequest(command);
        if (Path is not null)
        {
            return FrequencyFile.ReadInto(request, Path, sheet, encoding);
        }

        if (arguments.Raw(Member) is null)
        {
            return request;
        }

        FrequencyFile.RefuseSecondTable(request);
        string unit = columns.Has(Years) && !columns.Has(Months) ? Years : Months;
        var (classes, counts) = Read(unit);
        return request
            .WithItems(ModelFitEntry.Classes.Name, classes)
            .WithItems(ModelFitEntry.Counts.Name, counts)
            .With(ModelFitEntry.ClassUnit.Name, unit);
    }

    private static int Whole(string text) =>
        OptionText.IsNumber(text, out double number) && number is >= 0 and <= int.MaxValue && double.IsInteger(number)
            ? (int)number
            : throw Refusal($"'{text}' is negative, or is not a whole number");

    private static UsageException Refusal(Phrase cause) =>
        new(
            id: "wrong-frequencies",
            place: $"the table of frequencies",
            cause,
            remedy: $"Give a file or a data frame with the columns {Months} and {Count}, and no row of totals."
        );

    private (string[] Lengths, string[] Counts) Read(string unit)
    {
        if (Array.Find([unit, Count], name => !columns.Has(name)) is { } absent)
        {
            throw Refusal($"there is no column {absent}, or it is empty");
        }

        var (lengths, counts) = (columns.Texts(unit), columns.Texts(Count));
        return lengths.Length == counts.Length ? (lengths, counts) : throw Refusal($"its columns differ in length");
    }
}
