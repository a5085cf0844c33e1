namespace Birthspan.Tests;

public class ProjectionShortcutTests
{
    private readonly Scope scope = new(Woman.Survey([.. DrawnSurvey.Women]), UnitOfAnalysis.Interval);
    private readonly LengthsSeen seen;
    private readonly List<SeenLength> recent;
    private readonly WaitPool pool;

    public ProjectionShortcutTests()
    {
        seen = new LengthsSeen(scope, point: null);
        recent = seen.Recent();
        pool = new WaitPool(scope, seen, recent, new Group(Keys: [], Members: null));
    }

    [Fact]
    public void The_recent_intervals_are_those_of_the_whole_list_that_are_recent()
    {
        Assert.Equal(seen.All().ToList().FindAll(length => seen.IsRecent(length)), recent);
    }

    [Fact]
    public void Months_taken_a_class_of_age_at_a_time_are_those_of_the_stays()
    {
        var months = new double[HazardCells.Count];
        var births = new double[HazardCells.Count];
        foreach (var (_, weight, stay, born) in Stays())
        {
            months[stay.Cell] += weight * stay.Months;
            births[stay.Cell] += weight * born;
        }

        var counted = new RecentMonths(pool, [.. recent]);

        Assert.All(months.Zip(counted.Months), pair => Assert.Equal(pair.First, pair.Second, 1e-12 * pair.First));
        Assert.Equal(births, counted.Births);
    }

    [Fact]
    public void A_clusters_residuals_are_its_births_less_those_expected_in_each_stay()
    {
        var hazards = new RecentHazards(pool);
        var plain = new double[scope.Histories.Design.Clusters, HazardCells.Margins];
        foreach (var (cluster, weight, stay, born) in Stays())
        {
            double residual = weight * (born - (stay.Months * hazards.Rate[stay.Cell]));
            plain[cluster, stay.Row] += residual;
            plain[cluster, HazardCells.Rows + stay.Column] += residual;
        }

        var clusters = ClusterResiduals.Of(pool, hazards);

        Assert.Equal(plain.GetLength(0), clusters.Count);
        for (int margin = 0; margin < HazardCells.Margins; margin++)
        {
            var onlyThis = new Four[HazardCells.Margins];
            onlyThis[margin] = LengthPowers.Of(months: 1).InLanes();
            foreach (var (cluster, residuals) in clusters.Index())
            {
                Assert.Equal(plain[cluster, margin], residuals.Times(onlyThis).Zeroth, 1e-12);
            }
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData(25)]
    public void Sums_by_order_give_what_a_list_of_intervals_gives(int? age)
    {
        var survey = DrawnSurvey.Of(DrawnSurvey.Women);
        var atInterview = new Request("straddling").With("amenorrhoea", 7);
        var request = age is { } years ? atInterview.With("at-age", years) : atInterview;

        // Any domain needs the list, even one that holds every woman.
        var listed = survey.Run(request.With("where", "x>=1")).Rows;
        var summed = survey.Run(request).Rows;

        Assert.Equal(listed.Count, summed.Count);
        foreach (var (plain, tuned) in listed.Zip(summed, (one, other) => (one.Estimate, other.Estimate)))
        {
            Assert.Equal((plain.N, plain.Status), (tuned.N, tuned.Status));
            Assert.Equal(plain.Value ?? 0, tuned.Value ?? 0, 1e-9);
            Assert.Equal(plain.Upper ?? 0, tuned.Upper ?? 0, 1e-9);
        }
    }

    private IEnumerable<(int Cluster, double Weight, Stay Stay, int Births)> Stays()
    {
        foreach (var length in recent)
        {
            var wait = seen.RecentPartOf(length);
            for (int from = wait.From; from < wait.End; )
            {
                var stay = wait.StayFrom(from);
                from += stay.Months;
                int births = from == wait.End ? wait.Births : 0;
                yield return (scope.Histories.Cluster[length.Woman], scope.Weights![length.Woman], stay, births);
            }
        }
    }
}
