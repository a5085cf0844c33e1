namespace Birthspan.Reports;

/// <summary>The differentials taken together, in a Cox model.</summary>
internal static class HazardSection
{
    private const int MostGroups = 12;
    private const int MostVariables = 6;
    private const string Order = "order";
    private const string Age = "age-at-start";
    private const string Period = "period";
    private const string Death = "child-died";
    private const string AfterDeath = "After the child's death";

    /// <summary>The variables that every model has.</summary>
    private static readonly string[] Controlled = [Order, Age, Period];

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.Hazards,
            "Who waits longer, other things being equal",
            "A hazard ratio compares the monthly chance of a next birth between two groups that are alike in the "
                + "model's other variables. Above 1, the next birth comes sooner or more often. "
                + "It is an average over the interval."
        );
        var variables = VariablesOf(draft);
        string[] controls = ControlsOf(draft);
        if (draft.Try(ModelOf(draft, variables, controls)) is not { } model)
        {
            return;
        }

        var ratios = model.Rows.Of(HazardMeasures.Ratio);
        var table = new Grid("Comparison").Add(
            model.Rows.Naming("term", Comparison),
            HazardMeasures.Ratio,
            ComparisonMeasures.PValue
        );
        var groupNames = GroupNamesOf([.. variables, .. controls.Select(draft.GroupsOf)]);
        var plotted = ratios
            .Sound()
            .Naming("term", term => groupNames.GetValueOrDefault(term.Code) ?? Comparison(term));
        var chart = SpacingDisplays.HazardRatios.Chart(
            "Hazard ratios against each variable's first group, on a logarithmic scale; small groups are left out",
            plotted
        );
        string title = $"Hazard ratios of the next birth, from one Cox model of {draft.AllOrders}";
        string note =
            $"A Cox model estimates all the ratios together. {Terms.Order} "
            + "Each p-value tests one comparison alone, and among many some are small by chance. "
            + Prose.LeftOut(model.Table.LeftOut);
        Chart[] charts = plotted.Count() <= Chart.MostCategories ? [chart] : [];
        draft.Show(new Exhibit(title, table, charts, [model]) { Note = note.Trim() });
        Conclude(draft, model.Rows);

        var ofDeath = model.Rows.At("term", Death);
        if (draft.Judge(ofDeath) == TestOutcome.Difference && ofDeath.Quotable(HazardMeasures.Ratio) is { } death)
        {
            draft.Find(
                Topic.Change,
                id: "sooner-or-later-after-death",
                $"After a child dies, its mother's monthly chance of a next birth is {Prose.WithLimits(death)} "
                    + $"times what it is while the child lives."
            );
        }
    }

    private static void Conclude(Draft draft, Slice model)
    {
        var terms = model.Of(HazardMeasures.Ratio).KeysOf("term");
        var outcomes = terms.Select(term => draft.Judge(model.At("term", term.Code))).ToList();
        int tested = outcomes.Count(outcome => outcome != TestOutcome.Untested);
        int clear = outcomes.Count(outcome => outcome == TestOutcome.Difference);
        if (tested > 0)
        {
            draft.Conclude(
                id: "comparisons-in-model",
                $"With the other variables held equal, there is a clear difference in {clear} of "
                    + $"{Wording.Count(tested, "comparison", "comparisons")} that could be tested."
            );
        }
    }

    /// <summary>The report's variables that the model can take. The section says which it cannot.</summary>
    private static VariableGroups[] VariablesOf(Draft draft)
    {
        var asked = draft.Variables.Where(variable => !Controlled.Any(variable.IsNamed)).ToList();
        if (draft.Facts.HasChildDeaths && asked.Find(variable => variable.IsNamed("preceding-alive")) is { } alive)
        {
            asked.Remove(alive);
            draft.Omit(
                "ratios for preceding-alive",
                id: "death-in-model",
                cause: $"the model has the child's death, from the month in which it happened"
            );
        }

        VariableGroups[] taken = [.. asked.Where(variable => variable.Count <= MostGroups).Take(MostVariables)];
        string[] left = [.. asked.Except(taken).Select(variable => variable.Name)];
        if (left.Length > 0)
        {
            draft.Omit(
                $"ratios for {Wording.List(left)}",
                id: "too-many-for-the-model",
                cause: $"this model takes up to {MostVariables} variables of up to {MostGroups} groups, "
                    + $"and {Mention.Command("hazards")} any"
            );
        }

        return taken;
    }

    /// <summary>
    /// Order rises with age, and early years hold only young women. With wider ages, or without period, the ratios of
    /// order take up the effects of both.
    /// </summary>
    private static string[] ControlsOf(Draft draft)
    {
        string[] ages = draft.Facts.HasAgesAtStart ? [$"{Age}:20,25,30,35,40"] : [];
        int[] years = draft.Facts.PeriodCuts();
        return years.Length == 0 ? [Order, .. ages] : [Order, .. ages, $"{Period}:{string.Join(',', years)}"];
    }

    private static Question ModelOf(Draft draft, VariableGroups[] variables, string[] controls)
    {
        List<string> covariates = [.. variables.Select(variable => variable.Typed), .. controls];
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
        term.Code == Death ? $"{AfterDeath} vs before" : Prose.Capital(InWords(term.ToString()));

    private static string InWords(string term) =>
        term.StartsWith($"{Age}:", StringComparison.Ordinal) ? $"Mother's age{term[Age.Length..]}" : term;

    /// <summary>Each term's group alone, by the term's code: "Education: primary".</summary>
    private static Dictionary<string, string> GroupNamesOf(VariableGroups[] variables)
    {
        var names = new Dictionary<string, string> { [Death] = AfterDeath };
        foreach (var variable in variables)
        {
            foreach (var group in variable.Keys)
            {
                names[variable.TermOf(group)] = Prose.Capital(InWords($"{variable.Name}: {group}"));
            }
        }

        return names;
    }
}
