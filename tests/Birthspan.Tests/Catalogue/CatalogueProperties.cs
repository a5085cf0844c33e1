namespace Birthspan.Tests;

/// <summary>What must hold for every table of a survey, under every method.</summary>
public class CatalogueProperties
{
    private static readonly Survey Survey = DrawnSurvey.Of(DrawnSurvey.Women);

    private static readonly Lazy<Survey> Shuffled = new(() =>
    {
        Woman[] women = [.. DrawnSurvey.Women];
        new Random(2).Shuffle(women);
        return DrawnSurvey.Of(women);
    });

    private static readonly Lazy<Survey> Heavier = new(() =>
        DrawnSurvey.Of(DrawnSurvey.Women.Select(woman => woman with { Weight = 8000 * woman.Weight }))
    );

    public static TheoryData<string> OfSurveys =>
        EveryTable.Where(request => request.Entry.Input == CommandInput.Survey);

    public static TheoryData<string> OfRecords =>
        EveryTable.Where(request => EveryTable.TableOf(request).Unit != UnitOfAnalysis.None);

    public static TheoryData<string> NotStandardised =>
        EveryTable.Where(request =>
            EveryTable.TableOf(request) is { Unit: not UnitOfAnalysis.None, TakesEachAlone: false }
            && request.Table is not ("standardized" or "indirect")
        );

    public static TheoryData<string> WithErrors => EveryTable.Where(request => EveryTable.TableOf(request).HasErrors);

    /// <summary>Otherwise the other properties could hold of tables that are all blank.</summary>
    [Theory]
    [MemberData(nameof(WithErrors))]
    public void The_survey_of_these_tests_gives_every_statistic_a_value(string words)
    {
        var table = Survey.Run(ByX(words));

        Assert.All(table.Rows.GroupBy(row => row.Statistic), same =>
            Assert.Contains(same, row => row.Estimate.Status == Status.Ok)
        );
    }

    [Theory]
    [MemberData(nameof(OfSurveys))]
    public void The_order_of_rows_changes_nothing(string words)
    {
        var request = ByX(words);

        AssertSame(Survey.Run(request).Rows, Shuffled.Value.Run(request).Rows);
    }

    [Theory]
    [MemberData(nameof(OfSurveys))]
    public void Other_threads_and_earlier_requests_change_no_bit(string words)
    {
        var request = ByX(words);
        var alone = new Survey(Survey.Histories).Run(request);

        var together = ParallelEnumerable.Range(0, 3).Select(_ => Survey.Run(request)).ToList();

        Assert.All(together, table =>
            Assert.Equal(alone.Rows.Select(row => row.Estimate), table.Rows.Select(row => row.Estimate))
        );
        Assert.All(together, table => Assert.Equal(alone.LeftOut.Entries, table.LeftOut.Entries));
        Assert.All(together, table => Assert.Equal(alone.Warnings, table.Warnings));
    }

    [Theory]
    [MemberData(nameof(OfRecords))]
    public void The_scale_of_the_weights_changes_only_weighted_counts(string words)
    {
        var request = ByX(words);
        bool MustStay(ResultRow row) => row.Unit != Unit.Count || !EveryTable.TableOf(request).IsWeighted;

        AssertSame(Survey.Run(request).Rows.Where(MustStay), Heavier.Value.Run(request).Rows.Where(MustStay));
    }

    [Theory]
    [MemberData(nameof(NotStandardised))]
    public void A_domain_equals_its_group(string words)
    {
        var request = ByX(words);

        var grouped = Survey.Run(request);
        var domain = Survey.Run(request.With("where", "x=1"));

        // A comparison has no margin, and with one group no differences.
        bool isComparison = request.Table == "differences";
        var inDomain = RowsAt(domain, isComparison ? "1" : Key.All.Code);
        var inGroup = RowsAt(grouped, "1");
        AssertSame(inDomain.Keys.Select(key => inGroup[key]), inDomain.Values);
    }

    [Fact]
    public void A_described_domain_has_the_mean_of_its_group()
    {
        var request = ByX("describe --outcome interval<33");

        var ofDomain = Survey.Run(request.With("where", "x=1")).Find("mean", ("variable", "all"));

        var ofGroup = Survey.Run(request).Find("mean", ("group", "1"));
        Assert.Equal(ofGroup.Value!.Value, ofDomain.Value!.Value, tolerance: 1e-12);
        Assert.Equal(ofGroup.Se!.Value, ofDomain.Se!.Value, tolerance: 1e-12);
    }

