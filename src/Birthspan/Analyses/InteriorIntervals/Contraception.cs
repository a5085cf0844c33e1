using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// The share of women who limit their births, and by how much, judged from their numbers of births in a window.
/// </summary>
public static class Contraception
{
    private const string Command = "contraception";
    private const int FewestDeadTimes = 4;

    /// <summary>Why a woman is left out, in the order of the reasons of <see cref="Select"/>.</summary>
    private enum Fault
    {
        None,
        NoUnionDate,
        WindowNotOver,
        UnionAfterStart,
        UndatedBirths,
    }

    /// <summary>
    /// The reduction, the conception rates of users and others, the effectiveness, the users' share, and the deviance.
    /// </summary>
    public static ResultTable Summary(Analysis analysis, ContraceptionOptions options) =>
        Tabulate(analysis, options, WindowTable.Summary);

    /// <summary>The shares of women by their births in the window, observed and fitted.</summary>
    public static ResultTable Counts(Analysis analysis, ContraceptionOptions options) =>
        Tabulate(analysis, options, WindowTable.Counts);

    /// <summary>The shares of interior intervals by length, observed and fitted.</summary>
    internal static ResultTable Intervals(Analysis analysis, ContraceptionOptions options) =>
        Tabulate(analysis, options, WindowTable.Intervals);

    private static ResultTable Tabulate(Analysis analysis, ContraceptionOptions options, WindowTable table)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        int most = MostBirths(options);
        options.Window.RequireWithin(analysis.Histories);
        if (!options.ByMoments || table == WindowTable.Counts)
        {
            analysis.Histories.RequireChildlessWomen($"the contraception model");
        }

        var scope = new Scope(analysis, UnitOfAnalysis.Woman) { ExplainsIntervals = true };
        bool hasUnions = analysis.Histories.Union is not null;
        scope.Warn(InteriorMethods.UsersAreNotOnlyUsers);
        scope.Warn(InteriorMethods.LeansOnDeadTime);
        if (!hasUnions)
        {
            scope.Warn(InteriorMethods.SingleWomenCounted);
        }

        var (key, title) = table switch
        {
            WindowTable.Counts => ("births", $"Women by deliveries from {options.Window}, observed and fitted"),
            WindowTable.Intervals => ("months", $"Interior intervals from {options.Window}, observed and fitted"),
            _ => (null, $"Monthly conception rates and share of users, from {options.Window}"),
        };
        var tabulation = new Tabulation(scope) { OwnKeys = key is null ? [] : [new KeyColumn(key)] };
        var window = options.Window;
        var recipe = (Command, window.Start.Recipe, window.End.Recipe, window.Rank, analysis.Weighted, scope.Histories);
        var women = scope.Shared(recipe, () => Select(scope, window));
        tabulation.Add(women, _ => new MixtureEstimator(analysis, options, most, table));

        var methods = InteriorMethods.Fitted(options, most, hasUnions, table);
        return tabulation.Table(Command, Wording.Name(table), title, methods);
    }

    /// <summary>The count from which on all are pooled: the whole dead times that the window holds.</summary>
    private static int MostBirths(ContraceptionOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        RenewalLimits.RequireDeadTime(options.DeadTime, shortest: Pregnancy.Months);
        int most = (int)(options.Window.Months / options.DeadTime);
        if (most < FewestDeadTimes)
        {
            throw new UsageException(
                id: "window-too-short",
                place: Mention.Option(options.Window.Option),
                cause: $"a window of {Wording.Count(options.Window.Months)} months holds under {FewestDeadTimes} "
                    + $"dead times of {Wording.Number(options.DeadTime)}, too few to tell users from others",
                remedy: $"Widen the window, or lower {Mention.Option("dead-time")}."
            );
        }

        return most;
    }

    private static List<BirthsInWindow> Select(Scope scope, Window window)
    {
        string[] reasons = ["no-union-date", "window-not-over", "union-after-start", "undated-births"];
        var starts = window.Start.In(scope.Histories);
        var screen = new Screen<Woman>(reasons, (some, verdicts) =>
        {
            int months = window.Months;
            for (int at = 0; at < some.Length; at++)
            {
                verdicts[at] = (int)FaultOf(scope.Histories, some[at].Number, starts, months);
            }
        });
        var women = scope.Drop(scope.SourceOfWomen(), "women", screen).ToList();
        return women.ConvertAll(woman => BirthsOf(scope, woman.Number, window, starts[woman.Number]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Fault FaultOf(BirthHistories histories, int woman, PointDates starts, int months)
    {
        if (!starts.Has(woman))
        {
            return Fault.NoUnionDate;
        }

        var start = starts[woman];
        if (start + months > histories.Interview[woman])
        {
            return Fault.WindowNotOver;
        }

        var union = histories.UnionOf(woman);
        if (histories.Union is not null && union is null)
        {
            return Fault.NoUnionDate;
        }

        if (union > start)
        {
            return Fault.UnionAfterStart;
        }

        // Her undated births came before her first dated one, and so may lie in the window.
        bool mayHaveMore = histories.LostBirths[woman] > 0 && histories.DeliveriesOf(woman)[0] > start;
        return mayHaveMore ? Fault.UndatedBirths : Fault.None;
    }

    private static BirthsInWindow BirthsOf(Scope scope, int woman, Window window, CenturyMonth start)
    {
        var timeline = new Timeline(scope.Histories, woman, fromUnion: false);
        int deliveries = timeline.FirstFrom(start + window.Months) - timeline.FirstFrom(start);
        var (from, to) = window.SpellsIn(timeline, start, start + window.Months);
        return new BirthsInWindow(
            woman,
            deliveries,
            Weight: scope.Weights?[woman] ?? 1,
            From: scope.Histories.FirstDelivery[woman] + from,
            Intervals: Math.Max(0, to - from)
        );
    }
}

/// <summary>The tables of the model that is fitted within a window.</summary>
internal enum WindowTable
{
    Summary,
    Counts,
    Intervals,
}
