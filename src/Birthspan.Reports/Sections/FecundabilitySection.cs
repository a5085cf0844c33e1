namespace Birthspan.Reports;

/// <summary>The beta-geometric model of the wait to conceive: section 3.4.1 of Srinivasan (1980).</summary>
internal static class FecundabilitySection
{
    public static void Write(Draft draft)
    {
        draft.Begin(
            "Fecundability",
            "Fecundability is a woman's monthly chance of conceiving. It is read from the wait between first union and first birth, which has no amenorrhoea in it. "
                + "The more fecund conceive first, so the monthly chance of those who are left falls, and the pace of that fall shows how much women differ."
        );
        var first = draft.Analysis with { Orders = [] };
        if (
            draft.Try("fecundability", "fecundability", first, analysis => Fecundability.Summary(analysis))
            is not { } likelihood
        )
        {
            return;
        }

        var moments = draft.Run(
            "fecundability by moments",
            "fecundability --method moments --rules srinivasan-1",
            first,
            analysis =>
                Fecundability.Summary(
                    analysis,
                    new()
                    {
                        Method = FecundabilityMethod.Moments,
                        Selection = new() { Rules = EligibilityRules.Srinivasan1 },
                    }
                )
        );
        var fit = draft.Run("fecundability fit", "fecundability --table fit", first, analysis =>
            Fecundability.Fit(analysis)
        );
        static IEnumerable<ResultRow> Rows(Source source) => source.Table.Rows.Where(row => row.Keys[0] == Key.All);
        static string Name(ResultRow row) =>
            row.Statistic switch
            {
                "mean-fecundability" => "Mean fecundability",
                "sd-fecundability" => "Its standard deviation",
                "harmonic-fecundability" => "Its harmonic mean",
                "mean-wait" => "Mean wait (months)",
                var parameter => $"Beta parameter {parameter}",
            };
        Series Curve(string statistic, int style) =>
            Series.Of(
                Prose.Capital(statistic),
                Mark.Curve,
                style,
                fit.Rows(statistic, ("order", "all")),
                fit.Label("month")
            );
        draft.Show(
            new(
                "The beta-geometric model of the wait from first union to conception",
                new View("Estimate")
                    .Add("By likelihood", Rows(likelihood), Name)
                    .Add("By moments", Rows(moments), Name),
                [
                    new(
                        "Share who have not yet conceived, observed and fitted by likelihood",
                        Shape.ByMonth,
                        "Months of waiting",
                        "Not yet conceived (%)",
                        [Curve("observed", 0), Curve("fitted", 1)]
                    )
                    {
                        Covers = [0, 100],
                    },
                ],
                [likelihood, moments, fit]
            )
            {
                Note =
                    "The likelihood takes every woman with a union; the moments take the closed intervals that eligibility rule I keeps.",
            }
        );
    }
}
