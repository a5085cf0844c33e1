namespace Birthspan.Tests;

/// <summary>What must hold for every table that has design-based errors. A new estimator is added to <see cref="Tables"/>.</summary>
public class EstimatorProperties
{
    private static readonly Dictionary<string, Func<Analysis, ResultTable>> Tables = new()
    {
        ["intervals"] = analysis => Intervals.Summary(analysis),
        ["distribution"] = analysis => Intervals.Distribution(analysis, new() { Breaks = [0, 24, 36] }),
        ["correlation"] = analysis => Intervals.Correlation(analysis),
        ["lifetable"] = analysis => LifeTable.Summary(analysis),
        ["survival"] = analysis =>
            LifeTable.Survival(analysis, new() { Months = 40, Method = LifeTableMethod.KaplanMeier }),
        ["preceding"] = analysis => PrecedingIntervals.Summary(analysis),
        ["postpartum"] = Postpartum.Summary,
        ["fecundability"] = analysis => Fecundability.Summary(analysis),
        ["moments"] = analysis => Fecundability.Summary(analysis, new() { Method = FecundabilityMethod.Moments }),
        ["rates"] = analysis => Rates.Summary(analysis),
        ["progression"] = analysis => Progression.Ratios(analysis),
        ["cohort"] = analysis => Progression.Ratios(analysis, new() { Method = ProgressionMethod.Cohort }),
        ["open-interval"] = analysis => Progression.Ratios(analysis, new() { Method = ProgressionMethod.OpenInterval }),
        ["straddling"] = analysis => Straddling.Summary(analysis, new(10)),
        ["conception-rate"] = analysis => ConceptionRate.Summary(analysis),
        ["hazards"] = analysis => Hazards.Coefficients(analysis, new() { Covariates = ["order"] }),
    };

    private static readonly Woman[] Women = Draw();
    private static readonly Analysis Survey = Woman.Survey(Women) with { By = ["x"] };

    public static TheoryData<string> Names => [.. Tables.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_order_of_rows_changes_nothing(string name)
    {
        Woman[] shuffled = [.. Women];
        new Random(2).Shuffle(shuffled);

        AssertSame(Tables[name](Survey).Rows, Tables[name](Woman.Survey(shuffled) with { By = ["x"] }).Rows);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_scale_of_the_weights_changes_only_counts(string name)
    {
        var heavier = Woman.Survey([.. Women.Select(woman => woman with { Weight = 8000 * woman.Weight })]) with
        {
            By = ["x"],
        };

        AssertSame(
            Tables[name](Survey).Rows.Where(row => row.Unit != Unit.Count),
            Tables[name](heavier).Rows.Where(row => row.Unit != Unit.Count)
        );
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_domain_equals_its_group(string name)
    {
        var (grouped, domain) = (Tables[name](Survey), Tables[name](Survey with { Where = ["x=1"] }));

        AssertSame(
            grouped.Rows.Where(row => row.Keys[grouped.ColumnOf("x")].Code == "1"),
            domain.Rows.Where(row => row.Keys[domain.ColumnOf("x")] == Key.All)
        );
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_jackknife_agrees_with_linearisation(string name)
    {
        var pairs = Tables[name]
            (Survey)
            .Rows.Zip(Tables[name](Survey with { Variance = VarianceMethod.Jackknife }).Rows)
            .Where(pair => pair.First.Estimate is { Se: > 1e-9, N: > 200 } && pair.First.Statistic is not ("a" or "b"))
            .ToList();

        Assert.NotEmpty(pairs);
        Assert.All(pairs, pair =>
            Assert.InRange(pair.Second.Estimate.Se!.Value / pair.First.Estimate.Se!.Value, 0.85, 1.15)
        );
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_survey_too_small_to_say_anything_gives_statuses_and_no_false_number(string name)
    {
        var rows = Tables[name](Woman.Survey(new() { Roles = { [Role.Amenorrhoeic] = [0] } }, new(300, 260))).Rows;

        Assert.All(rows, row =>
            Assert.Equal(row.Estimate.Status is Status.Ok or Status.Few, row.Estimate.Value is not null)
        );
        Assert.All(
            rows.SelectMany(row =>
                    new[] { row.Estimate.Value, row.Estimate.Se, row.Estimate.Lower, row.Estimate.Upper }
                )
                .OfType<double>(),
            number => Assert.True(double.IsFinite(number))
        );
    }

    [Fact]
    public void The_intervals_taken_and_left_out_add_up_to_those_offered()
    {
        var table = LifeTable.Summary(
            Survey with
            {
                Where = ["x=1"],
                Orders = ["2-3"],
            },
            new()
            {
                Selection = new()
                {
                    StartedWithin = 150,
                    StartedBefore = 12,
                    Rules = EligibilityRules.Srinivasan2,
                },
            }
        );

        Assert.Equal(
            Survey.Histories.Deliveries,
            table.Find("median", ("x", "all")).N + table.LeftOut.Entries.Sum(entry => entry.Count)
        );
    }

    private static void AssertSame(IEnumerable<ResultRow> expected, IEnumerable<ResultRow> actual)
    {
        Assert.Contains(expected, row => row.Estimate.Se > 0);
        Assert.Equal(
            expected.Select(row => (row.Statistic, row.Estimate.N, row.Estimate.Status)),
            actual.Select(row => (row.Statistic, row.Estimate.N, row.Estimate.Status))
        );
        Assert.All(expected.Zip(actual), pair =>
        {
            var (a, b) = (pair.First.Estimate, pair.Second.Estimate);
            Assert.Equal(a.Value ?? -1, b.Value ?? -1, 1e-7 * (1 + Math.Abs(a.Value ?? 0)));
            Assert.Equal(a.Se ?? -1, b.Se ?? -1, 1e-6 * (1 + (a.Se ?? 0)));
        });
    }

    /// <summary>2,400 women in 60 clusters of 4 strata, whose chances of conceiving differ.</summary>
    private static Woman[] Draw()
    {
        var random = new Random(1);
        return
        [
            .. Enumerable
                .Range(0, 2400)
                .Select(number =>
                {
                    int age = random.Next(180, 600),
                        union = age - random.Next(170, 280);
                    double chance = 0.02 + (0.2 * random.NextDouble() * random.NextDouble());
                    var births = new List<int>();
                    for (
                        int ago = union + 8;
                        (ago -= 17 + (int)(-Math.Log(random.NextDouble()) / chance)) >= 0 && random.NextDouble() > 0.1;

                    )
                    {
                        births.Add(ago);
                    }

                    bool isAmenorrhoeic = births.Count > 0 && births[^1] < random.Next(24);
                    return new Woman([.. births])
                    {
                        AgeInMonths = age,
                        UnionAgo = union >= 0 ? union : null,
                        Weight = 0.5 + random.NextDouble(),
                        Cluster = number % 60,
                        Stratum = number % 4,
                        X = random.Next(1, 3),
                        Roles = { [Role.Amenorrhoeic] = [isAmenorrhoeic ? RoleValue.Yes : RoleValue.No] },
                    };
                }),
        ];
    }
}
