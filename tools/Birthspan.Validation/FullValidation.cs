using System.Globalization;
using Row = Birthspan.Validation.MarkdownTable.Row;

namespace Birthspan.Validation;

/// <summary>Prints the tables of docs/validation.md, and fails if any finding is not as it should be.</summary>
internal static class FullValidation
{
    private const int Women = 1_000_000;

    private static readonly Effort Effort = new(Samples: 1000, Women: 5000, PopulationWomen: 4_000_000);

    private static int Main(string[] arguments)
    {
        // Each part prints its table, and says whether all its findings hold.
        var parts = new Dictionary<string, Func<bool>>
        {
            ["formulas"] = () => Print(FormulaChecks.Run(Women), expected: "formula", found: "simulated"),
            ["estimators"] = () => Print(EstimatorChecks.Run(Women), expected: "truth", found: "estimate"),
            ["coverage"] = () => Print(CoverageStudy.All.SelectMany(study => study.Run(Effort))),
            ["models"] = () => Print(RealisticChecks.Run(Women), expected: "truth", found: "estimate"),
            ["model-coverage"] = () => Print(RealisticChecks.Studies.SelectMany(study => study.Run(Effort))),
            ["small-samples"] = () => SmallSampleTables.PrintCoverage(Effort.Samples),
            ["tests"] = () => SmallSampleTables.PrintFalseFindings(Effort.Samples),
            ["postponement"] = () => Postponement.Print(Effort.Samples),
        };
        if (!arguments.All(parts.ContainsKey))
        {
            string names = string.Join(", ", parts.Keys);
            Console.Error.WriteLine($"Name any of {names}; with no name, all are run.");
            return 2;
        }

        bool allHold = true;
        foreach (var (name, run) in parts)
        {
            if (arguments.Length == 0 || arguments.Contains(name))
            {
                allHold &= run();
            }
        }

        Console.WriteLine(
            allHold ? "Every finding is as it should be." : "Some findings are not as they should be: see FAILS."
        );
        return allHold ? 0 : 1;
    }

    private static bool Print(IEnumerable<Comparison> comparisons, string expected, string found) =>
        MarkdownTable.Print(
            ["scenario", "quantity", expected, found, "se", "gap", "finding"],
            comparisons.Select(RowOf)
        );

    private static bool Print(IEnumerable<Coverage> coverages) =>
        MarkdownTable.Print(
            ["study", "quantity", "truth", "mean estimate", "se / spread", "samples with a result", "coverage"],
            coverages.Select(RowOf)
        );

    private static Row RowOf(Comparison comparison)
    {
        double? gap = comparison.Expected == 0 ? null : (comparison.Found.Value / comparison.Expected) - 1;
        string[] cells =
        [
            comparison.Scenario,
            comparison.Quantity,
            Figure(comparison.Expected),
            Figure(comparison.Found.Value),
            Figure(comparison.Found.Se, format: "G2"),
            Figure(gap, format: "+0.0%;-0.0%;0.0%"),
            FindingOf(comparison),
        ];
        return new Row(cells, comparison.Holds);
    }

    private static Row RowOf(Coverage coverage)
    {
        string[] cells =
        [
            coverage.Study,
            coverage.Quantity,
            Figure(coverage.Truth),
            Figure(coverage.MeanEstimate),
            Figure(coverage.ErrorRatio, format: "0.00"),
            Wording.Count(coverage.WithLimits),
            Figure(coverage.Share, format: "0.0%"),
        ];
        return new Row(cells, coverage.Holds);
    }

    private static string FindingOf(Comparison comparison)
    {
        if (comparison.Found.Value is null)
        {
            return Wording.Name(comparison.Found.Status);
        }

        return comparison switch
        {
            { Agrees: false } => "differs",
            { Within: { } share } => $"within {Wording.Percent(share)}",
            { WithinPoints: { } points } => $"within {Wording.Number(points)}",
            _ => "agrees",
        };
    }

    private static string Figure(double? value, string format = "G4") =>
        value?.ToString(format, CultureInfo.InvariantCulture) ?? "";
}
