namespace Birthspan;

/// <summary>Draws one woman's traits, and takes her from her union to the later of the interview and age 50.</summary>
/// <remarks>
/// Her traits and each of her conceptions have streams of their own. So when a <see cref="Shift"/> alters one event,
/// the later ones still meet the same luck, and two surveys differ by little more than the shift's effect. The order
/// of the draws from a stream is part of what a seed means.
/// </remarks>
internal sealed class LifeCourse
{
    private const int Age50 = 50 * 12;

    private readonly Scenario scenario;
    private readonly Shift shift;
    private readonly Draws seed;
    private readonly Childbearing childbearing;
    private readonly FertilityClass[] classes;
    private readonly double totalShare;
    private readonly double urbanWeight;
    private readonly int interview;

    public LifeCourse(SimulationOptions options, Shift shift)
    {
        scenario = options.Scenario;
        this.shift = shift;
        seed = new Draws((ulong)options.Seed);
        childbearing = new Childbearing(scenario, shift);
        classes = [.. scenario.Classes];
        totalShare = classes.Sum(one => one.Share);
        interview = scenario.Interview.Code;
        urbanWeight = UrbanWeight(options.Women);
    }

    /// <summary>Adds the woman with this number, counted from 1.</summary>
    public void Add(int number, Lives lives)
    {
        var woman = Sampled(number);
        woman.FirstChild = lives.Children.Count;
        var clusterDraws = seed.Branch(woman.Cluster);
        var draws = clusterDraws.Branch(number);

        // These are drawn whether or not the scenario uses them, so that the later draws stay the same.
        double ageDraw = draws.Uniform();
        double classDraw = draws.Uniform();
        double onsetDraw = draws.Uniform();
        bool isSterile = draws.Happens(scenario.Sterile);
        woman.IsUser = draws.Happens(scenario.Users);

        int ageAtUnion = AgeAtUnion(ref draws);
        woman.Born = interview - AgeAtInterview(ageAtUnion, ageDraw);
        woman.Union = woman.Born + ageAtUnion;

        var amenorrhoea = scenario.Amenorrhoea;
        if (classes.Length > 0)
        {
            var own = ClassAt(classDraw * totalShare);
            woman.Fecundability = own.Rate;
            amenorrhoea = (Mean: own.DeadTime - scenario.Gestation, Sd: 0);
        }
        else
        {
            woman.Fecundability = draws.Beta(scenario.Fecundability.Mean, scenario.Fecundability.Sd);
        }

        if (!isSterile)
        {
            var risk = RiskOf(woman, ClusterFactor(clusterDraws), onsetDraw);
            childbearing.Bear(ref woman, risk, amenorrhoea, draws, lives.Children);
            Heaping.RoundDates(woman, lives.ReportedBy(woman));
        }

        lives.Women.Add(woman);
    }

    /// <summary>The weight of an urban woman, such that the mean of all the weights is 1.</summary>
    private double UrbanWeight(int women)
    {
        int rural = 0;
        for (int cluster = 1; cluster <= scenario.Clusters; cluster++)
        {
            if (Life.IsRuralStratum(StratumOf(cluster)))
            {
                bool hasOneMore = cluster <= women % scenario.Clusters;
                rural += (women / scenario.Clusters) + (hasOneMore ? 1 : 0);
            }
        }

        return women / (women - rural + (rural * scenario.RuralWeight));
    }

    private int StratumOf(int cluster) => ((cluster - 1) % scenario.Strata) + 1;

    /// <summary>A woman with only her place in the design. Women are dealt to the clusters in turn.</summary>
    private Life Sampled(int number)
    {
        int cluster = ((number - 1) % scenario.Clusters) + 1;
        int stratum = StratumOf(cluster);
        return new Life
        {
            Number = number,
            Cluster = cluster,
            Stratum = stratum,
            Weight = urbanWeight * (Life.IsRuralStratum(stratum) ? scenario.RuralWeight : 1),
            Interview = interview,
        };
    }

    /// <summary>To the nearest month.</summary>
    private int AgeAtUnion(ref Draws draws)
    {
        double meanWait = scenario.UnionAge.Mean - ScenarioRules.YoungestUnion;
        double years = ScenarioRules.YoungestUnion + draws.Gamma(meanWait, scenario.UnionAge.Sd);
        return (int)((12 * years) + 0.5);
    }

    /// <summary>In months.</summary>
    private int AgeAtInterview(int ageAtUnion, double draw)
    {
        if (scenario.Duration is { } duration)
        {
            return ageAtUnion + duration;
        }

        int monthsOfAge = 12 * (scenario.Ages.To - scenario.Ages.From + 1);
        return (12 * scenario.Ages.From) + (int)(draw * monthsOfAge);
    }

    /// <summary>The class at a point along the classes' shares, laid end to end.</summary>
    private FertilityClass ClassAt(double point)
    {
        foreach (var one in classes)
        {
            point -= one.Share;
            if (point < 0)
            {
                return one;
            }
        }

        return classes[^1];
    }

    /// <summary>A log-normal factor with a mean of 1. Every woman of a cluster draws the same one.</summary>
    private double ClusterFactor(Draws clusterDraws)
    {
        double sd = scenario.ClusterSd;
        return sd > 0 ? PortableMath.Exp((sd * clusterDraws.Normal()) - (sd * sd / 2)) : 1;
    }

    private Risk RiskOf(in Life woman, double clusterFactor, double onsetDraw)
    {
        double level = woman.Fecundability * clusterFactor * (woman.IsRural ? scenario.RuralFactor : 1);

        var decline = Ramp.Flat;
        if (scenario.Decline is { } ages)
        {
            decline = new Ramp(woman.Born + (12 * ages.From), woman.Born + (12 * ages.To), last: 0);
        }

        var use = woman.IsUser ? Ramp.Step(woman.Union + scenario.UseFrom, 1 - scenario.Effectiveness) : Ramp.Flat;
        var trend = new Ramp(
            interview - scenario.TrendMonths.From,
            interview - scenario.TrendMonths.To,
            scenario.Trend
        );
        var change = shift.Of == Determinant.Fecundability ? Ramp.Step(shift.From, shift.Factor) : Ramp.Flat;
        return new Risk(level, decline, use, trend, change, EndOfRisk(woman, onsetDraw));
    }

    /// <summary>The month in which she becomes sterile, or in which a birth would come too late to follow.</summary>
    private int EndOfRisk(in Life woman, double onsetDraw)
    {
        double end = Math.Max(interview + 1, woman.Born + Age50) - scenario.Gestation;
        if (scenario.SterileAges is { } ages)
        {
            double ageAtOnset = ages.From + (onsetDraw * (ages.To - ages.From));
            end = Math.Min(end, woman.Born + (12 * ageAtOnset));
        }

        return (int)Math.Ceiling(end);
    }
}
