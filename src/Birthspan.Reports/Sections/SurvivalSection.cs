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
            "Child survival by birth interval",
            "These are deaths in the ten years before the survey, by the months from the previous birth to the child's "
                + "own. They show an association: a death also shortens the next interval, and deaths run in families."
        );
        if (!ShortIntervalSection.HasInterval(draft, Subject) || draft.Try(Rates) is not { } rates)
        {
            return;
        }

        var rows = rates.Rows.Naming(Interval, NameOf);
        var table = new Grid("Months since the previous birth").Add(rows, [.. MortalityMeasures.Rates]);
        var chart = StudyDisplays.Mortality.Chart(
            "Deaths by age 1 and by age 5; small groups are left out",
            rows.Sound()
        );
        const string Note = "Neonatal: in the first month. Infant: by age 1. Child: from age 1 to 5.";
        draft.Show(
            new Exhibit("Deaths of children, by the interval before their birth", table, [chart], [rates])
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

        return group == Key.All ? "All" : group.ToString();
    }

    private static void ShowModel(Draft draft, Source model)
    {
        var ofInterval = model
            .Rows.Where(row => row.Keys[0].Code.StartsWith($"{Interval}=", StringComparison.Ordinal))
            .Naming("term", term => $"{term.Code[(Interval.Length + 1)..]} months");
        var table = new Grid("Interval").Add(ofInterval, HazardMeasures.Ratio, ComparisonMeasures.PValue);
        var chart = SpacingDisplays.HazardRatios.Chart(
            "Hazard ratios of death, on a logarithmic scale",
            ofInterval.Sound()
        );
        const string Title =
            "Risk of death by age 5 against an interval of 36-47 months, at the same mother's age and birth order";
        draft.Show(new Exhibit(Title, table, [chart], [model]));

        var shortest = model.Rows.At("term", Shortest);
        if (draft.Judge(shortest) == TestOutcome.Difference && shortest.Quotable(HazardMeasures.Ratio) is { } ratio)
        {
            draft.Find(
                Topic.ChildSurvival,
                id: "survival-after-short-interval",
                $"A child born under 24 months after the one before has {Prose.WithLimits(ratio)} times the risk of "
                    + $"dying by age 5 of one born after 36 to 47 months."
            );
        }
    }
}
