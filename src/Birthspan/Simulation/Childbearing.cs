namespace Birthspan;

/// <summary>A simulated woman's round of conception, pregnancy, birth and amenorrhoea.</summary>
internal sealed class Childbearing(Scenario scenario, Shift shift)
{
    private const double ShareOfBoys = 0.512;
    private const int MonthsOfInfancy = 12;

    private readonly double[] stopping = [.. scenario.Stopping];
    private readonly int interview = scenario.Interview.Code;
    private readonly bool isMonthly = scenario.Clock == SimulationClock.Monthly;

    /// <summary>On the monthly clock, the earliest conception is in the month after she comes to be at risk.</summary>
    private int Delay => isMonthly ? 1 : 0;

    /// <summary>The interview is in the middle of its month.</summary>
    private double MomentOfInterview => interview + 0.5;

    /// <summary>Adds a woman's children to a list, from her union until she stops or can conceive no more.</summary>
    /// <param name="woman">Her counts of children, and her state at the interview, are filled in.</param>
    /// <param name="risk">Her fecundability through life.</param>
    /// <param name="amenorrhoea">The distribution of her months without risk after a birth.</param>
    /// <param name="luck">Her stream, from which each conception takes a branch.</param>
    /// <param name="children">The children of her batch.</param>
    public void Bear(
        ref Life woman,
        in Risk risk,
        (double Mean, double Sd) amenorrhoea,
        Draws luck,
        List<Child> children
    )
    {
        double atRiskFrom = woman.Union + Delay;
        for (int conception = 0; ; conception++)
        {
            var draws = luck.Branch(conception);
            if (NextConception(risk, atRiskFrom, draws.Uniform()) is not { } conceived)
            {
                return;
            }

            if (draws.Happens(scenario.Loss * shift.On(Determinant.Loss, conceived)))
            {
                atRiskFrom = conceived + scenario.LossMonths + Delay;
                continue;
            }

            double born = conceived + scenario.Gestation;
            int? ageAtDeath = InfantDeath(born, ref draws);
            children.Add(ChildBorn(born, ageAtDeath, ref draws));
            woman.Children++;

            bool stops = draws.Happens(ChanceOfStopping(woman.Children, born));
            double resumed = born + MonthsOfRest(born, ageAtDeath, draws.Gamma(amenorrhoea.Mean, amenorrhoea.Sd));
            if (born <= MomentOfInterview)
            {
                woman.Reported++;
                woman.IsAmenorrhoeic = resumed > MomentOfInterview;
            }

            if (stops)
            {
                return;
            }

            atRiskFrom = resumed + Delay;
        }
    }

    private double? NextConception(in Risk risk, double from, double draw) =>
        isMonthly ? risk.FirstMonth((int)from, draw) : risk.FirstMoment(from, draw);

    /// <summary>The child's completed months at death; null if it lives through its first year.</summary>
    private int? InfantDeath(double born, ref Draws draws)
    {
        int age = draws.Below(MonthsOfInfancy);
        bool dies = draws.Happens(scenario.InfantDeath * shift.On(Determinant.InfantDeath, born));
        return dies ? age : null;
    }

    private Child ChildBorn(double born, int? ageAtDeath, ref Draws draws)
    {
        int date = (int)Math.Floor(born);
        bool isDeadAtInterview = date + ageAtDeath <= interview;
        return new Child
        {
            Date = date,
            ReportedDate = date,
            IsBoy = draws.Happens(ShareOfBoys),
            IsRounded = draws.Happens(scenario.Heaping),
            AgeAtDeath = (short)(isDeadAtInterview ? ageAtDeath!.Value : Child.Alive),
        };
    }

    private double ChanceOfStopping(int parity, double born) =>
        stopping[Math.Min(parity, stopping.Length) - 1] * shift.On(Determinant.Stopping, born);

    /// <summary>Her amenorrhoea, which a child's death ends a month later at most.</summary>
    private double MonthsOfRest(double born, int? ageAtDeath, double drawn)
    {
        double months = drawn * shift.On(Determinant.Amenorrhoea, born);
        if (isMonthly)
        {
            months = Math.Floor(months + 0.5);
        }

        return ageAtDeath is { } age ? Math.Min(months, age + 1) : months;
    }
}
