using System.Collections.Concurrent;

namespace Birthspan;

/// <summary>Fits the renewal model in every group of a scope, for any command that uses it.</summary>
internal sealed class RenewalTables
{
    /// <summary>Up to this age limit, the fall of fecundability does little harm.</summary>
    private const int HighestSafeAge = 35;

    private readonly CensoredHistories histories;
    private readonly ConcurrentQueue<(Status Status, bool LacksUsers)> outcomes = [];

    public RenewalTables(Analysis analysis, RenewalOptions options)
    {
        options.CheckLimits();
        Scope = new Scope(analysis, UnitOfAnalysis.Woman) { ExplainsIntervals = true };
        histories = new CensoredHistories(Scope, options);
        if (options.Amenorrhoea is null && !histories.HasCurrentStatus)
        {
            Scope.Warn(RenewalMethods.AmenorrhoeaFromIntervals);
        }

        if (options.UnderAge > HighestSafeAge)
        {
            Scope.Warn(RenewalMethods.OldAgeLimit);
        }
    }

    public Scope Scope { get; }

    public IEnumerable<Message> Methods => RenewalMethods.Of(histories, Scope.Analysis);

    /// <summary>Whether some group that was fitted showed no clear class of users.</summary>
    public bool AnyLacksUsers => outcomes.Any(outcome => outcome.LacksUsers);

    /// <summary>Whether a row is one of the observed and fitted lengths.</summary>
    public static bool IsOfLengths(ResultRow row) => row.Is(FitMeasures.Observed) || row.Is(FitMeasures.Fitted);

    /// <summary>The rows of some figures and, if they are wanted, those of the observed and fitted lengths.</summary>
    public Tabulation Tabulate(
        Func<FittedRenewal, IEnumerable<Statistic>> figures,
        bool hasLengths,
        bool countsOrders = false
    )
    {
        var tabulation = new Tabulation(Scope);
        var women = histories.Women();
        tabulation.Add(women, EstimatorOf);
        if (outcomes.Any(outcome => outcome.Status is not (Status.Ok or Status.Empty)))
        {
            Scope.Warn(RenewalMethods.FitFailed);
        }

        return tabulation;

        Estimator<Woman> EstimatorOf(Group group)
        {
            int[] own = NumbersOf(women, group);
            var fit = new RenewalFit(histories, own, Scope.Analysis.Run.Cancellation);
            outcomes.Enqueue((fit.Status, fit.LacksUsers));
            var lengths = hasLengths ? new LengthShares(histories.Options, fit) : null;
            return new RenewalEstimator(histories, fit, figures, lengths) { CountsOrders = countsOrders };
        }
    }

    private static int[] NumbersOf(List<Woman> women, Group group)
    {
        var places = group.Members.GetValueOrDefault().Span;
        var numbers = GC.AllocateUninitializedArray<int>(group.Members?.Length ?? women.Count);
        for (int at = 0; at < numbers.Length; at++)
        {
            numbers[at] = women[places.IsEmpty ? at : places[at]].Number;
        }

        return numbers;
    }
}
