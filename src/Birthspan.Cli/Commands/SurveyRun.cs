using Birthspan.Files;
using Birthspan.Workbench;

namespace Birthspan.Cli;

/// <summary>
/// One command's pass over its surveys, each in turn, so that only one is in memory unless they are pooled.
/// </summary>
/// <remarks>Among several, one that fails is reported and the rest go on; the exit code shows it.</remarks>
internal sealed class SurveyRun(SurveySettings settings, Invocation call)
{
    private readonly List<string> filesRead = [];
    private readonly List<string> failed = [];
    private readonly HashSet<string> refusals = [];

    public Reading Reading { get; } = settings.Of(call);

    public int ExitCode { get; private set; } = Cli.ExitCode.Done;

    public bool IsWhole => failed.Count == 0;

    /// <summary>
    /// The files that no output may replace. They grow as surveys are read, so look again before writing.
    /// </summary>
    public IEnumerable<string> Inputs
    {
        get
        {
            string?[] named = [.. Reading.Paths.Where(File.Exists), Reading.Options.Layout, settings.Definitions(call)];
            return named.OfType<string>().Concat(filesRead);
        }
    }

    /// <summary>
    /// What the output says of the surveys that failed. A cause may name a woman, so only the terminal has it.
    /// </summary>
    public List<string> Omissions =>
        failed.ConvertAll(survey =>
            $"{survey} is missing from these results, because it could not be read or analysed."
        );

    /// <summary>Opens each survey with what a request needs, and does some work on it.</summary>
    /// <param name="request">The request.</param>
    /// <param name="work">Takes the survey and its path, or a pool and all its paths. The example's is null.</param>
    public List<(string Survey, T Result)> ForEach<T>(Request request, Func<Survey, IReadOnlyList<string?>, T> work)
    {
        var paths = PathsOrExample();
        var options = OptionsFor(request);
        call.Terminal.Warn(settings.IdleOptions(call));
        var results = new List<(string Survey, T Result)>();
        if (Reading.Pool is { } weights)
        {
            VisitPool(paths, options, weights, pool => results.Add((pool.Histories.Source.Name, work(pool, paths))));
            return results;
        }

        foreach (string? path in paths)
        {
            Visit(path, options, survey =>
            {
                string name = SeveralSurveys.NameOf(survey, earlier: results.Select(result => result.Survey));
                results.Add((name, work(survey, [path])));
            });

            // Otherwise the last survey's arrays would still be there while the next is read.
            if (paths.Count > 1)
            {
                Collector.Compact();
            }
        }

        return results;
    }

    private List<string?> PathsOrExample()
    {
        List<string?> paths = [.. Reading.Paths];
        if (Reading.HasExample)
        {
            paths.Add(null);
        }

        if (paths.Count == 0)
        {
            throw new UsageException(
                call.CommandName,
                cause: "no survey is named",
                remedy: "Name its file, or add --example for a simulated one."
            );
        }

        return paths;
    }

    private ReadOptions OptionsFor(Request request)
    {
        var detail = Catalogue.NeedsOf(request).Detail;
        if (Reading.Options.Impute != DateImputation.Survey)
        {
            detail |= SurveyDetail.Imputation;
        }

        return Reading.Options with
        {
            Request = request,
            Detail = detail,
        };
    }

    /// <summary>
    /// Does the work on all the surveys as one. A pool that lacks a survey is another, so none is made.
    /// </summary>
    private void VisitPool(List<string?> paths, ReadOptions options, PoolWeights weights, Action<Survey> work)
    {
        var surveys = new List<Survey>();
        foreach (string? path in paths)
        {
            Visit(path, options, surveys.Add);
        }

        if (IsWhole)
        {
            call.Terminal.Progress.Report("Analysing the pool");
            Attempt("The pool", () => work(Survey.Pool(surveys, weights)));
        }
    }

    /// <summary>Does the work on each survey that one path holds.</summary>
    private void Visit(string? path, ReadOptions options, Action<Survey> work)
    {
        int readBefore = filesRead.Count;
        string name = path is null ? "The example" : Path.GetFileName(Path.TrimEndingDirectorySeparator(path));
        Attempt(name, () =>
        {
            call.Terminal.Progress.Report(path is null ? "Simulating the example" : $"Reading {name}");
            var surveys = path is null
                ? [new Survey(Simulator.Example())]
                : SurveyFile.OpenAllAsFlagged(path, options, call.Run);
            foreach (var survey in surveys)
            {
                var source = survey.Histories.Source;
                filesRead.AddRange(source.Files);
                call.Terminal.Progress.Report($"Analysing {source.Name}");
                Attempt(source.Name, () => work(survey.Imputed(options.Impute, options.Seed)));
            }
        });

        // Of a folder that could not be read, any file may be the survey.
        if (path is not null && filesRead.Count == readBefore)
        {
            filesRead.Add(path);
        }
    }

    private void Attempt(string survey, Action action)
    {
        try
        {
            action();
        }
        catch (BirthspanException refusal)
        {
            failed.Add(survey);
            if (refusals.Add(refusal.Message))
            {
                ExitCode = Math.Max(ExitCode, call.Terminal.Refuse(refusal));
            }
        }
    }
}
