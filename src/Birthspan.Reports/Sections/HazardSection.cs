namespace Birthspan.Reports;

/// <summary>The differentials taken together, in a Cox model.</summary>
internal static class HazardSection
{
    private const int MostGroups = 12;
    private const int MostVariables = 6;
    private const string Order = "order";
    private const string Age = "age-at-start";
    private const string Death = "child-died";
    private const string AfterDeath = "After the child's death";

    /// <summary>The covariates that every model has.</summary>
    private static readonly string[] Controls = [Order, $"{Age}:20,30"];

    public static void Write(Draft draft)
    {
        draft.Begin(
            "Who waits longer, other things being equal",
            "A hazard ratio compares the monthly chance of a next birth between two groups that are alike in the "
                + "model's other variables. Above 1, the next birth comes sooner or more often. "
                + "It is an average over the interval."
        );
        var variables = VariablesOf(draft);
        if (draft.Try(ModelOf(draft, variables)) is not { } model)
        {
            return;
        }

        var ratios = model.Rows.Of(HazardMeasures.Ratio);
        var table = new Grid("Comparison").Add(ratios.Naming("term", Comparison), HazardMeasures.Ratio);
        var groupNames = GroupNamesOf([.. variables, .. Controls.Select(draft.GroupsOf)]);
        var plotted = ratios
            .Sound()
            .Naming("term", term => groupNames.GetValueOrDefault(term.Code) ?? Comparison(term));
        var chart = SpacingDisplays.HazardRatios.Chart(
            "Hazard ratios against each variable's first group, on a logarithmic scale; small groups are left out",
            plotted
        );
        string title = $"Hazard ratios of the next birth, from one Cox model of {draft.AllOrders}";
        draft.Show(new Exhibit(title, table, plotted.Count() <= Chart.MostCategories ? [chart] : [], [model]));

        if (ratios.At("term", Death).Quotable(HazardMeasures.Ratio) is { } death && Prose.Excludes(death.Estimate, 1))
        {
            draft.Find(
                Topic.Change,
                $"After a child dies, its mother's monthly chance of a next birth is {Prose.WithLimits(death)} "
                    + "times what it is while the child lives."
            );
        }
    }

    /// <summary>The report's variables that the model can take. The section says which it cannot.</summary>
    private static VariableGroups[] VariablesOf(Draft draft)
    {
        var asked = draft.Variables.Where(variable => !variable.IsNamed(Order) && !variable.IsNamed(Age)).ToList();
        if (draft.Facts.HasChildDeaths && asked.Find(variable => variable.IsNamed("preceding-alive")) is { } alive)
        {
            asked.Remove(alive);
            draft.Omit(
                "ratios for preceding-alive",
                cause: "the model has the child's death, from the month in which it happened"
            );
        }

        VariableGroups[] taken = [.. asked.Where(variable => variable.Count <= MostGroups).Take(MostVariables)];
        string[] left = [.. asked.Except(taken).Select(variable => variable.Name)];
        if (left.Length > 0)
        {
            draft.Omit(
                $"ratios for {Wording.List(left)}",
                cause: $"this model takes up to {MostVariables} variables of up to {MostGroups} groups, "
                    + "and the command hazards any"
            );
        }

        return taken;
    }

    private static Question ModelOf(Draft draft, VariableGroups[] variables)
    {
        List<string> covariates = [.. variables.Select(variable => variable.Typed), .. Controls];
        if (draft.Facts.HasChildDeaths)
        {
            covariates.Add(Death);
        }

        // A column of plain numbers would be taken as a quantity. Naming its first group makes it a factor.
        string[] references =
        [
            .. variables
                .Where(variable => variable.IsPlainNumbers)
                .Select(variable => variable.TermOf(variable.Keys[0])),
        ];
        var request = new Request("hazards").WithItems("covariates", covariates).WithItems("reference", references);
        return new Question("hazard ratios", request) { Covariates = variables };
    }

    /// <summary>A term with what it is compared against: "Education: primary vs no education".</summary>
    private static string Comparison(Key term) =>
        term.Code == Death ? $"{AfterDeath} vs before" : InWords(term.ToString());

    /// <summary>Each term's group alone, by the term's code: "Education: primary".</summary>
    private static Dictionary<string, string> GroupNamesOf(VariableGroups[] variables)
    {
        var names = new Dictionary<string, string> { [Death] = AfterDeath };
        foreach (var variable in variables)
        {
            foreach (var group in variable.Keys)
            {
                names[variable.TermOf(group)] = InWords($"{variable.Name}: {group}");
            }
        }

        return names;
    }

    private static string InWords(string label) =>
        Prose.Capital(label.Replace(Age, "age at start", StringComparison.Ordinal));
}