    [Fact]
    public void A_domain_is_its_own_standard_so_its_standardised_mean_is_the_plain_mean_of_its_group()
    {
        var closed = ByX("intervals --plan closed");

        var standardised = Survey.Run(closed.WithTable("standardized").With("where", "x=1"));

        Assert.Equal(
            Survey.Run(closed).ValueOf("mean", ("x", "1")),
            standardised.ValueOf("mean", ("x", "all")),
            tolerance: 1e-9
        );
    }

    [Theory]
    [MemberData(nameof(WithErrors))]
    public void The_jackknife_agrees_with_linearisation(string words)
    {
        var request = ByX(words);
        var linearised = Survey.Run(request).Rows;
        var jackknife = Survey.Run(request.With("variance", "jackknife")).Rows;

        // A two-month group of births is small, so its table is judged on fewer records.
        int fewest = request.Table == "current-status" ? 40 : 200;
        var pairs = linearised
            .Zip(jackknife)
            .Where(pair => pair.First.Estimate.N > fewest && IsNearlyLinear(pair.First, request))
            .ToList();

        Assert.NotEmpty(pairs);
        Assert.All(pairs, pair =>
            Assert.InRange(pair.Second.Estimate.Se!.Value / pair.First.Estimate.Se!.Value, 0.85, 1.15)
        );
    }

    /// <remarks>
    /// Whatever the domain, the records taken and those left out add up to the same number. Two domains that share
    /// the survey between them take T₁ + T₂ = T, so they leave out L₁ + L₂ = 2L + T.
    /// </remarks>
    [Theory]
    [MemberData(nameof(OfRecords))]
    public void The_ledger_adds_up(string words)
    {
        var request = EveryTable.Parse(words);
        int LeftOut(Request of) =>
            Survey
                .Run(of)
                .LeftOut.Entries.Where(entry => entry.Reason != "no-months-in-union")
                .Sum(entry => entry.Count);

        int taken =
            LeftOut(request.With("where", "x=1")) + LeftOut(request.With("where", "x=2")) - (2 * LeftOut(request));

        Assert.Equal(RecordsTaken(request), taken);
    }

    [Theory]
    [MemberData(nameof(OfSurveys))]
    public void A_survey_too_small_to_say_anything_gives_statuses_and_no_false_number(string words)
    {
        var childless = new Woman { Roles = { [Role.Amenorrhoeic] = [RoleValue.No] } };
        var mother = new Woman(300, 260)
        {
            AgeInMonths = 590,
            UnionAgo = 340,
            Z = 1,
            Roles = { [Role.BirthFlag] = [0, 0], [Role.AmenorrhoeaMonths] = [3, 3] },
        };
        var recentMother = new Woman(55, 40, 5)
        {
            AgeInMonths = 330,
            UnionAgo = 60,
            Z = 3,
            Roles = { [Role.Alive] = [1, 0, 1], [Role.AgeAtDeath] = [RoleValue.Unknown, 2, RoleValue.Unknown] },
        };
        var request = EveryTable.Parse(words);
        bool needsRecentBirths = request.Command is "describe" or "regress" or "mortality";
        Woman[] women = needsRecentBirths ? [childless, mother, recentMother] : [childless, mother];

        var rows = DrawnSurvey.Of(women).Run(request).Rows;

        var numbers = rows.Select(row => row.Estimate)
            .SelectMany(estimate => new[] { estimate.Value, estimate.Se, estimate.Lower, estimate.Upper });
        Assert.All(rows, row =>
            Assert.Equal(row.Estimate.Status is Status.Ok or Status.Few, row.Estimate.Value is not null)
        );
        Assert.All(numbers.OfType<double>(), number => Assert.True(double.IsFinite(number)));
    }

    private static Request ByX(string words) => EveryTable.Parse(words).With("by", "x");

