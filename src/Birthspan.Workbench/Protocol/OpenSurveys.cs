using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>What one opening gave: a survey, a pool, or several surveys that are analysed side by side.</summary>
internal sealed class OpenSurveys
{
    /// <summary>Most of a survey's values take one byte each.</summary>
    private const int MostValuesAhead = 100_000_000;

    /// <summary>The surveys as their files gave them, before any pooling.</summary>
    private readonly List<Survey> ofFiles = [];
    private readonly List<(string Name, Survey Survey, IReadOnlyList<string?> Paths)> members = [];

    private OpenSurveys(Reading reading) => Reading = reading;

    public Reading Reading { get; private set; }

    public IReadOnlyList<(string Name, Survey Survey)> Each =>
        members.ConvertAll(member => (member.Name, member.Survey));

    /// <summary>The variables that all the surveys have.</summary>
    public IEnumerable<SurveyVariable> Variables =>
        members
            .Select(member => member.Survey.Variables.AsEnumerable())
            .Aggregate((shared, next) => shared.IntersectBy(next.Select(NameOf), NameOf));

    /// <summary>Opens files. A path that was read as part of an earlier one, as half of a pair is, adds none.</summary>
    public static OpenSurveys OfFiles(Reading reading, RunOptions run)
    {
        if (reading is { Paths: [], HasExample: false })
        {
            throw new UsageException(
                id: "no-survey-named",
                place: null,
                cause: $"No survey is named",
                remedy: $"Name its file, or use {Mention.Option("example")} for a simulated one."
            );
        }

        var opened = new OpenSurveys(reading);
        var used = new List<string>();
        foreach (string path in reading.Paths.Where(path => !opened.HasRead(path)))
        {
            used.Add(path);
            foreach (var survey in SurveyFile.OpenAll(path, OptionsOf(reading), run))
            {
                opened.ofFiles.Add(survey);
                opened.Add(survey, path);
            }
        }

        if (reading.HasExample)
        {
            opened.Add(
                new Survey(Simulator.Example()).Imputed(reading.Options.Impute, reading.Options.Seed),
                path: null
            );
        }

        opened.Reading = reading with { Paths = used };
        return opened.PooledIfAsked();
    }

    /// <summary>Opens a table that is in memory.</summary>
    public static OpenSurveys OfColumns(
        string name,
        IReadOnlyList<SurveyColumn> columns,
        Reading reading,
        RunOptions run
    )
    {
        var opened = new OpenSurveys(reading);
        opened.Add(SurveyFile.FromColumns(name, columns, OptionsOf(reading), run), name);
        return opened;
    }

    /// <summary>Reads the columns that may be wanted next, while the user thinks. No request waits for it.</summary>
    public Task ReadAhead(CancellationToken cancellation)
    {
        var run = new RunOptions { Cancellation = cancellation };
        return Task.Run(
            () => ofFiles.ForEach(survey => survey.ReadAhead(MostValuesAhead / ofFiles.Count, run)),
            cancellation
        );
    }

    /// <summary>The table of a request. Those of several surveys are stacked under the key <c>survey</c>.</summary>
    public ResultTable Run(Request request, RunOptions run)
    {
        var tables = members.ConvertAll(member => (member.Name, member.Survey.Run(request, run)));
        return SeveralSurveys.Stack(tables, omissions: []);
    }

    /// <summary>The report, which opens with a comparison if there are several surveys.</summary>
    public Report Report(Request request, RunOptions run)
    {
        var reports = members.ConvertAll(member =>
        {
            var options = new ReportOptions { SurveyArguments = Reading.WordsInReport(member.Paths), Run = run };
            return (member.Name, Reports.Report.OfSurvey(member.Survey, request, options));
        });
        return Reports.Report.Compare(reports);
    }

    private static string NameOf(SurveyVariable variable) => variable.Name.ToUpperInvariant();

    /// <summary>Every role is read at once, since a later one would need the histories to be built again.</summary>
    private static ReadOptions OptionsOf(Reading reading) =>
        reading.Options with
        {
            Detail = Catalogue.NeedsOf(new Request("inspect")).Detail,
        };

    private bool HasRead(string path)
    {
        var read = members.SelectMany(member => member.Survey.Histories.Source.Files).Select(Path.GetFullPath);
        return members.Count > 0
            && File.Exists(path)
            && DataFile.PartsOf(path).Select(Path.GetFullPath).Intersect(read).Any();
    }

    private void Add(Survey survey, string? path)
    {
        string name = SeveralSurveys.NameOf(survey, earlier: members.Select(member => member.Name));
        members.Add((name, survey, [path]));
    }

    private OpenSurveys PooledIfAsked()
    {
        if (Reading.Pool is { } weights)
        {
            var pool = Survey.Pool(members.Select(member => member.Survey), weights);
            string?[] paths = [.. members.SelectMany(member => member.Paths).Distinct()];
            members.Clear();
            members.Add((pool.Histories.Source.Name, pool, paths));
        }

        return this;
    }
}
