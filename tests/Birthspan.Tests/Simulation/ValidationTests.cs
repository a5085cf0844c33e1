using Birthspan.Validation;

namespace Birthspan.Tests;

/// <summary>The quick form of tools/Birthspan.Validation: the same checks, on fewer women and samples.</summary>
public class ValidationTests
{
    private const int Women = 20_000;

    public static TheoryData<string> Studies => [.. CoverageStudy.All.Select(study => study.Name)];

    [Fact]
    public void The_corrected_formulas_agree_with_the_simulator_and_the_erroneous_ones_do_not() =>
        Assert.All(FormulaChecks.Run(Women), comparison => Assert.True(comparison.Holds, comparison.ToString()));

    [Fact]
    public void The_estimators_recover_the_truth_only_under_their_assumptions() =>
        Assert.All(EstimatorChecks.Run(Women), comparison => Assert.True(comparison.Holds, comparison.ToString()));

    [Fact]
    public void The_projection_and_the_renewal_model_are_near_the_truth_where_women_differ_and_stop() =>
        Assert.All(RealisticChecks.Run(3 * Women), comparison => Assert.True(comparison.Holds, comparison.ToString()));

    [Theory]
    [MemberData(nameof(Studies))]
    public void Limits_cover_the_truth(string study)
    {
        var effort = new Effort(Samples: 100, Women: 1000, PopulationWomen: 30_000);

        var coverages = CoverageStudy.All.Single(one => one.Name == study).Run(effort);

        Assert.All(coverages, coverage =>
        {
            Assert.True(coverage.Holds, $"{coverage.Quantity}: {coverage.Share}");

            // The spread of 100 estimates is known to about 7%.
            Assert.InRange(coverage.ErrorRatio, 0.78, 1.25);
        });
    }
}
