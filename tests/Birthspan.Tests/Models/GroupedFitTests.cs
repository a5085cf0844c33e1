using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>The papers' laws on frequency tables, and the ways in which such tables are typed.</summary>
public class GroupedFitTests
{
    private static readonly Request Plain = new Request("model fit").With("dead-time", 12);

    /// <summary>
    /// With classes of 12 months, the law is geometric in q = exp(−12 × rate). The 400, 240 and 360 give
    /// 640 ln(1 − q) + 960 ln q, so q = 0.6, with an error of √(0.6 × 0.4/1600).
    /// </summary>
    [Fact]
    public void Equal_classes_give_the_geometric_estimate_and_its_error()
    {
        var table = Fit("--classes 12-24,24-36,36+ --counts 400,240,360");

        double height = (640 * Math.Log(0.4)) + (960 * Math.Log(0.6));
        Assert.Equal(-Math.Log(0.6) / 12, table.ValueOf("rate"), 1e-9);
        Assert.Equal(Math.Sqrt(0.24 / 1600) / (12 * 0.6), table.Find("rate").Se!.Value, 1e-9);
        Assert.Equal(height, table.ValueOf("log-likelihood"), 1e-8);
        Assert.Equal(2 - (2 * height), table.ValueOf("aic"), 1e-8);
        Assert.Equal(0, table.ValueOf("chi-square"), 1e-8);
        Assert.Equal(1, table.ValueOf("df"));
    }

    /// <summary>Half are beyond the bound, so the rate is ln 2 over the months from the dead time to it.</summary>
    [Theory]
    [InlineData("--classes 12-24,24+", 12)]
    [InlineData("--classes 12-23,24+", 11.5)]
    [InlineData("--classes 1-2,2+ --unit years", 12)]
    [InlineData("--classes 1,2+ --unit years", 12)]
    public void A_bound_lies_where_the_classes_meet(string classes, double wait) =>
        Assert.Equal(Math.Log(2) / wait, Fit($"{classes} --counts 250,250").ValueOf("rate"), 1e-9);

    /// <summary>The share of open intervals under the dead time is h/(h + w), and 12/(12 + 36) is a quarter.</summary>
    [Fact]
    public void Open_intervals_are_level_within_the_dead_time() =>
        Assert.Equal(1.0 / 36, Fit("--plan open --classes 0-12,12+ --counts 150,450").ValueOf("rate"), 1e-9);

    /// <summary>With shape 1 and scale 1/12, the shares beyond waits of 12 and 24 months are 1/2 and 1/3.</summary>
    [Fact]
    public void A_gamma_law_is_recovered_from_its_own_shares()
    {
        var table = Fit("--law gamma --classes 12-24,24-36,36+ --counts 300,100,200");

        Assert.Equal(1.0 / 12, table.ValueOf("rate"), 1e-7);
        Assert.Equal(1.0 / 12, table.ValueOf("sd-rate"), 1e-7);
        Assert.Equal(Status.NotIdentified, table.Find("p-value").Status);
    }

    /// <summary>Chance moves a share of 5% in 400 samples by 1.1 points.</summary>
    [Fact]
    public void The_test_of_fit_rejects_a_true_law_one_time_in_twenty()
    {
        var random = new Random(3);
        int rejected = 0;
        for (int sample = 0; sample < 400; sample++)
        {
            var counts = new int[6];
            for (int woman = 0; woman < 500; woman++)
            {
                double yearsOfWait = -1.5 * Math.Log(1 - random.NextDouble());
                counts[(int)Math.Min(yearsOfWait, 5)]++;
            }

            var table = Fit($"--classes 12-24,24-36,36-48,48-60,60-72,72+ --counts {string.Join(',', counts)}");
            rejected += table.ValueOf("p-value") < 0.05 ? 1 : 0;
        }

        Assert.InRange(rejected / 400.0, 0.025, 0.075);
    }

    /// <summary>Halves with q = 0.2 and 0.8 leave 0.5, 0.34, 0.26 and 0.2056 after each year.</summary>
    [Fact]
    public void Two_rates_are_recovered_from_their_own_shares()
    {
        var table = Fit("--law two-rates --classes 12-24,24-36,36-48,48-60,60+ --counts 5000,1600,800,544,2056");

        Assert.Equal(-Math.Log(0.2) / 12, table.ValueOf("rate"), 1e-7);
        Assert.Equal(-Math.Log(0.8) / 12, table.ValueOf("rate-2"), 1e-7);
        Assert.Equal(0.5, table.ValueOf("share-2"), 1e-7);
    }

