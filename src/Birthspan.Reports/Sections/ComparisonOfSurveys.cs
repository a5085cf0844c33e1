namespace Birthspan.Reports;

/// <summary>Several surveys' main figures side by side, each with its own design.</summary>
internal static class ComparisonOfSurveys
{
    public static Part Write(IReadOnlyList<SurveyReport> surveys)
    {
        var section = new Section(
            "The surveys side by side",
            "Each survey has its own weights, design and span of years. Samples that differ in age range or marital status are not strictly comparable."
        );
        (string Name, Source Source)[] Of(Func<Headlines, Source?> pick) =>
            [
                .. surveys
                    .Where(survey => pick(survey.Headlines) is not null)
                    .Select(survey => (survey.Part.Title, pick(survey.Headlines)!)),
            ];
        Source? Stacked(string name, Func<Headlines, Source?> pick)
        {
            if (Of(pick) is not { Length: > 0 } parts)
            {
                return null;
            }

            section.Sources.Add(
                new(
                    name,
                    string.Join("; ", parts.Select(part => part.Source.Command).Distinct()),
                    ResultTable.Stack("survey", [.. parts.Select(part => (part.Name, part.Source.Table))])
                )
            );
            return section.Sources[^1];
        }

        static string Survey(ResultRow row) => row.Keys[0].Code;
        var wait = Stacked("life tables compared", headlines => headlines.Wait)!;
        IEnumerable<ResultRow> OfAll(string statistic) => wait.Rows(statistic, ("order", "all"));
        section.Exhibits.Add(
            new(
                "Months to the next birth, over all the years of the histories",
                new View("Survey")
                    .Add("Median", OfAll("median"), Survey)
                    .Add("Birth in five years", OfAll("quintum"), Survey)
                    .Add("Trimean", OfAll("trimean"), Survey),
                [
                    surveys.Count <= Chart.MostSeries
                        ? WaitSection.Curves(
                            "Share still without a next birth",
                            [
                                .. Of(headlines => headlines.Survival)
                                    .Select(
                                        (part, style) =>
                                            WaitSection.Curve(part.Name, style, part.Source, ("order", "all"))
                                    ),
                            ]
                        )
                        : new(
                            "Median wait to the next birth",
                            Shape.Down,
                            "",
                            "Median (months)",
                            [Series.Of("", Mark.Dot, 0, OfAll("median"), Survey)]
                        ),
                ],
                [wait]
            )
        );

        var preceding = Stacked("preceding intervals compared", headlines => headlines.Preceding)!;
        var rates = Stacked("fertility compared", headlines => headlines.Fertility);
        section.Exhibits.Add(
            new(
                "Recent spacing and fertility",
                new View("Survey")
                    .Add("Median preceding interval (months)", preceding.Rows("median"), Survey)
                    .Add("Under 18 months", preceding.Rows("share-7-17"), Survey)
                    .Add("Total fertility", rates?.Rows("tfr") ?? [], Survey),
                [
                    new(
                        "Median months since the preceding birth, for births of the last five years",
                        Shape.Down,
                        "",
                        "Median (months)",
                        [Series.Of("", Mark.Dot, 0, preceding.Rows("median"), Survey)]
                    ),
                ],
                rates is null ? [preceding] : [preceding, rates]
            )
        );

        string[] findings =
        [
            .. surveys
                .SelectMany(survey =>
                    survey.Part.Findings.Where(finding => finding.StartsWith("All ", StringComparison.Ordinal))
                )
                .Distinct(),
            .. OfAll("median")
                .Select(row =>
                    row.Estimate.Status == Status.Ok
                        ? $"In {Survey(row)}, over all the years of the histories, half of births were followed by another within {Prose.WithLimits(row)}."
                        : $"In {Survey(row)}, no median wait can be given."
                ),
        ];
        return new("Comparison", findings, [], [section]);
    }
}
