namespace Birthspan;

/// <summary>Takes one woman from her union to the later of the interview and age 50.</summary>
/// <remarks>
/// Her traits and each of her conceptions have streams of their own. So when a <see cref="Shift"/> alters one event,
/// the later ones still meet the same luck, and two surveys differ by little more than the shift's effect.
/// </remarks>
internal sealed class LifeCourse
{
    private const double ShareOfBoys = 0.512;
    private const int Age50 = 50 * 12;
    private const int ShortestHeapedGap = 9;

    private readonly Scenario scenario;
    private readonly Shift shift;
    private readonly Draws seed;
    private readonly FertilityClass[] classes;
    private readonly double[] stopping;
    private readonly double totalShare;
    private readonly double urbanWeight;
    private readonly int interview;
    private readonly bool isMonthly;

    public LifeCourse(SimulationOptions options, Shift shift)
    {
        scenario = options.Scenario;
        this.shift = shift;
        seed = new((ulong)options.Seed);
        classes = [.. scenario.Classes];
        stopping = [.. scenario.Stopping];
        totalShare = classes.Sum(one => one.Share);
        interview = scenario.Interview.Code;
        isMonthly = scenario.Clock == SimulationClock.Monthly;

        int rural = 0;
        for (int cluster = 0; cluster < scenario.Clusters; cluster++)
        {
            int size = (options.Women / scenario.Clusters) + (cluster < options.Women % scenario.Clusters ? 1 : 0);
            rural += cluster % scenario.Strata % 2 == 1 ? size : 0;
        }

        urbanWeight = options.Women / (options.Women - rural + (rural * scenario.RuralWeight));
    }

    /// <summary>Adds the woman with this number, counted from 1.</summary>
    public void Add(int number, Lives lives)
    {
        var woman = new Life
        {
            Number = number,
            Interview = interview,
            Cluster = ((number - 1) % scenario.Clusters) + 1,
            FirstChild = lives.Children.Count,
        };
        woman.Stratum = ((woman.Cluster - 1) % scenario.Strata) + 1;
        woman.Weight = urbanWeight * (woman.IsRural ? scenario.RuralWeight : 1);
        var place = seed.Branch(woman.Cluster);
        var draws = place.Branch(number);

        double ageDraw = draws.Uniform(),
            classDraw = draws.Uniform(),
            onsetDraw = draws.Uniform();
        bool isSterile = draws.Uniform() < scenario.Sterile;
        woman.IsUser = draws.Uniform() < scenario.Users;
        double unionYears =
            ScenarioRules.YoungestUnion
            + draws.Gamma(scenario.UnionAge.Mean - ScenarioRules.YoungestUnion, scenario.UnionAge.Sd);
        int unionAge = (int)((12 * unionYears) + 0.5),
            monthsOfAge = 12 * (scenario.Ages.To - scenario.Ages.From + 1);
        woman.Born =
            interview - (scenario.Duration + unionAge ?? (12 * scenario.Ages.From) + (int)(ageDraw * monthsOfAge));
        woman.Union = woman.Born + unionAge;

        var amenorrhoea = scenario.Amenorrhoea;
        if (classes.Length > 0)
        {
            var own = ClassAt(classDraw * totalShare);
            (woman.Fecundability, amenorrhoea) = (own.Rate, (own.DeadTime - scenario.Gestation, 0));
        }
        else
        {
            woman.Fecundability = draws.Beta(scenario.Fecundability.Mean, scenario.Fecundability.Sd);
        }

        if (!isSterile)
        {
            double sd = scenario.ClusterSd,
                clusterFactor = sd > 0 ? PortableMath.Exp((sd * place.Normal()) - (sd * sd / 2)) : 1;
            double level = woman.Fecundability * clusterFactor * (woman.IsRural ? scenario.RuralFactor : 1);
            Bear(ref woman, RiskOf(woman, level, onsetDraw), amenorrhoea, draws, lives.Children);
            Heap(woman, lives.ReportedBy(woman));
        }

        lives.Women.Add(woman);
    }

