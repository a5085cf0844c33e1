namespace Birthspan.Reports;

/// <summary>The mean closed interval in the groups of every variable, in one exhibit.</summary>
internal sealed class MeanDifferentials
{
    private const string Standardised = "Standardised by order";

    private static readonly Question Differences = new(
        "mean differences",
        new Request("intervals").WithTable("differences").With("plan", "closed")
    );

    private static readonly Question StandardMeans = Differences.Table("standardized", subject: "standardised means");

    private static readonly Plot Plot = SpacingDisplays.MeanDifferences.Plot;

    private readonly Grid table = new("Variable", "Group");
    private readonly List<Source> sources = [];
    private readonly List<string> tests = [];
    private readonly List<ChartPoint> crudePoints = [];
    private readonly List<ChartPoint> standardPoints = [];

    public static void Write(Draft draft)
    {
        if (draft.Variables.Count == 0)
        {
            return;
        }

        draft.Begin(
            Place.MeansOfGroups,
            "Mean intervals of groups",
            $"{Terms.Closed} Means of those leave out the women who are still waiting. Groups also differ in their "
                + "numbers of children, so each mean is given again as if its group had the whole sample's mix."
        );
        var exhibit = new MeanDifferentials();
        var outcomes = new List<(string Variable, TestOutcome Outcome)>();
        foreach (var variable in draft.Variables.Where(variable => !variable.IsNamed("order")))
        {
            var asked = Differences.InGroups(variable);
            if (draft.Try(asked, StandardMeans.InGroups(variable)) is var (differences, standardised))
            {
                exhibit.Add(variable.Name, differences, standardised);
                outcomes.Add((variable.Name, draft.Judge(differences.Rows)));
            }
        }

        if (exhibit.crudePoints.Count > 0)
        {
            draft.Show(exhibit.Finish());
            TestedVariables.Conclude(draft, "The mean closed interval", outcomes);
        }
    }

    private static IReadOnlyList<ChartPoint> PointsOf(Slice means, string key)
    {
        string Position(ResultRow row) => $"{Prose.Capital(key)}: {means.KeyOf(row, key)}";

        return Series.Of(name: "", style: 0, Plot.Layers[0], means.Sound(), Position).Points;
    }

    private void Add(string key, Source differences, Source standardised)
    {
        sources.AddRange([differences, standardised]);
        if (differences.Rows.Of(ComparisonMeasures.PValue).Single() is { Estimate.Value: not null } test)
        {
            tests.Add($"{key}, {Prose.P(test)}");
        }

        var crude = differences.Rows.Of(LengthMeasures.Mean);
        if (crude.Count() > Chart.MostCategories)
        {
            return;
        }

        string Variable(ResultRow _) => Prose.Capital(key);

        var standard = standardised.Rows.Of(LengthMeasures.Mean).Groups(key);
        var gaps = differences.Rows.Of(ComparisonMeasures.Difference);
        Key[] references = [.. crude.KeysOf(key).Except(gaps.KeysOf(key)).Take(1)];
        string NameOf(Key group) => references.Contains(group) ? $"{group} (reference)" : group.ToString();

        table.Add(LengthMeasures.Mean, crude, Variable, crude.Naming(key, NameOf).Label(key));
        table.Add("Difference from the reference", gaps, Variable, gaps.Naming(key, NameOf).Label(key));
        table.Add(Standardised, standard, Variable, standard.Naming(key, NameOf).Label(key));
        crudePoints.AddRange(PointsOf(crude, key));
        standardPoints.AddRange(PointsOf(standard, key));
    }

    private Exhibit Finish()
    {
        var chart = Plot.Draw(
            "Mean closed interval in each group; small groups are left out",
            new Series(LengthMeasures.Mean.Label, Mark.Dot, Style: 0, crudePoints),
            new Series(Standardised, Mark.Dot, Style: 1, standardPoints)
        );
        const string Title =
            "Mean closed interval in months over all the years of the histories, "
            + "as observed and at the whole sample's mix of orders";
        return new Exhibit(Title, table, crudePoints.Count <= Chart.MostCategories ? [chart] : [], sources)
        {
            Note = tests.Count > 0 ? $"{Terms.Order} Tests of equal means: {string.Join("; ", tests)}." : Terms.Order,
        };
    }
}