    [Theory]
    [InlineData("gamma", "closed")]
    [InlineData("two-rates", "closed")]
    [InlineData("gamma", "open")]
    [InlineData("two-rates", "open")]
    public void Less_spread_than_one_rate_gives_is_no_estimate_of_a_mixture(string law, string plan)
    {
        var table = Fit($"--law {law} --plan {plan} --classes 0-18,18-24,24-30,30-36,36+ --counts 200,300,300,150,50");

        Assert.All(table.Rows, row => Assert.Equal(Status.NotIdentified, row.Estimate.Status));
        Assert.Contains(table.Notes, note => note.Id == "maximum-at-edge");
    }

    [Fact]
    public void Classes_within_the_dead_time_join_the_next_and_an_omitted_class_counts_0()
    {
        var table = Fit("--table fit --classes 0-5,6-11,12-17,24+ --counts 1,2,40,30");

        var observed = table.Select("observed").Select(row => (row.Keys[0].Code, row.Estimate.Value!.Value));
        Assert.Equal([("0-17", 43), ("18-23", 0), ("24+", 30)], observed);
        Assert.Equal(73, table.Select("expected").Sum(row => row.Estimate.Value!.Value), 1e-9);
    }

    [Fact]
    public void The_test_joins_classes_from_the_last_backwards()
    {
        long[] observed = [4, 20, 6, 5, 4];
        LengthClass[] classes = [.. observed.Select(count => new LengthClass(default, Lower: 0, count))];

        var test = PearsonTest.Of(classes, expected: [2, 20, 9, 3, 3], parameters: 1);

        Assert.Equal((4.0 / 22) + (9.0 / 9) + (9.0 / 6), test.ChiSquare, 1e-12);
        Assert.Equal(1, test.Freedom);
    }

    [Theory]
    [InlineData("months,count\n12-23,1400\n24-35,240\n36+,0\n")]
    [InlineData("Table 6\n\nLength (months);Frequency\n12 – 23;1.400\n24—35;240\n36 and over;–\nTotal;1 640\n")]
    [InlineData("count,months\n0,36 or more\n240,24 to 35 months\n\"1,400\",12-23\n,Source: a book\n")]
    public void A_table_is_read_as_books_print_it_and_travels_in_the_request(string text)
    {
        using var scratch = new Scratch();

        var request = FrequencyFile.ReadInto(Plain, scratch.Write("table.csv", text));

        var rows = Request.FromJson(request.ToJson())["classes"].Zip(request["counts"]).Order();
        Assert.Equal([("12-23", "1400"), ("24-35", "240"), ("36+", "0")], rows);
    }

    [Theory]
    [InlineData("14-Sep,5\n15+,6", "spreadsheet")]
    [InlineData("45549,5\n15+,6", "spreadsheet")]
    [InlineData("2024-09-14,5\n15+,6", "spreadsheet")]
    [InlineData("9-14,5\n15+,6\nTotal,12", "add up to 11")]
    [InlineData("9-14,52.125\n15+,25.250", "decimals or thousands")]
    [InlineData("9-14,45.5\n15+,54.5", "whole number")]
    [InlineData("9-14,5\n15-20,6\n20+,3", "share a number")]
    [InlineData("9-14,5\n15-20,6\n15-20,3", "overlap")]
    [InlineData("9-14,5\n15+,6\nNot stated,3", "not a class")]
    [InlineData("9-14,5\n15-20,\n21+,3", "empty")]
    [InlineData("0-11,5\n1-2 years,6", "one unit")]
    public void A_table_that_could_mislead_is_refused_with_its_cause(string rows, string cause)
    {
        using var scratch = new Scratch();
        string path = scratch.Write("table.csv", $"months,count\n{rows}\n");

        var refusal = Assert.Throws<SurveyDataException>(() => FrequencyFile.ReadInto(Plain, path));

        Assert.Contains(cause, refusal.Message);
    }

    private static ResultTable Fit(string words) =>
        Catalogue.Calculate(EveryTable.Parse($"model fit --dead-time 12 {words}"));
}
