using System.CommandLine;
using Birthspan.Files;

namespace Birthspan.Cli;

/// <summary>The surveys that a command is pointed at, and the options that say how to read them.</summary>
internal sealed class SurveySettings
{
    private readonly Argument<string[]> paths = new("SURVEY")
    {
        Description =
            "A survey file, or the zip or folder that holds it; several are analysed side by side. Your own table needs a row for each birth, "
            + "and the columns woman_id, woman_birth, interview and birth_date (empty for a childless woman).",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly List<string> read = [];
    private readonly List<string> failed = [];
    private readonly Setting<bool> example;
    private readonly Setting<string?> layout,
        sheet,
        encoding;
    private readonly Setting<string[]> map;
    private readonly Setting<DateOrder> dates;
    private readonly Setting<int?> monthOffset;
    private readonly Setting<bool> isMidYear;

    public SurveySettings(BirthspanCommand command)
    {
        command.Arguments.Add(paths);
        example = command.UseLast(Setting.Flag("--example", "Use a built-in simulated survey."));
        layout = command.UseLast(
            Setting.Text(
                "--layout",
                "NAME|FILE",
                "Override what was recognised: dhs-women, dhs-births, ipums-dhs, mics, wfs, nsfg, plain, or a .toml file."
            )
        );
        map = command.UseLast(
            Setting.Repeated(
                "--map",
                "ROLE=COLUMN",
                "Name a role's column: weight=wt, stratum=v024+v025, birth_date=dob{n}, stratum=none. Repeat it for each role."
            )
        );
        dates = command.UseLast(
            Setting.Choice<DateOrder>("--dates", "How dates are written, where the file leaves it ambiguous.")
        );
        sheet = command.UseLast(Setting.Text("--sheet", "NAME", "The sheet of a workbook."));
        encoding = command.UseLast(
            Setting.Text("--encoding", "NAME", "The encoding of the file's text, such as windows-1251.")
        );
        monthOffset = command.UseLast(
            Setting.Whole("--month-offset", "N", "Months to add to every date, for a calendar that is not Gregorian.")
        );
        isMidYear = command.UseLast(
            Setting.Among(
                "--impute",
                "Whose imputed dates to use: the survey's, or Srinivasan's July.",
                ("survey", false),
                ("mid-year", true)
            )
        );
    }

    /// <summary>The files that no output may replace. It grows as surveys are read, so look at it again before writing.</summary>
    public IEnumerable<string> Inputs(Call call) =>
        Paths(call).Where(File.Exists).Append(layout.Of(call)).OfType<string>().Concat(read);

    /// <summary>What the output must say of the surveys that failed. The cause may name a woman, so it goes only to the terminal.</summary>
    public IEnumerable<string> Omissions =>
        failed.Select(survey => $"{survey} is missing from these results, because it could not be read or analysed.");

    /// <summary>
    /// Does some work on each survey in turn, so that only one is in memory. Among several, one that fails is reported and the
    /// rest go on; the exit code shows it.
    /// </summary>
    public (List<(string Survey, T Result)> Results, int ExitCode) ForEach<T>(
        Call call,
        IEnumerable<string> variables,
        SurveyDetail detail,
        Func<BirthHistories, string?, T> work
    )
    {
        string?[] sources = [.. Paths(call), .. example.Of(call) ? new string?[] { null } : []];
        if (sources.Length == 0)
        {
            throw new UsageException(
                call.Parsed.CommandResult.Command.Name,
                "no survey is named",
                "Name its file, or add --example for a simulated one."
            );
        }

        bool impute = isMidYear.Of(call);
        var options = Options(call) with
        {
            Variables = [.. variables],
            Detail = detail | (impute ? SurveyDetail.Imputation : SurveyDetail.None),
        };
        var results = new List<(string Survey, T Result)>();
        var refusals = new HashSet<string>();
        int exitCode = ExitCode.Done;
        foreach (string? path in sources)
        {
            int known = read.Count;
            Attempt(Path.GetFileName(Path.TrimEndingDirectorySeparator(path ?? "The example")), () =>
            {
                call.Terminal.Progress.Report($"Reading {Path.GetFileName(path) ?? "the example"}");
                foreach (var histories in path is null ? [Simulator.Example()] : SurveyFile.ReadAll(path, options))
                {
                    read.AddRange(histories.Source.Files);
                    call.Terminal.Progress.Report($"Analysing {histories.Source.Name}");
                    Attempt(histories.Source.Name, () =>
                        results.Add(
                            (
                                Distinct(histories.Source.Name, results),
                                work(impute ? Imputation.MidYear(histories) : histories, path)
                            )
                        )
                    );
                }
            });

            // Of a folder that could not be read, any file may be the survey.
            read.AddRange(read.Count == known && path is not null ? [path] : []);

            // Otherwise the last survey's arrays would still be there while the next is read.
            if (sources.Length > 1)
            {
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            }
        }

        return (results, exitCode);

        void Attempt(string survey, Action action)
        {
            try
            {
                action();
            }
            catch (BirthspanException refusal)
            {
                failed.Add(survey);
                exitCode = refusals.Add(refusal.Message) ? Math.Max(exitCode, call.Terminal.Refuse(refusal)) : exitCode;
            }
        }
    }

    /// <summary>The options as typed, for a command that reproduces a result.</summary>
    public IEnumerable<string> Typed(Call call) =>
        BirthspanCommand.Typed(
            call,
            layout.Option,
            map.Option,
            dates.Option,
            sheet.Option,
            encoding.Option,
            monthOffset.Option,
            isMidYear.Option
        );

    private static string Distinct<T>(string name, List<(string Survey, T Result)> earlier) =>
        Enumerable
            .Range(1, earlier.Count + 1)
            .Select(copy => copy == 1 ? name : $"{name} ({copy})")
            .First(candidate => earlier.All(result => result.Survey != candidate));

    private string[] Paths(Call call) => call.Parsed.GetValue(paths) ?? [];

    private ReadOptions Options(Call call) =>
        new()
        {
            Layout = layout.Of(call),
            Map = map.Of(call),
            Dates = dates.Of(call),
            Sheet = sheet.Of(call),
            Encoding = encoding.Of(call),
            MonthOffset = monthOffset.Of(call),
            Progress = call.Terminal.Progress,
        };
}
