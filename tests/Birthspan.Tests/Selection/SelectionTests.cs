namespace Birthspan.Tests;

public class SelectionTests
{
    /// <summary>In union at 20; deliveries at ages 21, 23 (twins), 26, 30 and 35; interviewed at 40.</summary>
    private static readonly Woman Mother = new(228, 204, 204, 168, 120, 60);

    [Theory]
    [InlineData(Plan.Closed, 0, "1:24 2:36 3:48 4:60")]
    [InlineData(Plan.LastClosed, 0, "4:60")]
    [InlineData(Plan.Open, 0, "5:60")]
    [InlineData(Plan.Straddling, 25, "2:36")]
    [InlineData(Plan.Straddling, 26, "2:36")]
    [InlineData(Plan.Straddling, 21, "")]
    [InlineData(Plan.Straddling, 36, "")]
    [InlineData(Plan.Prospective, 23, "2:36")]
    [InlineData(Plan.Prospective, 24, "3:48")]
    [InlineData(Plan.Prospective, 31, "")]
    [InlineData(Plan.ProspectiveAll, 24, "3:48 4:60")]
    public void A_plan_picks_its_intervals(Plan plan, int age, string expected) =>
        Assert.Equal(expected, Picked(Mother, new IntervalSelection(), plan, ReferencePoint.AtAge(age)));

    [Theory]
    [InlineData(23, 35, "2:36 3:48")]
    [InlineData(23, 36, "2:36 3:48 4:60")]
    [InlineData(23, 41, "")]
    public void An_interior_interval_ends_before_a_window_that_is_over(int from, int to, string expected) =>
        Assert.Equal(
            expected,
            Picked(Mother, new IntervalSelection(), Plan.Interior, window: Window.BetweenAges(from, to))
        );

    [Fact]
    public void The_union_opens_order_0_unless_a_birth_came_first()
    {
        var fromUnion = new IntervalSelection { FromUnion = true };

        Assert.Equal("0:12 1:24 2:36 3:48 4:60", Picked(Mother, fromUnion, Plan.Closed));
        Assert.Equal("0:240", Picked(new Woman(), fromUnion, Plan.Open));
        Assert.Equal("1:30", Picked(new Woman(250, 220), fromUnion, Plan.Closed));
        Assert.Equal(
            "2:20",
            Picked(new Woman(250, 220, 200), fromUnion, Plan.Prospective, ReferencePoint.AtDuration(0))
        );
    }

    [Fact]
    public void The_bounds_on_an_intervals_start_are_included()
    {
        var monthsAgo = new IntervalSelection { StartedWithin = 204, StartedBefore = 168 };
        var dates = new IntervalSelection { StartedBetween = (Woman.Interview - 204, Woman.Interview - 168) };

        Assert.Equal("2:36 3:48", Picked(Mother, monthsAgo, Plan.Closed));
        Assert.Equal("2:36 3:48", Picked(Mother, dates, Plan.Closed));
    }

    [Fact]
    public void The_rules_drop_intervals_one_by_one_under_their_first_reason()
    {
        var survey = Woman.Survey(
            WithUnions(new Woman(250, 230, 223, 100)),
            WithUnions(new Woman(90, 50) { UnionAgo = null }),
            WithUnions(new Woman(90), inUnion: 0),
            WithUnions(new Woman(90), oneUnion: 0),
            WithUnions(new Woman(90) { AgeInMonths = 540 }),
            WithUnions(new Woman(90) { AgeInMonths = 560 }, ageUnknown: 1)
        );

        // The first woman has −10, 20 (her union inside), 7 and 123 months; the second no union; the other four one
        // closed interval each.
        Assert.Equal(
            "available=9 kept=5 never-in-union=1 under-8=2 union-inside=1",
            Exclusions(survey, EligibilityRules.Srinivasan1, "closed")
        );
        Assert.Equal(
            "available=6 kept=2 never-in-union=1 not-in-union=1 several-unions=1 age-45+=1",
            Exclusions(survey, EligibilityRules.Srinivasan1, "open")
        );
        Assert.Equal(
            "available=9 kept=1 never-in-union=1 under-8=2 union-inside=1 "
                + "not-in-union=1 several-unions=1 age-unknown=1 age-45+=1",
            Exclusions(survey, EligibilityRules.Srinivasan2, "closed")
        );
    }

