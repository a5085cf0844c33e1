namespace Birthspan.Validation;

/// <summary>Counts how often the limits of every estimator in the catalogue hold the truth in a small sample.</summary>
/// <param name="Name">What the manual calls it.</param>
/// <param name="Clusters">The clusters of the whole survey.</param>
/// <param name="Women">The women of the whole survey.</param>
/// <param name="MarkDomain">Gives the variable <c>domain</c>, which is 0 for those who are analysed.</param>
internal sealed record SmallSampleStudy(string Name, int Clusters, int Women, Action<UnevenSurvey> MarkDomain)
{
    private const int Strata = 6;

    public static IReadOnlyList<SmallSampleStudy> All { get; } =
    [
        new("30 clusters", Clusters: 30, Women: 750, survey => survey.LabelWomen("domain", 1)),
        new("100 women", Clusters: 120, Women: 1200, survey => survey.LabelWomen("domain", 100, 1100)),
        new("5 clusters", Clusters: 48, Women: 1200, survey => survey.LabelClusters("domain", 5, 43)),
        new("15 clusters", Clusters: 48, Women: 1200, survey => survey.LabelClusters("domain", 15, 33)),
    ];

    /// <summary>Every table that has errors, and regressions on a variable that belongs to the cluster.</summary>
    public static IReadOnlyList<Request> Requests { get; } =
    [
        .. TableRequests
            .All.Where(request => request.Entry.Input == CommandInput.Survey)
            .Where(request => TableRequests.TableOf(request).HasErrors),
        TableRequests.Parse("hazards --covariates district"),
        TableRequests.Parse("hazards --covariates district --linear district"),
    ];

    /// <summary>Each request's table in a population so large that its values stand for the truth.</summary>
    /// <remarks>Each sample draws new clusters, so in the population every woman has a cluster of her own.</remarks>
    public static ResultTable[] Truths(IReadOnlyList<Request> requests, int women)
    {
        var population = Labelled(clusters: women, women, seed: -1).Open();
        return [.. requests.Select(request => population.Run(request.With("variance", "none")))];
    }

    /// <summary>The counts for each statistic of each request, in the order of the truths' rows.</summary>
    public List<Hits> Run(IReadOnlyList<Request> requests, ResultTable[] truths, int samples)
    {
        var trials = new List<Hits>(requests.SelectMany((request, at) => Hits.For(request, truths[at])));
        var ofRequest = trials.ToLookup(hits => hits.Request);
        Threads.For(samples, sample =>
        {
            var drawn = Labelled(Clusters, Women, seed: sample + 1);
            MarkDomain(drawn);
            var survey = drawn.Open();
            foreach (var request in requests)
            {
                if (TryRun(survey, request.With("where", "domain=0")) is not { } table)
                {
                    continue;
                }

                foreach (var hits in ofRequest[request])
                {
                    hits.Add(table);
                }
            }
        });
        return trials;
    }

    /// <summary>Five clusters may all be of one district. A regression on that is then refused.</summary>
    private static ResultTable? TryRun(Survey survey, Request request)
    {
        try
        {
            return survey.Run(request);
        }
        catch (SurveyDataException)
        {
            return null;
        }
    }

    private static UnevenSurvey Labelled(int clusters, int women, int seed)
    {
        var survey = new UnevenSurvey(new Scenario { Strata = Strata, Clusters = clusters }, women, seed);
        survey.LabelWomen("x", 1, 1);
        survey.LabelWomen("z", 1, 1, 1, 1);
        survey.LabelClusters("district", 3, 2, 1);
        return survey;
    }
}
