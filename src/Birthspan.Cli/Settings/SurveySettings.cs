using System.CommandLine;
using Birthspan.Files;
using Birthspan.Workbench;
using TypedOption = System.CommandLine.Option;

namespace Birthspan.Cli;

/// <summary>The surveys that a command is pointed at, and the options that say how to read them.</summary>
internal sealed class SurveySettings
{
    public const string Example = "--example";

    private static readonly int UsualSeed = new ReadOptions().Seed;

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
    private readonly Setting<PoolWeights?> pool;
    private readonly Setting<string?> definitions;
    private readonly TextSettings text;
    private readonly Setting<int?> monthOffset;
    private readonly Setting<DateImputation> impute;
    private readonly Setting<int?> seed;

    public SurveySettings(Command command)
    {
        command.Arguments.Add(paths);
        example = command.AddFlag(Example, "Use a built-in simulated survey.");
        layout = command.AddText(
            "--layout",
            hint: "NAME|FILE",
            "Override what was recognised: dhs-women, dhs-births, ipums-dhs, mics, wfs, nsfg, plain, "
                + "durations (a row for each interval), or a .toml file."
        );
        map = command.AddRepeated(
            "--map",
            hint: "ROLE=COLUMN",
            "Name a role's column: weight=wt, stratum=v024+v025, \"birth_date=dob{n}\", stratum=none. "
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
        impute = command.AddChoice(
            "--impute",
            "How a date with no known month gets one: as the survey imputed it, at mid-year, or at random.",
            ("survey", DateImputation.Survey),
            ("mid-year", DateImputation.MidYear),
            ("random", DateImputation.Random)
        );
        seed = command.AddWhole("--seed", hint: "N", $"The seed of --impute random. Default: {UsualSeed}.");
        pool = command
            .AddText(
                "--pool",
                hint: string.Join('|', PoolNames),
                "Analyse the surveys as one, with the variable survey. Each keeps its weights, or all count equally."
            )
            .Select(PoolWeightsOf);
        pool.Option.CompletionSources.Add(PoolNames);
        definitions = command.AddText(
            "--definitions",
            hint: "FILE",
            "A TOML file of your own variables, which come before those of --define."
        );
    }

    private static string[] PoolNames => ["as-given", "equal"];

    /// <summary>The options that only a file can use.</summary>
    private TypedOption[] OfFiles =>
        [layout.Option, map.Option, dates.Option, text.Sheet.Option, text.Encoding.Option, monthOffset.Option];

    /// <summary>The surveys that were named, and how to read them.</summary>
    public Reading Of(Invocation call) =>
        new()
        {
            Paths = Paths(call),
            HasExample = example.Of(call),
            Pool = pool.Of(call),
            Options = new ReadOptions
            {
                Layout = layout.Of(call),
                Map = map.Of(call),
                Dates = dates.Of(call),
                Sheet = text.Sheet.Of(call),
                Encoding = text.Encoding.Of(call),
                MonthOffset = monthOffset.Of(call),
                Impute = impute.Of(call),
                Seed = seed.Of(call) ?? UsualSeed,
            },
        };

    /// <summary>The file of definitions, if one was given.</summary>
    public string? Definitions(Invocation call) => definitions.Of(call);

    /// <summary>The request with the file's definitions in it, so that a printed command needs no other file.</summary>
    public Request WithDefinitions(Invocation call, Request typed) =>
        Definitions(call) is { } path
            ? typed.With("define", [.. DefinitionsFile.Read(path), .. typed["define"]])
            : typed;

    /// <summary>A warning for each option for reading that has nothing to work on.</summary>
    public IEnumerable<string> IdleOptions(Invocation call)
    {
        var idle = Paths(call).Length == 0 ? OfFiles.Where(call.IsGiven) : [];
        foreach (var option in idle)
        {
            yield return $"{option.Name} has no effect: the example is not read from a file.";
        }

        if (seed.IsGiven(call) && impute.Of(call) != DateImputation.Random)
        {
            yield return "--seed has no effect: it applies only with --impute random.";
        }
    }

    private string[] Paths(Invocation call)
    {
        string[] typed = call.Parsed.GetValue(paths) ?? [];
        return OperatingSystem.IsWindows() ? [.. typed.SelectMany(Wildcards.Expand)] : typed;
    }

    private static PoolWeights? PoolWeightsOf(string? typed) =>
        typed is null ? null : Enum.GetValues<PoolWeights>()[OptionText.PlaceAmong("pool", typed, PoolNames)];
}
