namespace Birthspan.Reports;

/// <summary>The differentials taken together, in a Cox model.</summary>
internal static class HazardSection
{
    private const int MostGroups = 12;
    private const int MostVariables = 6;

    public static void Write(Draft draft)
    {
        draft.Begin(
            "Who waits longer, other things being equal",
            "A hazard ratio compares the monthly chance of a next birth between two groups that are alike in the model's other variables. "
                + "Above 1, the next birth comes sooner or more often. It is an average over the interval."
        );
        var scope = new Scope(draft.Analysis, UnitOfAnalysis.Spell);
        string[] own =
        [
            "order",
            "age-at-start:20,30",
            .. draft.Histories.Optional(Role.AgeAtDeath) is null || draft.Histories.Optional(Role.Alive) is null
                ? Array.Empty<string>()
                : ["child-died"],
        ];
        string[] asked =
        [
            .. draft.Variables.ExceptBy(own.Select(Grouping.NameIn), Grouping.NameIn, StringComparer.OrdinalIgnoreCase),
        ];
        if (
            own.Contains("child-died")
            && Array.Find(asked, variable => variable.Equals("preceding-alive", StringComparison.OrdinalIgnoreCase))
                is { } alive
        )
        {
            asked = [.. asked.Except([alive])];
            draft.Omit(
                "ratios for preceding-alive",
                "the model has the child's death, from the month in which it happened"
            );
        }

        string[] taken =
        [
            .. asked.Where(variable => scope.GroupingOf(variable).Groups.Length <= MostGroups + 1).Take(MostVariables),
        ];
        if (asked.Except(taken).ToList() is [_, ..] left)
        {
            draft.Omit(
                $"ratios for {Wording.List(left.Select(Grouping.NameIn))}",
                $"this model takes up to {MostVariables} variables of up to {MostGroups} groups, and the command hazards any"
            );
        }

        // A column of plain numbers would be taken as a quantity; naming its first group makes it a factor, as in the differentials.
        string[] references =
        [
            .. taken
                .Where(variable =>
                    variable == Grouping.NameIn(variable) && !DerivedVariables.Needs.ContainsKey(variable)
                )
                .Select(variable => scope.GroupingOf(variable))
                .Where(grouping =>
                    !grouping.Classifier.IsLabelled && grouping.Classifier.Levels is [{ Number: not null }, ..]
                )
                .Select(grouping => $"{grouping.Column.Name}={grouping.Groups[0].Code}"),
        ];
        var options = new HazardOptions { Covariates = [.. taken, .. own], References = references };
        string[] command =
        [
            "hazards",
            "--covariates",
            string.Join(',', options.Covariates),
            .. references.SelectMany(reference => new[] { "--reference", reference }),
        ];
        if (
            draft.Try("hazard ratios", command, draft.Analysis, analysis =>
                draft.Confidentiality.ProtectTerms(Hazards.Coefficients(analysis, options), analysis, taken)
            )
            is not { } model
        )
        {
            return;
        }

        string Term(ResultRow row) =>
            row.Keys[0].Code == "child-died"
                ? "After the child's death vs before"
                : Prose.Capital(
                    model.Label("term")(row).Replace("age-at-start", "age at start", StringComparison.Ordinal)
                );
        string Short(ResultRow row) => Term(row).Split(" vs ")[0];
        var plotted = model.Rows("ratio").Where(row => row.Estimate.Status == Status.Ok).ToList();
        Chart forest = new(
            "Hazard ratios against each variable's first group, on a logarithmic scale; small groups are left out",
            Shape.Down,
            "",
            "Hazard ratio",
            [Series.Of("", Mark.Dot, 0, plotted, Short)]
        )
        {
            IsLogarithmic = true,
            Reference = 1,
            Covers = [],
        };
        draft.Show(
            new(
                $"Hazard ratios of the next birth, from one Cox model of {draft.AllOrders}",
                new View("Comparison").Add("Hazard ratio", model.Rows("ratio"), Term),
                plotted.Count <= Chart.MostCategories ? [forest] : [],
                [model]
            )
        );

        if (model.Sound("ratio", ("term", "child-died")) is { } death && Prose.Excludes(death.Estimate, 1))
        {
            draft.Findings.Add(
                (
                    5,
                    $"After a child dies, its mother's monthly chance of a next birth is {Prose.WithLimits(death)} times what it is while the child lives."
                )
            );
        }
    }
}