    /// <summary>Whether an estimate has an error, and moves in a straight line when one cluster is dropped.</summary>
    private static bool IsNearlyLinear(ResultRow row, Request request)
    {
        if (row.Estimate is not { Value: { } value, Se: { } se and > 1e-9, Status: Status.Ok })
        {
            return false;
        }

        // A few women decide a share that is almost 1, and a fitted share at its peak has no slope.
        bool isAtAnExtreme = row.Unit == Unit.Share && (value > 0.99 || se < 0.001 * value);

        // The shape of the beta distribution divides by a small difference, and by moments so does its spread.
        bool isShape = row.Is(FecundabilityMeasures.A) || row.Is(FecundabilityMeasures.B);
        bool isSpreadByMoments = row.Is(FecundabilityMeasures.Sd) && request["method"] is ["moments"];
        return !isAtAnExtreme && !isShape && !isSpreadByMoments;
    }

    /// <summary>The rows in which x has one code, by their other keys and their statistic.</summary>
    private static Dictionary<string, ResultRow> RowsAt(ResultTable table, string code)
    {
        int x = table.ColumnOf("x");
        return table
            .Rows.Where(row => row.Keys[x].Code == code)
            .ToDictionary(row => string.Join('|', row.Keys.Where((_, column) => column != x)) + row.Statistic);
    }

    /// <summary>The records that a table took, from the n of its rows.</summary>
    private static int RecordsTaken(Request request)
    {
        var table = Survey.Run(request);

        // The groups of these keys share the records out. With a margin, its row has them all.
        int Taken(IEnumerable<ResultRow> rows, IEnumerable<string> dividing)
        {
            if (dividing.FirstOrDefault() is not { } key)
            {
                return rows.Max(row => row.Estimate.N ?? 0);
            }

            var groups = rows.GroupBy(row => row.Keys[table.ColumnOf(key)]).ToList();
            var margin = groups.Find(group => group.Key == Key.All);
            return (margin is null ? groups : [margin]).Sum(group => Taken(group, dividing.Skip(1)));
        }

        string[] keys = (request.Command, request.Table) switch
        {
            ("postpartum", "current-status") => ["months"],
            ("rates", "age-specific") => [],
            ("rates", "regression-points") => ["age", "unit"],
            _ => ["plan", "order", "period", "age"],
        };
        return request switch
        {
            { Command: "rates", Table: "age-specific" }
            or { Command: "quality", Table: "imputation" or "displacement" } => Survey.Histories.Women,
            { Command: "rates", Table: "regression" or "prediction" } => RecordsTaken(
                request.Without("mean-open").WithTable("regression-points")
            ),
            { Command: "renewal", Table: not "summary" } or { Command: "contraception", Table: "intervals" } =>
                RecordsTaken(request.WithTable("summary")),
            { Command: "mortality", Table: "rates" } => RecordsTaken(
                EveryTable.Parse("mortality --table crude --covariates z --months-before 180")
            ),
            { Command: "mortality", Table: "risk" } => table
                .Rows.Where(row => row.Keys[0].Code is "none" or "first-birth" or "any-avoidable")
                .Sum(row => row.Unit == Unit.Share ? row.Estimate.N!.Value : 0),
            { Command: "straddling" } => Survey.Histories.Deliveries,
            { Command: "progression" } when request["method"] is ["open-interval"] => OpenAndClosed(table),
            _ => Taken(table.Rows, keys.Where(key => table.Keys.Any(column => column.Name == key))),
        };
    }

    private static int OpenAndClosed(ResultTable progression)
    {
        int open = progression.Find("mean-open", ("order", "all")).N!.Value;
        var closed = Survey.Run(EveryTable.Parse("intervals --plan last-closed --where age<45"));
        return open + closed.Find("mean", ("order", "all")).N!.Value;
    }

    private static void AssertSame(IEnumerable<ResultRow> expected, IEnumerable<ResultRow> actual)
    {
        static (string, int?, Status) Outline(ResultRow row) => (row.Statistic, row.Estimate.N, row.Estimate.Status);

        Assert.Equal(expected.Select(Outline), actual.Select(Outline));
        foreach (var (one, other) in expected.Zip(actual, (first, second) => (first.Estimate, second.Estimate)))
        {
            Assert.Equal(one.Value ?? -1, other.Value ?? -1, tolerance: 1e-7 * (1 + Math.Abs(one.Value ?? 0)));
            Assert.Equal(one.Se ?? -1, other.Se ?? -1, tolerance: 1e-6 * (1 + (one.Se ?? 0)));
        }
    }
}
