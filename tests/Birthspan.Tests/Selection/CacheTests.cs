using System.Runtime.CompilerServices;

namespace Birthspan.Tests;

/// <summary>Requests to one survey share their lists and groups, and no result shows it.</summary>
public class CacheTests
{
    private static readonly Analysis Alone = new(Simulator.Example());

    [Fact]
    public void A_second_crossed_table_neither_selects_nor_classifies_again()
    {
        var cache = new SurveyCache();
        var analysis = Alone with { Cache = cache, By = ["residence", "order"] };

        LifeTable.Summary(analysis);
        Assert.Equal(0, cache.Hits);

        LifeTable.Survival(analysis);

        // The list, its ledger and its groups by each variable.
        Assert.Equal(4, cache.Hits);
    }

    [Fact]
    public void Whatever_was_asked_before_a_table_is_the_same_as_with_no_cache()
    {
        var cache = new SurveyCache();
        Analysis[] requests =
        [
            Alone,
            Alone with
            {
                By = ["order:1,3"],
            },
            Alone with
            {
                By = ["order"],
                Orders = ["1-2", "3+"],
            },
            Alone with
            {
                By = ["age"],
            },
            Alone with
            {
                By = ["age:20,30"],
            },
            Alone with
            {
                By = ["age:20,40"],
            },
            Alone with
            {
                By = ["age", "residence"],
            },
            Alone with
            {
                By = ["age"],
                Where = ["age>=30"],
            },
        ];

        foreach (var request in requests.Concat(requests))
        {
            var cached = request with { Cache = cache };
            Assert.Equal(Lines(LifeTable.Summary(request)), Lines(LifeTable.Summary(cached)));
            Assert.Equal(Lines(Intervals.Summary(request)), Lines(Intervals.Summary(cached)));
            Assert.Equal(Lines(Intervals.Differences(request)), Lines(Intervals.Differences(cached)));
        }

        Assert.True(cache.Hits > 0);
    }

    [Fact]
    public void A_copy_with_more_columns_shares_the_lists_and_one_with_moved_dates_does_not()
    {
        // The first birth, in February 2010, is imputed: the mid-year rule shortens the interval from 40 months to 35.
        var survey = Woman.Survey(new Woman(124, 84) { Roles = { [Role.BirthFlag] = [1, 0] } });
        var cache = new SurveyCache();
        var closed = new IntervalOptions { Plans = [Plan.Closed] };

        Assert.Equal(40, MeanOf(survey.Histories));
        Assert.Equal(40, MeanOf(survey.Histories.Copy()));
        Assert.Equal(2, cache.Hits);
        Assert.Equal(35, MeanOf(Imputation.MidYear(survey.Histories)));

        double MeanOf(BirthHistories histories) =>
            Intervals.Summary(new Analysis(histories) { Cache = cache }, closed).ValueOf("mean", ("order", "all"));
    }

    [Fact]
    public void What_was_used_longest_ago_goes_first_and_what_cannot_fit_is_never_kept()
    {
        var cache = new SurveyCache(mostBytes: 20);
        object first = Get("first", bytes: 10);
        object second = Get("second", bytes: 10);

        Assert.Same(first, Get("first", bytes: 10));
        object third = Get("third", bytes: 10);
        object huge = Get("huge", bytes: 21);

        Assert.Equal(["first", null, "third", null], new[] { first, second, third, huge }.Select(cache.KeyOf));

        object Get(string key, long bytes) => cache.Get(key, () => new object(), _ => bytes);
    }

    [Fact]
    public void A_classification_does_not_keep_its_list_alive()
    {
        const int Room = 1 << 20;
        var cache = new SurveyCache(mostBytes: Room);
        var (list, classification) = ClassifySpells(cache);

        // This leaves room for the classification, but not for the list.
        cache.Get("other", () => new object(), _ => Room - (sizeof(int) * classification.GroupOf.Length));
        GC.Collect();

        Assert.NotNull(cache.KeyOf(classification));
        Assert.False(list.IsAlive);
    }

    [Fact]
    public void Tables_on_several_threads_can_share_a_cache_that_is_too_small_for_them()
    {
        // The survey's spells fit, with about one classification of them.
        var cache = new SurveyCache(mostBytes: 22L * Alone.Histories.Deliveries);
        string[] variables = ["order", "age", "residence", "period"];
        var expected = variables.ToDictionary(by => by, by => Lines(LifeTable.Summary(Alone with { By = [by] })));

        Parallel.For(0, 16, request =>
        {
            string by = variables[request % variables.Length];
            Assert.Equal(expected[by], Lines(LifeTable.Summary(Alone with { By = [by], Cache = cache })));
        });
    }

    /// <summary>Apart from its test, so that no local variable holds the list.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (WeakReference List, Classification Classification) ClassifySpells(SurveyCache cache)
    {
        var analysis = Woman.Survey(new Woman(50, 20), new Woman(10)) with { Cache = cache };
        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var spells = new Selector(scope, new IntervalSelection())
            .Reading("spells", selector => selector.SourceOfSpells())
            .ToList();
        return (new WeakReference(spells), Classification.Of(spells, scope.GroupingOf("order"), cache));
    }

    private static string[] Lines(ResultTable table) =>
        [
            .. table.Rows.Select(row => $"{string.Join(',', row.Keys)} {row.Statistic} {row.Estimate}"),
            .. table.LeftOut.Entries.Select(entry => entry.ToString()),
            .. table.Warnings,
        ];
}