    [Theory]
    [InlineData("x", "all:5 0:1 3:2 9:1 missing:1")]
    [InlineData("x:0,1,7", "all:5 0:1 1-6:2 7+:1 missing:1")]
    [InlineData("x:2.5,5", "all:5 <2.5:1 2.5-<5:2 5+:1 missing:1")]
    [InlineData("age", "all:5 20-24:1 40-44:4")]
    [InlineData("age-at-start", "all:5 20-24:1 35-39:4")]
    [InlineData("period", "all:5 2015-2019:4 2020-2024:1")]
    [InlineData("duration", "all:5 20-24:4 missing:1")]
    public void A_variable_makes_its_groups(string by, string expected)
    {
        var table = Intervals.Summary(Five() with { By = [by] }, new() { Plans = [Plan.Open] });

        Assert.Equal(
            expected,
            string.Join(' ', table.Select("mean").Select(row => $"{row.Keys[1].Code}:{row.Estimate.N}"))
        );
    }

    [Theory]
    [InlineData("x=3", 2)]
    [InlineData("x = 0, 9.0", 2)]
    [InlineData("x!=3", 2)]
    [InlineData("x<=3", 3)]
    [InlineData("x=missing", 1)]
    [InlineData("x!=missing", 4)]
    [InlineData("age=20-24", 1)]
    [InlineData("age>=25", 4)]
    public void A_condition_keeps_a_missing_value_only_by_name(string where, int kept) =>
        Assert.Equal(kept, LifeTable.Summary(Five() with { Where = [where] }).Find("median", ("order", "all")).N);

    [Fact]
    public void Crossed_groups_have_every_margin_and_a_row_when_empty()
    {
        var table = LifeTable.Summary(Five() with { By = ["age", "x:0,5"] });

        Assert.Equal(
            "all,all:5 all,0-4:3 all,5+:1 all,missing:1 "
                + "20-24,all:1 20-24,0-4:0 20-24,5+:0 20-24,missing:1 "
                + "40-44,all:4 40-44,0-4:3 40-44,5+:1 40-44,missing:0",
            string.Join(
                ' ',
                table.Select("median").Select(row => $"{row.Keys[0].Code},{row.Keys[1].Code}:{row.Estimate.N}")
            )
        );
        Assert.Equal(Status.Empty, table.Find("median", ("age", "20-24"), ("x", "5+")).Status);
    }

    [Fact]
    public void Groups_of_order_may_overlap_only_where_nobody_is()
    {
        var survey = Woman.Survey(Mother);

        var refusal = Assert.Throws<UsageException>(() => LifeTable.Summary(survey with { Orders = ["1-3", "3+"] }));
        var table = LifeTable.Summary(survey with { Orders = ["25-30", "4+"] });

        Assert.Contains("order 3 is in both", refusal.Message);
        Assert.Equal(Status.Empty, table.Find("median", ("order", "25-30")).Status);
    }

    [Fact]
    public void The_mid_year_rule_moves_imputed_dates_to_July_and_keeps_nine_months()
    {
        // February 2010 imputed, then January 2011: July would leave 6 months, so the imputed end moves back to April.
        // March 2015 imputed goes to July. March 2020 imputed cannot pass the interview in June.
        var woman = new Woman(124, 113, 63, 3) { Roles = { [Role.BirthFlag] = [1, 0, 1, 1] } };

        Assert.Equal(
            ["2010-04", "2011-01", "2015-07", "2020-06"],
            Imputation.MidYear(Woman.Survey(woman).Histories).DeliveryDate.Select(date => date.ToString())
        );
    }

    private static Analysis Five() =>
        Woman.Survey(
            new(10) { X = 0 },
            new(20) { X = 3 },
            new(30) { X = 3 },
            new(40) { X = 9 },
            new(5) { AgeInMonths = 299, UnionAgo = null }
        );

    private static string Picked(
        Woman woman,
        IntervalSelection selection,
        Plan plan,
        ReferencePoint? point = null,
        Window? window = null
    )
    {
        var scope = new Scope(Woman.Survey(woman), UnitOfAnalysis.Interval);
        var intervals = new Selector(scope, selection).Intervals(plan, point, window);
        return string.Join(' ', intervals.Select(interval => $"{interval.Order}:{interval.Months}"));
    }

    private static Woman WithUnions(Woman woman, short inUnion = 1, short oneUnion = 1, short ageUnknown = 0)
    {
        var roles = new Dictionary<Role, short[]>
        {
            [Role.InUnion] = [inUnion],
            [Role.OneUnion] = [oneUnion],
            [Role.AgeUnknown] = [ageUnknown],
        };
        return woman with { Roles = roles };
    }

    /// <summary>One plan's counts over all orders, without those that are 0.</summary>
    private static string Exclusions(Analysis survey, EligibilityRules rules, string plan)
    {
        var selection = new IntervalSelection { Rules = rules, FromUnion = true };
        var table = Quality.Exclusions(survey, new IntervalOptions { Selection = selection });
        var rows = table.Rows.Where(row =>
            row.Keys[0].Code == plan && row.Keys[1] == Key.All && row.Estimate.Value > 0
        );
        return string.Join(' ', rows.Select(row => $"{row.Statistic}={row.Estimate.Value}"));
    }
}
