using Birthspan.Validation;

namespace Birthspan.Tests;

/// <summary>The quick form of the validation of tests, and of limits in small samples.</summary>
public class SmallSampleTests
{
    private static readonly Request[] Requests =
    [
        TableRequests.Parse("intervals --plan closed,open"),
        TableRequests.Parse("preceding"),
        TableRequests.Parse("postpartum"),
        TableRequests.Parse("progression"),
        TableRequests.Parse("hazards --covariates district --linear district"),
    ];

    private static readonly Lazy<ResultTable[]> Truths = new(() => SmallSampleStudy.Truths(Requests, women: 60_000));

    public static TheoryData<string> Settings => [.. SmallSampleStudy.All.Select(study => study.Name)];

    [Theory]
    [MemberData(nameof(Settings))]
    public void Limits_that_are_marked_ok_cover_the_truth(string setting)
    {
        var study = SmallSampleStudy.All.Single(one => one.Name == setting);

        var trials = study.Run(Requests, Truths.Value, samples: 100);

        // Chance moves a share of 91% by √(0.91 × 0.09 / samples), and each statistic is allowed 2.5 times that.
        Assert.True(trials.Sum(hits => hits.Limited) > 2000);
        Assert.True(trials.Sum(hits => hits.Covering) >= 0.91 * trials.Sum(hits => hits.Ok));
        Assert.All(trials.Where(hits => hits.Samples > 0), hits =>
            Assert.True(
                hits.Share >= 0.91 - (2.5 * Math.Sqrt(0.0819 / hits.Samples)),
                $"{hits.Statistic}: {hits.Share}"
            )
        );
    }

    [Theory]
    [InlineData("14 districts, 120 clusters")]
    [InlineData("4 groups of women, one of 1%")]
    public void A_test_of_groups_seldom_finds_a_difference_that_is_not_there(string setting)
    {
        var ofGroups = FalseFindings.Requests.Where(request => request.Table == "differences").ToList();

        var results = FalseFindings.All.Single(study => study.Name == setting).Run(ofGroups, samples: 80);

        Assert.All(results, result => Assert.True(result is { Given: >= 80, ShareOfAll: <= 0.09 }, $"{result}"));
    }

    [Fact]
    public void Every_test_in_the_catalogue_has_its_size_validated()
    {
        var withTests = TableRequests.All.Where(request =>
            TableRequests.TableOf(request).Statistics.Any(measure => measure.Unit == Unit.PValue)
        );

        // The p-values of these tables are those of a table of coefficients, under other keys.
        withTests = withTests.Where(request => request.Table is not ("crude" or "side-by-side"));

        // A test of fit needs data for which its model holds. These two have such simulations among their own tests.
        withTests = withTests.Where(request => request is not ({ Command: "model fit" } or { Table: "test" }));
        var validated = FalseFindings.Requests.Select(request => (request.Command, request.Table));
        Assert.Empty(withTests.Select(request => (request.Command, request.Table)).Except(validated));
    }
}
