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
        Assert.Equal(35, table.Find("mean", ("order", "all")).Value!.Value, 12);
        Assert.Equal(Math.Sqrt(150), table.Find("sd", ("order", "all")).Value!.Value, 12);
        Assert.Equal(39.5 + (1.0 / 3), table.Find("median", ("order", "all")).Value!.Value, 12);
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
        Assert.Equal(30, table.Find("mean", ("x", "1")).Value!.Value, 12);
        Assert.Equal(25, table.Find("mean", ("x", "all")).Value!.Value, 12);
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

        // The scores are ±2.5 in four clusters, so V = 4/3 × 25. Then t = √12 on 3 degrees of freedom, whose tails are 1 − 2(2/5 + atan 2)/π.
        Assert.Equal(20, table.Find("difference", ("x", "2")).Value!.Value, 12);
        Assert.Equal(Math.Sqrt(100.0 / 3), table.Find("difference", ("x", "2")).Se!.Value, 12);
        Assert.Equal(1 - (2 * (0.4 + Math.Atan(2)) / Math.PI), table.Find("p-value", ("x", "all")).Value!.Value, 10);
    }

    [Fact]
    public void A_correlation_needs_both_sides_to_vary()
    {
        // Lengths 10, 30 and 20 at orders 1, 2 and 3.
        Assert.Equal(
            0.5,
            Intervals.Correlation(Woman.Survey(new Woman(100, 90, 60, 40)), Closed).Find("with-order").Value!.Value,
            10
        );
        Assert.Equal(
            Status.NotIdentified,
            Intervals.Correlation(Woman.Survey(new(100, 90), new(100, 70)), Closed).Find("with-order").Status
        );
    }

    /// <summary>Srinivasan's Table 6, with the open mean of the second grouping as its own frequencies give it. Its variances divide by n.</summary>
    [Theory]
    [InlineData(1, 2, 27.31, 17.94)]
    [InlineData(1, 3, 34.20, 23.02)]
    [InlineData(1, 4, 44.87, 39.80)]
    [InlineData(2, 2, 27.30, 18.11)]
    [InlineData(2, 4, 45.18, 40.02)]
    public void Grouped_means_are_those_of_the_report(int grouping, int column, double mean, double sd)
    {
        Woman[] women =
        [
            .. File.ReadLines(Shared.File("published/srinivasan-1980/table-06-grouped.csv"))
                .Select(line => line.Split(','))
                .Where(cells => cells[0] == $"{grouping}")
                .SelectMany(cells =>
                    Enumerable.Repeat(
                        new Woman(int.Parse(cells[1].Split('-', '+')[0], CultureInfo.InvariantCulture)),
                        int.Parse(cells[column], CultureInfo.InvariantCulture)
                    )
                ),
        ];
        var table = Intervals.Summary(
            Woman.Survey(women) with
            {
                Variance = VarianceMethod.None,
            },
            new() { Plans = [Plan.Open], Grouping = grouping }
        );

        Assert.Equal(mean, table.Find("mean", ("order", "all")).Value!.Value, 0.005);
        Assert.Equal(
            sd,
            table.Find("sd", ("order", "all")).Value!.Value * Math.Sqrt((women.Length - 1.0) / women.Length),
            0.005
        );
    }

    [Fact]
    public void The_preceding_table_counts_children_and_has_no_half_month_shift()
    {
        // Twins after 30 months, and a birth after 17. The other three births are first ones or too old.
        var table = PrecedingIntervals.Summary(Woman.Survey(new(50, 20, 20), new(100, 60, 43)));

        Assert.Equal(2.0 / 3, table.Find("share-24-35").Value!.Value, 12);
        Assert.Equal(30 + ((0.5 - (1.0 / 3)) / (2.0 / 3)), table.Find("median").Value!.Value, 12);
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
}
