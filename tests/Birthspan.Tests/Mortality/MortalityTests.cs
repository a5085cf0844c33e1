namespace Birthspan.Tests;

/// <summary>Worked examples of child survival. R's values are in Reference, and DHS's in the golden cases.</summary>
public class MortalityTests
{
    private const short Lives = RoleValue.Unknown;

    [Fact]
    public void A_child_counts_half_for_each_end_of_a_segment_in_the_window_and_a_recent_death_counts_whole()
    {
        // In the first month of life: 1 for each born 30 months ago, ½ for the one born 61 months ago, and ½ for the
        // one born last month, whose death counts 1. So 2 deaths among 3 + ½ + ½ children.
        Woman[] women = [Mother(30, Lives), Mother(30, Lives), Mother(30, 0), Mother(61, Lives), Mother(1, 0)];

        var table = Run("mortality --months-before 60", women);

        Assert.Equal(2.0 / 4, table.ValueOf("neonatal", ("interval", "all")), tolerance: 1e-12);
        Assert.Equal(5, table.Find("neonatal", ("interval", "missing")).N);
    }

    [Fact]
    public void A_rate_for_an_age_that_no_child_has_reached_is_not_given()
    {
        var table = Run("mortality", Mother(14, Lives), Mother(14, 2));

        Assert.Equal(0.5, table.ValueOf("infant", ("interval", "all")), tolerance: 1e-12);
        Assert.Null(table.Find("under-five", ("interval", "all")).Value);
    }

    [Fact]
    public void A_death_at_an_unknown_age_is_counted_out_and_warned_of()
    {
        var undated = new Woman(30) { Roles = { [Role.Alive] = [RoleValue.No] } };

        var table = Run("mortality", Mother(30, 3), undated, Mother(0, Lives), Mother(200, Lives));

        LedgerEntry[] expected =
        [
            new("births", "born-earlier", 1),
            new("births", "born-in-month-of-interview", 1),
            new("births", "unknown-age-at-death", 1),
        ];
        Assert.Equal(expected, table.LeftOut.Entries);
        Assert.Contains(
            "1 of the 2 children",
            table.Notes.Single(note => note.Id == "deaths-of-unknown-age").ToString()
        );
    }

    [Fact]
    public void A_group_with_no_deaths_has_no_hazard_ratio_to_a_reference_with_none()
    {
        Woman In(int group, short ageAtDeath) => Mother(40, ageAtDeath) with { X = group };
        Woman[] women = [In(1, Lives), In(1, Lives), In(2, Lives), In(2, Lives), In(3, 2), In(3, 7), In(3, Lives)];

        var table = Run("mortality --table coefficients --covariates residence", women);

        Assert.All(table.Rows, row => Assert.Equal(Status.NotIdentified, row.Estimate.Status));
    }

    [Theory]
    [InlineData(216, null, 1, "first-birth")]
    [InlineData(215, null, 1, "young")]
    [InlineData(420, null, 1, "old")]
    [InlineData(419, 24, 3, "none")]
    [InlineData(300, 23, 2, "short")]
    [InlineData(300, 24, 4, "high-order")]
    [InlineData(215, 30, 4, "young+short")]
    [InlineData(420, 23, 4, "old+short+high-order")]
    public void A_birth_is_classed_by_age_interval_and_order(int age, int? interval, int order, string expected)
    {
        int category = RiskCategories.Of(age, interval, order);

        var line = RiskCategories.Lines.First(line => line.Categories.Equals(category..(category + 1)));
        Assert.Equal(expected, line.Key.Code);
    }

    [Fact]
    public void A_woman_is_classed_by_a_birth_in_nine_months_unless_she_is_sterilised_or_single()
    {
        static Woman Wife(int bornAgo, short inUnion = 1, short sterilised = 0) =>
            new(bornAgo)
            {
                AgeInMonths = 300,
                UnionAgo = 60,
                Roles =
                {
                    [Role.Alive] = [1],
                    [Role.InUnion] = [inUnion],
                    [Role.Sterilised] = [sterilised],
                },
            };

        var table = Run("mortality --table risk", Wife(14), Wife(15), Wife(3, sterilised: 1), Wife(3, inUnion: 0));

        Assert.Equal(1.0 / 3, table.ValueOf("share-women", ("category", "short")), tolerance: 1e-12);
        Assert.Equal(2.0 / 3, table.ValueOf("share-women", ("category", "none")), tolerance: 1e-12);
    }

    [Fact]
    public void Groups_of_births_have_no_shares_of_women_and_say_so()
    {
        var table = DrawnSurvey.Of(DrawnSurvey.Women).Run(EveryTable.Parse("mortality --table risk --by multiple"));

        Assert.DoesNotContain(table.Rows, row => row.Statistic == "share-women");
        Assert.Contains(table.Notes, note => note.Id == "no-share-of-women");
    }

    [Theory]
    [InlineData(12)]
    [InlineData(60)]
    public void Children_of_one_cluster_and_weight_count_together_as_they_do_alone(int window)
    {
        short[] fates = [Lives, 0, Lives, 2, Lives, 11, Lives, 12, Lives, 47, Lives, 59, 60];
        Woman[] alone =
        [
            .. from ago in Enumerable.Range(0, 130)
            from fate in fates.Where(age => age <= ago)
            select Mother(ago, fate) with
            {
                X = ago % 2,
                Weight = 1.5,
            },
        ];
        Woman[] together = [.. alone.Select((woman, at) => woman with { Cluster = at / 200 })];
        string words = $"mortality --by residence --months-before {window}";

        var expected = Run(words, alone).Rows.Select(row => row.Estimate);
        var found = Run(words, together).Rows.Select(row => row.Estimate);

        Assert.All(expected, estimate => Assert.NotNull(estimate.Value));
        Assert.Equal(
            expected.Select(estimate => (estimate.Value, estimate.N, estimate.WeightedN)),
            found.Select(estimate => (estimate.Value, estimate.N, estimate.WeightedN))
        );
    }

    [Fact]
    public void Each_child_in_the_window_comes_with_the_interval_that_her_delivery_closes()
    {
        Woman Living(params int[] birthsAgo) =>
            new(birthsAgo) { Roles = { [Role.Alive] = [.. birthsAgo.Select(_ => RoleValue.Yes)] } };
        var survey = Woman.Survey(Living(), Living(90, 50, 50, 0), Living(), Mother(61, 3), Living(60, 60, 20));
        var scope = new Scope(survey, UnitOfAnalysis.Birth);

        var lives = ChildLives.Take(scope, monthsBefore: 60).ToList();

        (int Woman, int Delivery, int Child)[] taken = [(1, 1, 1), (1, 1, 2), (4, 4, 5), (4, 4, 6), (4, 5, 7)];
        Assert.Equal(
            taken.Select(own => Birth.Of(survey.Histories, own.Woman, own.Delivery, own.Child)),
            lives.Select(life => life.Birth)
        );
    }

    private static Woman Mother(int bornAgo, short ageAtDeath) =>
        new(bornAgo)
        {
            Roles =
            {
                [Role.Alive] = [ageAtDeath == Lives ? RoleValue.Yes : RoleValue.No],
                [Role.AgeAtDeath] = [ageAtDeath],
            },
        };

    private static ResultTable Run(string words, params Woman[] women) =>
        new Survey(Woman.Survey(women).Histories).Run(EveryTable.Parse(words));
}
