namespace Birthspan;

/// <summary>The methods of the tables of child survival, in sentences for a paper.</summary>
internal static class MortalityMethods
{
    public static Message Associations { get; } =
        new(
            "spacing-and-survival",
            $"These are associations, not effects of spacing alone: a child's death shortens the next interval, "
                + $"deaths run in families, and a premature birth shortens its own interval."
        );

    public static Message NoDeaths { get; } = new("no-deaths-to-fit", $"No child died, so there is nothing to fit.");

    public static Message RiskOfBirths { get; } =
        new(
            "risk-of-births",
            $"As in the Guide to DHS Statistics (Croft and others 2018), a birth is at risk if the mother is under 18 "
                + $"or over 34, the interval is under 24 months, or the birth order is over 3.",
            Works.GuideToDhsStatistics
        );

    public static Message RiskRatio { get; } =
        new(
            "risk-ratio-defined",
            $"A risk ratio is the share of a category's children who have died, over that of those with no risk."
        );

    public static Message RiskOfWomen(bool knowsSterilised)
    {
        string sterilised = knowsSterilised
            ? "those who are sterilised have no risk"
            : "the survey does not say who is sterilised";
        return new Message(
            "risk-of-women",
            $"Women now in a union are classed by one more birth nine months after the interview; {sterilised}."
        );
    }

    public static Message[] Rates(int monthsBefore) =>
        [
            new(
                "synthetic-cohort",
                $"Rates chain the chances of dying in eight segments of age, in the {Wording.Count(monthsBefore)} "
                    + $"months before the month of interview, as in the Guide to DHS Statistics "
                    + $"(Croft and others 2018).",
                Works.GuideToDhsStatistics
            ),
            new(
                "rates-defined",
                $"Neonatal is the chance of dying in the first month, infant by age 1, child from 1 to 5, and "
                    + $"under-five by 5; postneonatal is infant less neonatal."
            ),
        ];

    public static Message Cox(DeathModel model) =>
        new(
            "cox-model-of-deaths",
            $"A proportional-hazards model (Cox 1972) of the age at death in months, with Efron's (1977) ties, is "
                + $"fitted to the children born in the {Wording.Count(model.MonthsBefore)} months before the month of "
                + $"interview, censored at the interview and at {Wording.Count(model.Months)} months of age.",
            Works.Cox1972,
            Works.Efron1977
        );
}
