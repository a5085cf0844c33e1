namespace Birthspan.Validation;

/// <summary>Surveys in which births are put off by a known amount, for the test of calendar year by duration.</summary>
/// <remarks>
/// From the ninth month of an interval, each month has a chance of a birth that is the cluster's own. From January 2010
/// that chance is multiplied by one factor under 36 months, and by another from then on.
/// </remarks>
/// <param name="Name">What the manual calls it.</param>
/// <param name="Early">The factor under 36 months.</param>
/// <param name="Late">The factor from 36 months on.</param>
internal sealed record Postponement(string Name, double Early, double Late)
{
    private const int Women = 3000;
    private const int Clusters = 120;
    private const int LateFrom = 36;
    private const string Product = "calendar-year*months";
    private const string Term = "calendar-year=2010+*months=36+";

    private static readonly CenturyMonth Interview = CenturyMonth.Of(2020, 6);
    private static readonly CenturyMonth Change = CenturyMonth.Of(2010, 1);
    private static readonly Request Model = TableRequests.Parse("hazards --covariates calendar-year:2010*months:0,36");

    public static Postponement None { get; } = new("fewer births at every duration", Early: 0.7, Late: 0.7);

    public static Postponement Known { get; } = new("births put off", Early: 0.7, Late: 1);

    /// <summary>The true ratio of the product's term.</summary>
    public double Ratio => Late / Early;

    /// <summary>Prints, for both kinds of survey, the mean ratio and how often the test finds postponement.</summary>
    public static bool Print(int samples)
    {
        var rows = new[] { None, Known }.Select(study =>
        {
            var found = study.Run(samples);
            string[] figures =
            [
                $"{study.Ratio:0.00}",
                $"{found.Ratio:0.00}",
                $"{found.Covered:0.0%}",
                $"{found.Found:0.0%}",
            ];
            return new MarkdownTable.Row([study.Name, .. figures], study.Holds(found));
        });
        return MarkdownTable.Print(["from 2010", "true ratio", "mean estimate", "coverage", "p < 0.05"], rows);
    }

    public bool Holds(PostponementFound found) =>
        Math.Abs((found.Ratio / Ratio) - 1) < 0.03
        && found.Covered >= 0.9
        && (Ratio == 1 ? found.Found <= 0.09 : found.Found >= 0.9);

    public PostponementFound Run(int samples)
    {
        var ratios = new Estimate[samples];
        var tests = new Estimate[samples];
        Threads.For(samples, sample =>
        {
            var survey = Draw(seed: sample + 1);
            ratios[sample] = survey.Run(Model).Find("ratio", ("term", Term));
            tests[sample] = survey.Run(Model.WithTable("tests")).Find("p-value", ("covariate", Product));
        });
        return new PostponementFound(
            Ratio: ratios.Average(ratio => ratio.Value!.Value),
            Covered: ratios.Average(ratio => ratio.Lower <= Ratio && Ratio <= ratio.Upper ? 1 : 0),
            Found: tests.Average(test => test.Value < 0.05 ? 1 : 0)
        );
    }

    private Survey Draw(int seed)
    {
        var random = new Random(seed);
        double[] chances = [.. Enumerable.Range(0, Clusters).Select(_ => 0.027 + (0.006 * random.NextDouble()))];
        int[] born = [.. Enumerable.Range(0, Women).Select(_ => Interview.Code - random.Next(20 * 12, 45 * 12))];
        var mothers = new List<int>();
        var dates = new List<int>();
        for (int woman = 0; woman < Women; woman++)
        {
            foreach (int date in DrawBirths(first: born[woman] + (19 * 12), chances[woman % Clusters], random))
            {
                mothers.Add(woman);
                dates.Add(date);
            }
        }

        Level[] clusters = [.. Enumerable.Range(0, Clusters).Select(cluster => Level.Of(cluster))];
        var records = new SurveyRecords
        {
            Source = new SurveySource("postponement", "memory", "plain"),
            WomanBirth = born,
            Interview = Array.ConvertAll(born, _ => Interview.Code),
            Weight = Array.ConvertAll(born, _ => 0.5 + random.NextDouble()),
            Cluster = new Variable("cluster", clusters, [.. born.Select((_, woman) => woman % Clusters)]),
            Mother = Motherhood.Of([.. mothers]),
            BirthDate = [.. dates],
        };
        return new Survey(HistoryBuilder.Build(records));
    }

    private IEnumerable<int> DrawBirths(int first, double chance, Random random)
    {
        const int Gestation = 9;
        int last = first;
        yield return first;
        for (int month = first + 1; month <= Interview.Code; month++)
        {
            double factor = month - last < LateFrom ? Early : Late;
            if (month - last >= Gestation && random.NextDouble() < chance * (month >= Change.Code ? factor : 1))
            {
                last = month;
                yield return month;
            }
        }
    }
}

/// <summary>
/// The mean estimate of the ratio, the share of limits that held it, and the share of p-values under 0.05.
/// </summary>
internal sealed record PostponementFound(double Ratio, double Covered, double Found);
