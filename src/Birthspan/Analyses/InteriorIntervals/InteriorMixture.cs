namespace Birthspan;

/// <summary>Users and others in one window, each with their part of the intervals of the ranks taken.</summary>
internal sealed class InteriorMixture
{
    /// <summary>With fewer intervals for each woman than this, ratios of them have lost their digits.</summary>
    private const double FewestIntervals = 1e-200;

    private readonly InteriorModelOptions options;
    private readonly WindowLaw users;
    private readonly WindowLaw others;
    private readonly int[] ranks;

    // What a total for one woman of each class is multiplied by, to make a mean for one interval.
    private readonly double weightOfUsers;
    private readonly double weightOfOthers;
    private readonly bool isEmpty;

    public InteriorMixture(InteriorModelOptions options)
    {
        this.options = options;
        others = new WindowLaw(options.Rate, Effectiveness: 0, options.DeadTime, options.Gestation, options.Window);
        users = others with { Effectiveness = options.Effectiveness };
        ranks = others.Ranks(options.Rank);

        double ofOneUser = ranks.Sum(rank => users.Moment(power: 0, rank));
        double ofOneOther = ranks.Sum(rank => others.Moment(power: 0, rank));
        Intervals = OverWomen(ofOneUser, ofOneOther);
        ShareFromUsers = options.Users * ofOneUser / Intervals;

        double divisorOfUsers = Intervals;
        double divisorOfOthers = Intervals;
        if (options.AsPrinted)
        {
            // The paper takes each class's own mean, and mixes those by the shares of women.
            ShareFromUsers = options.Users;
            divisorOfUsers = options.Users > 0 ? ofOneUser : 1;
            divisorOfOthers = ofOneOther;
        }

        weightOfUsers = options.Users / divisorOfUsers;
        weightOfOthers = (1 - options.Users) / divisorOfOthers;
        isEmpty = Math.Min(divisorOfUsers, divisorOfOthers) < FewestIntervals;
    }

    /// <summary>The mean number of intervals that a woman has.</summary>
    public double Intervals { get; }

    public double ShareFromUsers { get; }

    /// <summary>The most births that the window can hold.</summary>
    public static int MostBirths(InteriorModelOptions options) => (int)Math.Ceiling(options.Window / options.DeadTime);

    /// <summary>The shares of women with 0, 1, 2, … births in the window.</summary>
    public IEnumerable<double> SharesByBirths()
    {
        int most = MostBirths(options);
        return users.Shares(most).Zip(others.Shares(most), OverWomen);
    }

    /// <summary>The mean, over intervals, of a power of the wait: the length less the dead time.</summary>
    public double MomentOfWait(int power) => OverIntervals((law, rank) => law.Moment(power, rank));

    public double Density(double length) => OverIntervals((law, rank) => law.Density(length, rank));

    /// <summary>A figure about the intervals, which has no value if there are none.</summary>
    public Estimate IfAny(double figure) => isEmpty ? Estimate.None(Status.Empty) : Estimate.Exact(figure);

    private double OverWomen(double ofUser, double ofOther) =>
        (options.Users * ofUser) + ((1 - options.Users) * ofOther);

    private double OverIntervals(Func<WindowLaw, int, double> totalOfRank)
    {
        double ofOneUser = ranks.Sum(rank => totalOfRank(users, rank));
        double ofOneOther = ranks.Sum(rank => totalOfRank(others, rank));
        return (weightOfUsers * ofOneUser) + (weightOfOthers * ofOneOther);
    }
}
