namespace Birthspan.Validation;

/// <summary>Counts how often each test finds a difference between groups that were drawn at random.</summary>
/// <param name="Name">What the manual calls it.</param>
/// <param name="Clusters">The clusters of the survey, each of 25 women.</param>
/// <param name="Groups">The number of groups.</param>
/// <param name="DrawGroups">Gives the variable <c>group</c>.</param>
internal sealed record FalseFindings(string Name, int Clusters, int Groups, Action<UnevenSurvey> DrawGroups)
{
    private const int WomenInCluster = 25;
    private const int Strata = 6;
    private const double Significance = 0.05;

    public static IReadOnlyList<FalseFindings> All { get; } =
    [
        Districts(2, clusters: 30),
        Districts(4, clusters: 120),
        Districts(14, clusters: 120),
        Districts(30, clusters: 210),
        new("4 groups of women, one of 1%", Clusters: 120, Groups: 4, survey =>
            survey.LabelWomen("group", 60, 25, 14, 1)
        ),
    ];

    /// <summary>A request for every test. Fertility has no trend here, so a change is a false finding too.</summary>
    public static IReadOnlyList<Request> Requests { get; } =
    [
        TableRequests.Parse("lifetable --table differences --by group"),
        TableRequests.Parse("intervals --table differences --by group"),
        TableRequests.Parse("preceding --table differences --by group"),
        TableRequests.Parse("trends --table change --by group"),
        TableRequests.Parse("hazards --table coefficients --covariates group"),
        TableRequests.Parse("hazards --table proportionality --covariates group"),
        TableRequests.Parse("hazards --table tests --covariates group,order"),
        TableRequests.Parse("describe --table summary --outcome interval<33 --by group"),
        TableRequests.Parse("regress --table coefficients --outcome interval<33 --covariates group"),
        TableRequests.Parse("regress --table tests --outcome interval<33 --covariates group,age"),
        TableRequests.Parse("mortality --table coefficients --covariates group"),
        TableRequests.Parse("mortality --table tests --covariates group,age"),
    ];

    public Rejections[] Run(IReadOnlyList<Request> requests, int samples)
    {
        var scenario = new Scenario
        {
            Strata = Strata,
            Clusters = Clusters,
            Trend = 1,
        };
        var pValues = new Estimate[samples][][];
        Threads.For(samples, sample =>
        {
            var drawn = new UnevenSurvey(scenario, Clusters * WomenInCluster, seed: sample + 1);
            DrawGroups(drawn);
            var survey = drawn.Open();
            pValues[sample] =
            [
                .. requests.Select(request => IsDue(request, sample) ? PValuesOf(survey.Run(request)) : []),
            ];
        });
        return [.. requests.Select((request, at) => Count(request, pValues.SelectMany(sample => sample[at])))];
    }

    private static FalseFindings Districts(int districts, int clusters) =>
        new($"{districts} districts, {clusters} clusters", clusters, districts, survey =>
            survey.LabelClusters("group", [.. Enumerable.Repeat(1.0, districts)])
        );

    private static Estimate[] PValuesOf(ResultTable table) =>
        [.. table.Rows.Where(row => row.Unit == Unit.PValue && !IsOfRealEffect(row)).Select(row => row.Estimate)];

    private static bool IsOfRealEffect(ResultRow row) => row.Keys[0].Code is "intercept" or "order" or "age";

    private static Rejections Count(Request request, IEnumerable<Estimate> pValues)
    {
        var given = pValues.Where(p => p.Value is not null).ToList();
        var ok = given.FindAll(p => p.Status == Status.Ok);
        static double ShareFound(List<Estimate> tests) =>
            (double)tests.Count(p => p.Value < Significance) / tests.Count;

        return new Rejections(request, ok.Count, ShareFound(ok), given.Count, ShareFound(given));
    }

    /// <summary>A regression gives a p-value for each group but the first, so it needs fewer samples.</summary>
    private bool IsDue(Request request, int sample) =>
        !TableRequests.TableOf(request).Keys.Contains("term") || sample % (Groups - 1) == 0;
}

/// <summary>A request's p-values, and the share below 0.05: of those marked <c>ok</c>, and of all.</summary>
internal sealed record Rejections(Request Request, int Ok, double ShareOfOk, int Given, double ShareOfAll);
