using Birthspan.Files;
using Birthspan.Reports;

namespace Birthspan.Cli;

internal sealed class ExportCommand : BirthspanCommand
{
    private readonly Setting<string[]> keep,
        orders,
        where;
    private readonly Setting<Plan[]> plans;
    private readonly Setting<bool> unweighted;
    private readonly PointSettings point;
    private readonly WindowSettings window;
    private readonly SelectionSettings selection;
    private readonly DataOutput output;
    private readonly SurveySettings surveys;

    public ExportCommand()
        : base(
            "export",
            "One row for each interval, with its weight, cluster and stratum, for R or Stata.",
            "export --example --output intervals.csv",
            "export zzir.dta --keep residence,education,age-at-start --output intervals.dta"
        )
    {
        keep = Use(
            Setting.List("--keep", "A,B", "Variables to add: columns of the file, or any name that --by takes.")
        );
        plans = Use(
            Setting.Choices<Plan>(
                "--plan",
                "Which intervals are written; by default every closed and open one, woman by woman."
            )
        );
        point = new(this);
        window = new(this);
        selection = new(this);
        orders = Use(Setting.List("--orders", "1,2,3-4,5+", "The orders to keep. Default: all."));
        where = Use(Setting.Repeated("--where", "CONDITION", "A domain, in quotes: 'v025=1'. Repeat it for \"and\"."));
        unweighted = Use(Setting.Flag("--unweighted", "Give every woman a weight of 1."));
        output = new(this);
        surveys = new(this);
    }

    public override int Run(Call call)
    {
        var options = new IntervalOptions
        {
            Plans = plans.Of(call),
            Point = point.Of(call),
            Window = window.Of(call),
            Selection = selection.Of(call),
        };
        var write = output.Of(call, surveys.Inputs(call));
        var (results, exitCode) = surveys.ForEach(
            call,
            keep.Of(call).Union(Analysis.VariablesIn([], where.Of(call))),
            selection.Detail(call) | SurveyDetail.Ids,
            (histories, _) =>
                IntervalRows.Of(
                    new(histories)
                    {
                        Orders = orders.Of(call),
                        Where = where.Of(call),
                        Weighted = !unweighted.Of(call),
                    },
                    options,
                    keep.Of(call)
                )
        );

        // A file of rows does not show that a survey is missing from it, so none is written unless all were read.
        if (exitCode == ExitCode.Done)
        {
            call.Terminal.Progress.Report("Writing");
            write((stream, format) => DataFile.Export(results, stream, format));
            foreach (var (survey, rows) in results)
            {
                string prefix = results.Count > 1 ? $"{survey}: " : "";
                call.Terminal.Warn(rows.Warnings.Select(warning => prefix + warning));
                call.Terminal.Say(TextTable.LeftOut(rows.LeftOut) is { } leftOut ? prefix + leftOut : null);
            }

            call.Terminal.Progress.Hide();
        }

        return exitCode;
    }
}