    private FertilityClass ClassAt(double share)
    {
        int at = 0;
        while (at < classes.Length - 1 && (share -= classes[at].Share) >= 0)
        {
            at++;
        }

        return classes[at];
    }

    private Risk RiskOf(in Life woman, double level, double onsetDraw)
    {
        double end = Math.Max(interview + 1, woman.Born + Age50) - scenario.Gestation;
        if (scenario.SterileAges is var (youngest, oldest))
        {
            end = Math.Min(end, woman.Born + (12 * (youngest + (onsetDraw * (oldest - youngest)))));
        }

        return new(
            level,
            scenario.Decline is var (from, to) ? new(woman.Born + (12 * from), woman.Born + (12 * to), 0) : Ramp.Flat,
            woman.IsUser ? Ramp.Step(woman.Union + scenario.UseFrom, 1 - scenario.Effectiveness) : Ramp.Flat,
            new(interview - scenario.TrendMonths.From, interview - scenario.TrendMonths.To, scenario.Trend),
            shift.Of == Determinant.Fecundability ? Ramp.Step(shift.From, shift.Factor) : Ramp.Flat,
            (int)Math.Ceiling(end)
        );
    }

    private void Bear(
        ref Life woman,
        in Risk risk,
        (double Mean, double Sd) amenorrhoea,
        Draws luck,
        List<Child> children
    )
    {
        // On the monthly clock the earliest conception is in the month after she comes to be at risk.
        int step = isMonthly ? 1 : 0;
        double time = woman.Union + step;
        for (int conception = 0; ; conception++)
        {
            var draws = luck.Branch(conception);
            if (
                (isMonthly ? risk.FirstMonth((int)time, draws.Uniform()) : risk.FirstMoment(time, draws.Uniform()))
                is not { } conceived
            )
            {
                return;
            }

            if (draws.Uniform() < scenario.Loss * shift.On(Determinant.Loss, conceived))
            {
                time = conceived + scenario.LossMonths + step;
                continue;
            }

            double born = conceived + scenario.Gestation;
            int date = (int)Math.Floor(born),
                ageAtDeath = draws.Below(12);
            bool dies = draws.Uniform() < scenario.InfantDeath * shift.On(Determinant.InfantDeath, born);
            children.Add(
                new()
                {
                    Date = date,
                    ReportedDate = date,
                    IsBoy = draws.Uniform() < ShareOfBoys,
                    IsRounded = draws.Uniform() < scenario.Heaping,
                    AgeAtDeath = (short)(dies && date + ageAtDeath <= interview ? ageAtDeath : Child.Alive),
                }
            );
            bool stops =
                draws.Uniform()
                < stopping[Math.Min(woman.Children++, stopping.Length - 1)] * shift.On(Determinant.Stopping, born);
            double rest = draws.Gamma(amenorrhoea.Mean, amenorrhoea.Sd) * shift.On(Determinant.Amenorrhoea, born);
            rest = isMonthly ? Math.Floor(rest + 0.5) : rest;
            double resumed = born + (dies ? Math.Min(rest, ageAtDeath + 1) : rest);
            if (born <= interview + 0.5)
            {
                woman.Reported++;
                woman.IsAmenorrhoeic = resumed > interview + 0.5;
            }

            if (stops)
            {
                return;
            }

            time = resumed + step;
        }
    }

    private void Heap(in Life woman, Span<Child> reported)
    {
        for (int at = 0; at < reported.Length; at++)
        {
            int rounded = interview - (12 * ((interview - reported[at].Date + 6) / 12));
            if (
                reported[at].IsRounded
                && rounded - (at == 0 ? woman.Union : reported[at - 1].ReportedDate) >= ShortestHeapedGap
                && (at == reported.Length - 1 || reported[at + 1].Date - rounded >= ShortestHeapedGap)
            )
            {
                reported[at].ReportedDate = rounded;
            }
        }
    }
}
