using System.Globalization;

namespace Birthspan.Tests;

public class IntervalTests
{
    private static readonly IntervalOptions Closed = new() { Plans = [Plan.Closed] };

    [Fact]
    public void Weights_count_in_the_mean_the_spread_and_the_median()
    {
        var table = Intervals.Summary(Woman.Survey(new(100, 80), new(100, 60) { Weight = 3 }), Closed);

        // 20 and 40 with weights 1 and 3: the variance is (225 + 3 × 25)/4 × 2/1, and the median a third into month 40.
        Assert.Equal(35, table.ValueOf("mean", ("order", "all")), 12);
        Assert.Equal(Math.Sqrt(150), table.ValueOf("sd", ("order", "all")), 12);
        Assert.Equal(39.5 + (1.0 / 3), table.ValueOf("median", ("order", "all")), 12);
    }

    [Fact]
    public void A_standardised_mean_takes_the_whole_samples_mix_of_orders()
    {
        var survey = Woman.Survey(new(100, 80, 50) { X = 1 }, new(100, 60) { X = 1 }, new(100, 90) { X = 2 }) with
        {
            By = ["x"],
        };
        var table = Intervals.Standardized(survey, Closed);

        // Three of four intervals have order 1. Group 1 has the means 30 and 30; group 2 has none of order 2.
        Assert.Equal(30, table.ValueOf("mean", ("x", "1")), 12);
        Assert.Equal(25, table.ValueOf("mean", ("x", "all")), 12);
        Assert.Equal(Status.NotIdentified, table.Find("mean", ("x", "2")).Status);
    }

    [Fact]
    public void A_difference_has_the_error_of_both_means_and_a_test()
    {
        var survey = Woman.Survey(
            new(100, 80) { X = 1 },
            new(100, 70) { X = 1 },
            new(100, 60) { X = 2 },
            new(100, 50) { X = 2 }
        ) with
        {
            By = ["x"],
        };
        var table = Intervals.Differences(survey, Closed);

        // The scores are ±2.5 in four clusters, so V = 4/3 × 25. The lengths are 15, 5, 5 and 15 from the pooled mean,
        // so chi-square is 40²/500 = 3.2, whose tail on one degree of freedom is erfc √1.6.
        Assert.Equal(20, table.ValueOf("difference", ("x", "2")), 12);
        Assert.Equal(Math.Sqrt(100.0 / 3), table.Find("difference", ("x", "2")).Se!.Value, 12);
        Assert.Equal(0.0736382701, table.ValueOf("p-value", ("x", "all")), 10);
    }

    [Fact]
    public void A_correlation_needs_both_sides_to_vary()
    {
        // Lengths 10, 30 and 20 at orders 1, 2 and 3.
        var threeOrders = Intervals.Correlation(Woman.Survey(new Woman(100, 90, 60, 40)), Closed);
        var oneOrder = Intervals.Correlation(Woman.Survey(new Woman(100, 90), new Woman(100, 70)), Closed);

        Assert.Equal(0.5, threeOrders.ValueOf("with-order"), 10);
        Assert.Equal(Status.NotIdentified, oneOrder.Find("with-order").Status);
    }

    /// <summary>
    /// Srinivasan's Table 6, with the open mean of the second grouping as its own frequencies give it. Its variances
    /// divide by n.
    /// </summary>
    [Theory]
    [InlineData(1, 2, 27.31, 17.94)]
    [InlineData(1, 3, 34.20, 23.02)]
    [InlineData(1, 4, 44.87, 39.80)]
    [InlineData(2, 2, 27.30, 18.11)]
    [InlineData(2, 4, 45.18, 40.02)]
    public void Grouped_means_are_those_of_the_report(int grouping, int column, double mean, double sd)
    {
        var women = WomenOfTable6(grouping, column);
        var survey = Woman.Survey(women) with { Variance = VarianceMethod.None };

        var table = Intervals.Summary(survey, new IntervalOptions { Plans = [Plan.Open], Grouping = grouping });

        double toDivisorN = Math.Sqrt((women.Length - 1.0) / women.Length);
        Assert.Equal(mean, table.ValueOf("mean", ("order", "all")), 0.005);
        Assert.Equal(sd, table.ValueOf("sd", ("order", "all")) * toDivisorN, 0.005);
    }

    [Fact]
    public void The_preceding_table_counts_children_and_has_no_half_month_shift()
    {
        // Twins after 30 months, and a birth after 17. The other three births are first ones or too old.
        var table = PrecedingIntervals.Summary(Woman.Survey(new(50, 20, 20), new(100, 60, 43)));

        Assert.Equal(2.0 / 3, table.ValueOf("share-24-35"), 12);
        Assert.Equal(30 + ((0.5 - (1.0 / 3)) / (2.0 / 3)), table.ValueOf("median"), 12);
        Assert.Equal((2, 1), (table.LeftOut["born-earlier"], table.LeftOut["first-delivery"]));
    }

    [Fact]
    public void Where_a_survey_counts_days_the_preceding_table_uses_its_completed_months()
    {
        // 60 calendar months ago, but 59 completed; 24 calendar months after the first, but 23 completed.
        var woman = new Woman(84, 60)
        {
            Roles = { [Role.MonthsSince] = [83, 59], [Role.PrecedingMonths] = [RoleValue.Unknown, 23] },
        };

        Assert.Equal(1, PrecedingIntervals.Summary(Woman.Survey(woman)).Find("share-18-23").Value);
    }

    /// <summary>A woman for each interval that a column counts, with an open interval at its class's start.</summary>
    private static Woman[] WomenOfTable6(int grouping, int column)
    {
        var women = new List<Woman>();
        foreach (string line in File.ReadLines(Shared.File("published/srinivasan-1980/table-06-grouped.csv")))
        {
            string[] cells = line.Split(',');
            if (cells[0] == $"{grouping}")
            {
                int lowerEnd = int.Parse(cells[1].Split('-', '+')[0], CultureInfo.InvariantCulture);
                int count = int.Parse(cells[column], CultureInfo.InvariantCulture);
                women.AddRange(Enumerable.Repeat(new Woman(lowerEnd), count));
            }
        }

        return [.. women];
    }
}
