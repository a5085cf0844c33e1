namespace Birthspan;

/// <summary>
/// A population, and the survey taken of it. A new one is the default scenario, of high and slowly falling fertility.
/// </summary>
/// <remarks>
/// A mean with a standard deviation of 0 is a constant. Change a scenario with a <c>with</c> expression.
/// </remarks>
public sealed record Scenario
{
    /// <summary>The names that <see cref="Named"/> knows.</summary>
    public static IReadOnlyList<string> Names { get; } = ["default", "bare", "shukla", "interior", "sehgal"];

    /// <summary>Whether conceptions happen month by month or at any moment.</summary>
    public SimulationClock Clock { get; init; }

    /// <summary>The month in which every woman is interviewed.</summary>
    public CenturyMonth Interview { get; init; } = CenturyMonth.Of(2020, 6);

    /// <summary>
    /// The youngest and oldest ages at interview, in completed years. Every month of age is equally likely.
    /// </summary>
    public (int From, int To) Ages { get; init; } = (15, 49);

    /// <summary>The age at first union in years: 12 plus a gamma variate.</summary>
    public (double Mean, double Sd) UnionAge { get; init; } = (19, 3.5);

    /// <summary>
    /// The months from union to interview, if they are the same for everyone. It replaces <see cref="Ages"/>.
    /// </summary>
    public int? Duration { get; init; }

    /// <summary>The monthly chance (or rate) of conception: a beta variate, drawn once for each woman.</summary>
    public (double Mean, double Sd) Fecundability { get; init; } = (0.1, 0.05);

    /// <summary>
    /// Classes of women. If there are any, they replace <see cref="Fecundability"/> and <see cref="Amenorrhoea"/>.
    /// </summary>
    public IReadOnlyList<FertilityClass> Classes { get; init; } = [];

    /// <summary>The ages between which fecundability falls in a straight line to 0; null if it never does.</summary>
    public (double From, double To)? Decline { get; init; } = (30, 50);

    /// <summary>The chance that a conception does not end in a live birth.</summary>
    public double Loss { get; init; } = 0.15;

    /// <summary>The months for which a lost conception takes her out of risk.</summary>
    public int LossMonths { get; init; } = 4;

    /// <summary>The months from conception to birth.</summary>
    public int Gestation { get; init; } = 9;

    /// <summary>The months without risk after a birth: a gamma variate, drawn for each birth.</summary>
    public (double Mean, double Sd) Amenorrhoea { get; init; } = (11, 6);

    /// <summary>The chance that a child dies in its first year, which ends amenorrhoea a month later at most.</summary>
    public double InfantDeath { get; init; } = 0.06;

    /// <summary>The share of women who are never fertile.</summary>
    public double Sterile { get; init; } = 0.03;

    /// <summary>The ages between which the others become sterile, uniformly; null if they never do.</summary>
    public (double From, double To)? SterileAges { get; init; } = (35, 50);

    /// <summary>
    /// The chance of stopping for good after the first birth, the second, and so on. The last one repeats.
    /// </summary>
    public IReadOnlyList<double> Stopping { get; init; } = [0.01, 0.04, 0.07, 0.1];

    /// <summary>The share of women who take up contraception.</summary>
    public double Users { get; init; } = 0.25;

    /// <summary>The share of a user's fecundability that contraception removes.</summary>
    public double Effectiveness { get; init; } = 0.8;

    /// <summary>The months after union at which users begin.</summary>
    public int UseFrom { get; init; } = 60;

    /// <summary>The factor on everyone's fecundability once the trend has run its course.</summary>
    public double Trend { get; init; } = 0.8;

    /// <summary>The months before the interview between which the factor moves from 1 to <see cref="Trend"/>.</summary>
    public (int From, int To) TrendMonths { get; init; } = (180, 0);

    /// <summary>
    /// The number of strata. Clusters are dealt to them in turn, and those with even numbers are rural.
    /// </summary>
    public int Strata { get; init; } = 10;

    /// <summary>The number of clusters. Women are dealt to them in turn.</summary>
    public int Clusters { get; init; } = 200;

    /// <summary>
    /// The standard deviation of the logarithm of a cluster's factor on fecundability, whose mean is 1.
    /// </summary>
    public double ClusterSd { get; init; } = 0.15;

    /// <summary>The factor on rural women's fecundability.</summary>
    public double RuralFactor { get; init; } = 1.2;

    /// <summary>A rural woman's weight over an urban woman's.</summary>
    public double RuralWeight { get; init; } = 2;

    /// <summary>The chance that a birth is reported as a whole number of years before the interview.</summary>
    public double Heaping { get; init; } = 0.1;

    private static Scenario Bare =>
        new()
        {
            UnionAge = (15, 0),
            Fecundability = (0.1, 0),
            Decline = null,
            Loss = 0,
            Amenorrhoea = (5, 0),
            InfantDeath = 0,
            Sterile = 0,
            SterileAges = null,
            Stopping = [0],
            Users = 0,
            Effectiveness = 0,
            UseFrom = 0,
            Trend = 1,
            ClusterSd = 0,
            RuralFactor = 1,
            RuralWeight = 1,
            Heaping = 0,
        };

    /// <summary>The first row of Table 1 of Shukla, Tiwari and Yadava, in months.</summary>
    private static Scenario Shukla =>
        Bare with
        {
            Clock = SimulationClock.Continuous,
            Duration = 300,
            Classes =
            [
                new(Rate: 1.0 / 24, DeadTime: 12, Share: 0.2),
                new(Rate: 1.0 / 24, DeadTime: 15, Share: 0.2),
                new(Rate: 1.0 / 12, DeadTime: 12, Share: 0.3),
                new(Rate: 1.0 / 12, DeadTime: 15, Share: 0.3),
            ],
        };

    /// <summary>The interior-interval model, with a window from 10 to 20 years after union.</summary>
    private static Scenario Interior =>
        Bare with
        {
            Clock = SimulationClock.Continuous,
            Duration = 240,
            Fecundability = (0.08, 0),
            Amenorrhoea = (6, 0),
            Users = 0.4,
            Effectiveness = 0.7,
            UseFrom = 120,
        };

    /// <summary>
    /// The default scenario; <c>bare</c>, in which all women are alike and nothing changes; or the assumptions of one
    /// paper.
    /// </summary>
    /// <exception cref="UsageException">The name is not one of <see cref="Names"/>.</exception>
    public static Scenario Named(string name) =>
        name?.ToLowerInvariant() switch
        {
            "default" => new Scenario(),
            "bare" => Bare,
            "shukla" => Shukla,
            "interior" => Interior,
            "sehgal" => Bare with { Duration = 240 },
            _ => throw new UsageException(
                id: "unknown-scenario",
                place: Mention.Option("scenario"),
                cause: $"there is no scenario named {name}",
                remedy: $"{Wording.Suggest(name ?? "", Names)}The scenarios are {Wording.List(Names)}."
            ),
        };
}

/// <summary>How time passes in a simulation.</summary>
public enum SimulationClock
{
    /// <summary>In whole months; fecundability is a chance.</summary>
    Monthly,

    /// <summary>Continuously; fecundability is a rate, and dates are rounded down when they are reported.</summary>
    Continuous,
}
