namespace Birthspan.Reports;

/// <summary>The survival of children, by the interval before their birth.</summary>
internal static class SurvivalSection
{
    private const string Subject = "child survival";
    private const string Interval = "interval";
    private const string Shortest = "interval=0-23";

    private static readonly Question Rates = new("child mortality by interval", new Request("mortality"));

    private static readonly Question Model = new(
        "hazard ratios of a child's death",
        new Request("mortality")
            .WithTable("coefficients")
            .With("covariates", "interval:0,24,36,48,age-at-birth:0,20,35,birth-order")
            .With("reference", "interval=36-47")
    );

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.ChildSurvival,
            "Child survival",
            "These are deaths in the ten years before the survey, by the months from the previous birth to the child's "
                + "own. Children who are born soon after another may differ in more than that."
        );
        if (!ShortIntervalSection.HasInterval(draft, Subject) || draft.Try(Rates) is not { } rates)
        {
            return;
        }

        var rows = rates.Rows.Naming(Interval, NameOf);
        var columns = MortalityMeasures.Rates.Select(rate => new JournalColumn(rate.Label, rate) { StatesUnit = true });
        var table = new Grid("Interval before the birth").Add(rows, [.. columns]);
        var chart = StudyDisplays.Mortality.Chart(
            "Deaths by age 1 and by age 5; small groups are left out",
            rows.Sound()
        );
        const string Note =
            "Neonatal: in the first month. Postneonatal: in the rest of the first year. Infant: by age 1. "
            + "Child: from age 1 to 5, per 1,000 who reached age 1.";
        draft.Show(
            new Exhibit("Deaths per 1,000 births, by the interval before the birth", table, [chart], [rates])
            {
                Note = Note,
            }
        );
        if (draft.Try(Model) is { } model)
        {
            ShowModel(draft, model);
        }
    }

    private static string NameOf(Key group)
    {
        if (group == Key.Missing)
        {
            return "First birth";
        }

        return group == Key.All ? "All" : $"{group} months";
    }

    private static void ShowModel(Draft draft, Source model)
    {
        var ofInterval = model
            .Rows.Where(row => row.Keys[0].Code.StartsWith($"{Interval}=", StringComparison.Ordinal))
            .Naming("term", term => $"{term.Code[(Interval.Length + 1)..]} months");
        var table = new Grid("Interval").Add(ofInterval, HazardMeasures.Ratio, ComparisonMeasures.PValue);
        var chart = SpacingDisplays.HazardRatios.Chart(
            "Risk of death against an interval of 36-47 months, on a logarithmic scale",
            ofInterval.Sound()
        );
        const string Title =
            "Risk of death by age 5 against an interval of 36-47 months, at the same mother's age and birth order";
        const string Note =
            "A hazard ratio compares the monthly risk of dying with that of children born after 36 to 47 months. "
            + "Above 1, the risk is higher.";
        draft.Show(new Exhibit(Title, table, [chart], [model]) { Note = Note });
        Find(draft, model);
    }

    private static void Find(Draft draft, Source model)
    {
        var shortest = model.Rows.At("term", Shortest);
        var outcome = draft.Judge(shortest);
        if (outcome == TestOutcome.Untested || shortest.Quotable(HazardMeasures.Ratio) is not { } ratio)
        {
            return;
        }

        Phrase sentence =
            $"A child born under 24 months after the one before has {Prose.WithLimits(ratio)} times the monthly risk "
            + $"of dying before age 5 of one born after 36 to 47 months.";
        if (outcome == TestOutcome.NoClearDifference)
        {
            draft.Conclude(id: "survival-alike", $"Short intervals show no clear link with children's deaths.");
            draft.Remark(id: "survival-after-short-interval", sentence, model);
            return;
        }

        string often = ratio.Estimate.Value > 1 ? "more" : "less";
        draft.Conclude(id: "survival-differs", $"Children born after a short interval die {often} often.");
        draft.Find(Topic.ChildSurvival, id: "survival-after-short-interval", sentence, model);
    }
}
