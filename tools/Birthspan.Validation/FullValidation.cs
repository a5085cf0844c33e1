using System.Globalization;

namespace Birthspan.Validation;

/// <summary>Prints the tables of docs/validation.md, and fails if any finding is not as it should be.</summary>
internal static class FullValidation
{
    private const int Women = 1_000_000;

    private static readonly Effort Effort = new(Samples: 1000, Women: 5000, PopulationWomen: 4_000_000);

    private static int Main(string[] arguments)
    {
        var parts = new Dictionary<string, Func<bool>>
        {
            ["formulas"] = () => Print(FormulaChecks.Run(Women), "formula", "simulated"),
            ["estimators"] = () => Print(EstimatorChecks.Run(Women), "truth", "estimate"),
            ["coverage"] = () => Print(CoverageStudy.All.SelectMany(study => study.Run(Effort))),
        };
        if (!arguments.All(parts.ContainsKey))
        {
            Console.Error.WriteLine($"Name any of {string.Join(", ", parts.Keys)}; with no name, all are run.");
            return 2;
        }

        int failed = parts
            .Where(part => arguments.Length == 0 || arguments.Contains(part.Key))
            .Count(part => !part.Value());
        Console.WriteLine(
            failed == 0 ? "Every finding is as it should be." : "Some findings are not as they should be: see FAILS."
        );
        return failed == 0 ? 0 : 1;
    }

    private static bool Print(IEnumerable<Comparison> comparisons, string expected, string found) =>
        Print(
            ["scenario", "quantity", expected, found, "se", "gap", "finding"],
            comparisons.Select(one =>
                (
                    one.Holds,
                    (string[])
                        [
                            one.Scenario,
                            one.Quantity,
                            Figure(one.Expected),
                            Figure(one.Found.Value),
                            Figure(one.Found.Se, "G2"),
                            Figure((one.Found.Value / one.Expected) - 1, "+0.0%;-0.0%;0.0%"),
                            one.Found.Value is null ? Wording.Name(one.Found.Status)
                            : one.Agrees ? "agrees"
                            : "differs",
                        ]
                )
            )
        );

    private static bool Print(IEnumerable<Coverage> coverages) =>
        Print(
            ["study", "quantity", "truth", "mean estimate", "se / spread", "samples with limits", "coverage"],
            coverages.Select(one =>
                (
                    one.Holds,
                    (string[])
                        [
                            one.Study,
                            one.Quantity,
                            Figure(one.Truth),
                            Figure(one.MeanEstimate),
                            Figure(one.ErrorRatio, "0.00"),
                            Wording.Count(one.WithLimits),
                            Figure(one.Share, "0.0%"),
                        ]
                )
            )
        );

    private static bool Print(string[] heads, IEnumerable<(bool Holds, string[] Cells)> rows)
    {
        bool allHold = true;
        Console.WriteLine($"| {string.Join(" | ", heads)} |\n|{string.Concat(heads.Select(_ => " --- |"))}");
        foreach (var (holds, cells) in rows)
        {
            Console.WriteLine($"| {string.Join(" | ", cells)}{(holds ? "" : " FAILS")} |");
            allHold &= holds;
        }

        Console.WriteLine();
        return allHold;
    }

    private static string Figure(double? value, string format = "G4") =>
        value?.ToString(format, CultureInfo.InvariantCulture) ?? "";
}
