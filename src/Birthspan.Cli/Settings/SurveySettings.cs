using System.CommandLine;
using Birthspan.Files;

namespace Birthspan.Cli;

/// <summary>The surveys that a command is pointed at, and the options that say how to read them.</summary>
internal sealed class SurveySettings
{
    public const string Example = "--example";

    private readonly Argument<string[]> paths = new("SURVEY")
    {
        Description =
            "A survey file, or the zip or folder that holds it; several are analysed side by side. "
            + "Your own table needs a row for each birth, and the columns woman_id, woman_birth, interview and "
            + "birth_date (empty for a childless woman).",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Setting<bool> example;
    private readonly Setting<string?> layout;
    private readonly Setting<string[]> map;
    private readonly Setting<DateOrder> dates;
    private readonly TextSettings text;
    private readonly Setting<int?> monthOffset;
    private readonly Setting<bool> isMidYear;

    public SurveySettings(Command command)
    {
        command.Arguments.Add(paths);
        example = command.AddFlag(Example, "Use a built-in simulated survey.");
        layout = command.AddText(
            "--layout",
            hint: "NAME|FILE",
            "Override what was recognised: dhs-women, dhs-births, ipums-dhs, mics, wfs, nsfg, plain, or a .toml file."
        );
        map = command.AddRepeated(
            "--map",
            hint: "ROLE=COLUMN",
            "Name a role's column: weight=wt, stratum=v024+v025, birth_date=dob{n}, stratum=none. "
                + "Repeat it for each role."
        );
        dates = command.AddChoice(
            "--dates",
            "How dates are written, where the file leaves it ambiguous.",
            ("auto", DateOrder.Auto),
            ("cmc", DateOrder.Cmc),
            ("dmy", DateOrder.Dmy),
            ("mdy", DateOrder.Mdy)
        );
        text = new TextSettings(command);
        monthOffset = command.AddWhole(
            "--month-offset",
            hint: "N",
            "Months to add to every date, for a calendar that is not Gregorian."
        );
        isMidYear = command.AddChoice(
            "--impute",
            "Whose imputed dates to use: the survey's, or Srinivasan's July.",
            ("survey", false),
            ("mid-year", true)
        );
    }

    /// <summary>The options that only a file can use.</summary>
    private Option[] OfFiles =>
        [layout.Option, map.Option, dates.Option, text.Sheet.Option, text.Encoding.Option, monthOffset.Option];

    public string[] Paths(Invocation call) => call.Parsed.GetValue(paths) ?? [];

    public bool HasExample(Invocation call) => example.Of(call);

    public bool ImputesMidYear(Invocation call) => isMidYear.Of(call);

    /// <summary>The layout's name or file, if one was given.</summary>
    public string? Layout(Invocation call) => layout.Of(call);

    public ReadOptions Options(Invocation call) =>
        new()
        {
            Layout = layout.Of(call),
            Map = map.Of(call),
            Dates = dates.Of(call),
            Sheet = text.Sheet.Of(call),
            Encoding = text.Encoding.Of(call),
            MonthOffset = monthOffset.Of(call),
        };

    /// <summary>A warning for each option for reading that was given with no file to read.</summary>
    public IEnumerable<string> IdleOptions(Invocation call)
    {
        var idle = Paths(call).Length == 0 ? OfFiles.Where(call.IsGiven) : [];
        return idle.Select(option => $"{option.Name} has no effect: the example is not read from a file.");
    }

    /// <summary>
    /// The words that name one survey and say how to read it, for a command that reproduces a result.
    /// </summary>
    /// <param name="call">What was typed.</param>
    /// <param name="path">The survey; null for the example.</param>
    public IEnumerable<string> WordsFor(Invocation call, string? path)
    {
        yield return path ?? Example;
        Option[] used = path is null ? [isMidYear.Option] : [.. OfFiles, isMidYear.Option];
        foreach (var option in used)
        {
            foreach (string value in call.ValuesOf(option))
            {
                yield return option.Name;
                yield return value;
            }
        }
    }
}

/// <summary>The options that find a table in any file, and read its text.</summary>
internal sealed class TextSettings(Command command)
{
    public Setting<string?> Sheet { get; } = command.AddText("--sheet", hint: "NAME", "The sheet of a workbook.");

    public Setting<string?> Encoding { get; } =
        command.AddText("--encoding", hint: "NAME", "The encoding of the file's text, such as windows-1251.");
}
