using static Birthspan.ModelInput;

namespace Birthspan;

/// <summary>The parameters of the interior-interval model. Times are in months, or all in any one other unit.</summary>
/// <param name="Rate">The conception rate without contraception.</param>
/// <param name="DeadTime">Gestation plus amenorrhoea.</param>
/// <param name="Window">The length of the window in which both ends of an interval must lie.</param>
public sealed record InteriorModelOptions(double Rate, double DeadTime, double Window)
{
    /// <summary>The share of women who use contraception from the window's opening.</summary>
    public double Users { get; init; }

    /// <summary>The share of a user's conception rate that contraception removes.</summary>
    public double Effectiveness { get; init; }

    /// <summary>The time from conception to birth.</summary>
    public double Gestation { get; init; } = 9;

    /// <summary>Rank i joins the window's i-th birth to the next; null takes every rank.</summary>
    public int? Rank { get; init; }

    /// <summary>Whether to mix users and others as the paper does, by their shares of women and not of intervals.</summary>
    public bool AsPrinted { get; init; }

    /// <summary>The lengths at which the density is given.</summary>
    public IReadOnlyList<double> Months { get; init; } = DefaultMonths;
}

/// <summary>Birth intervals that lie wholly inside a window in which some women use contraception.</summary>
public static class InteriorModel
{
    internal const string Assumptions =
        "A woman at risk conceives at a constant rate, every conception ends in a live birth, and she is at risk again a fixed dead time after conceiving. "
        + "The window opens long after union, and she stays in union until it closes. From its opening one share of the women, the users, conceive at a lower rate; pregnancies under way continue.";

    private const string Command = "model interior";
    private const double FewestIntervals = 1e-200;

    /// <summary>The mean and standard deviation of the interior intervals, their number, and the users' share of them.</summary>
    /// <exception cref="UsageException">A parameter is outside its limits.</exception>
    public static ResultTable Summary(InteriorModelOptions options)
    {
        var mixture = new Mixture(Checked(options));
        double Moment(int power) => mixture.Mean((law, rank) => law.Moment(power, rank));
        ResultRow Ratio(string statistic, double value) => new([], statistic, Unit.Number, mixture.Given(value));
        double wait = Moment(1);
        return Table(
            options,
            "summary",
            "Interior intervals under the model with contraception",
            [],
            [
                Ratio("mean", options.DeadTime + wait),
                Ratio("sd", Math.Sqrt(Moment(2) - (wait * wait))),
                Row("intervals-per-woman", mixture.Intervals),
                Ratio("share-from-users", mixture.ShareFromUsers),
            ]
        );
    }

    /// <summary>The density of the interior intervals.</summary>
    /// <exception cref="UsageException">A parameter is outside its limits.</exception>
    public static ResultTable Density(InteriorModelOptions options)
    {
        var mixture = new Mixture(Checked(options));
        return Table(
            options,
            "density",
            "Density of interior intervals under the model with contraception",
            [new("months")],
            DensityRows(options.Months, length => mixture.Given(mixture.Mean((law, rank) => law.Density(length, rank))))
        );
    }

    /// <summary>The shares of women by their number of births in the window.</summary>
    /// <exception cref="UsageException">A parameter is outside its limits.</exception>
    public static ResultTable Counts(InteriorModelOptions options)
    {
        var (users, others) = Laws(Checked(options));
        var shares = users
            .Shares(MostBirths(options))
            .Zip(others.Shares(MostBirths(options)), (user, other) =>
                (options.Users * user) + ((1 - options.Users) * other)
            );
        return Table(
            options with
            {
                AsPrinted = false,
            },
            "counts",
            "Women by births in the window, under the model with contraception",
            [new("births")],
            [.. shares.Select((share, births) => Row("share", share) with { Keys = [Key.Of(births)] })]
        );
    }

    private static int MostBirths(InteriorModelOptions options) => (int)Math.Ceiling(options.Window / options.DeadTime);

    private static (WindowLaw Users, WindowLaw Others) Laws(InteriorModelOptions options)
    {
        var others = new WindowLaw(options.Rate, 0, options.DeadTime, options.Gestation, options.Window);
        return (others with { Effectiveness = options.Effectiveness }, others);
    }

    private static ResultTable Table(
        InteriorModelOptions options,
        string name,
        string title,
        KeyColumn[] keys,
        List<ResultRow> rows
    ) =>
        new(Command, name, title, keys, rows)
        {
            Methods = Assumptions,
            Warnings = options.AsPrinted
                ?
                [
                    "The paper's equation 2.3 gives users their share of women. They have fewer intervals than the others, so this overstates their part.",
                ]
                : [],
        };

    private static InteriorModelOptions Checked(InteriorModelOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        Rate("--rate", options.Rate);
        PositiveTime("--dead-time", options.DeadTime);
        Span("--window", options.Window, "--dead-time", options.DeadTime, options.Gestation);
        Require(
            options.Window > options.DeadTime,
            "--window",
            options.Window,
            $"a window longer than the dead time, {Wording.Number(options.DeadTime)}: no interval fits a shorter one"
        );
        Share("--users", options.Users);
        Share("--effectiveness", options.Effectiveness);
        if (options.Rank is { } rank)
        {
            Require(
                rank >= 1 && options.Window > rank * options.DeadTime,
                "--rank",
                rank,
                $"all, or a rank from 1 to {MostBirths(options) - 1}: no more intervals fit the window"
            );
        }

        if (options.AsPrinted && options.Effectiveness == 1)
        {
            throw new UsageException(
                "--as-printed",
                "with --effectiveness 1 users have no intervals, so the paper's mixture does not exist",
                "Give a lower effectiveness, or leave out --as-printed."
            );
        }

        return options;
    }

    /// <summary>The two classes, each with its part of the intervals of the ranks taken.</summary>
    private sealed class Mixture
    {
        private readonly int[] ranks;
        private readonly (WindowLaw Law, double Weight)[] classes;
        private readonly bool isEmpty;

        public Mixture(InteriorModelOptions options)
        {
            var (users, others) = Laws(options);
            ranks = options.Rank is { } rank ? [rank] : [.. Enumerable.Range(1, MostBirths(options) - 1)];
            double ofUser = ranks.Sum(each => users.Moment(0, each)),
                ofOther = ranks.Sum(each => others.Moment(0, each));
            Intervals = (options.Users * ofUser) + ((1 - options.Users) * ofOther);
            var (forUsers, forOthers) = options.AsPrinted
                ? (options.Users > 0 ? ofUser : 1, ofOther)
                : (Intervals, Intervals);
            isEmpty = Math.Min(forUsers, forOthers) < FewestIntervals;
            classes = [(users, options.Users / forUsers), (others, (1 - options.Users) / forOthers)];
            ShareFromUsers = options.AsPrinted ? options.Users : options.Users * ofUser / Intervals;
        }

        public double Intervals { get; }

        public double ShareFromUsers { get; }

        /// <summary>A total per woman, turned into a mean per interval.</summary>
        public double Mean(Func<WindowLaw, int, double> total) =>
            classes.Sum(one => one.Weight * ranks.Sum(rank => total(one.Law, rank)));

        public Estimate Given(double ratio) => isEmpty ? Estimate.None(Status.Empty) : Estimate.Exact(ratio);
    }
}
