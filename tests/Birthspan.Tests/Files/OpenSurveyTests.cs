using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>A survey that is opened with little, and asked for more later.</summary>
public sealed class OpenSurveyTests : IDisposable
{
    /// <summary>The clusters are out of order, and the woman with no weight is left out.</summary>
    private const string Wide = """
        caseid,v000,v008,v011,v005,v021,v025,v106,v501,tribe,b3_01,b3_02,b4_01,b4_02,b5_01,b5_02
        a,ZZ6,1386,1000,1000000,3,1,0,1,Akan,1300,1270,1,2,1,0
        b,ZZ6,1386,1010,2000000,1,2,1,0,akan,,,,,,
        c,ZZ6,1387,1020,0,2,2,2,1,Ewe,1290,,2,,1,
        d,ZZ6,1387,1030,1000000,2,1,,1,Ga,1350,1280,2,1,1,1
        """;

    private const string Pooled =
        Wide
        + "\n"
        + """
            e,YY5,1300,900,1000000,2,2,3,1,Fula,1200,1170,2,2,0,1
            f,YY5,1300,910,1000000,1,1,1,0,Wolof,1180,,1,,1,
            """;

    private const string Long = """
        woman_id,woman_birth,interview,cluster,residence,tribe,birth_date,sex,alive,clinic
        b,1010,1386,2,rural,Ewe,1300,2,1,no
        a,1000,1386,1,urban,Akan,1290,1,0,yes
        b,1010,1386,2,rural,Ewe,1260,1,1,yes
        c,1020,1387,1,urban,Ga,,,,
        """;

    private const string MicsWomen = """
        HH1,HH2,LN,WM17,WDOI,WDOB,wmweight,HH6,tribe
        2,1,1,1,1386,1000,1.5,1,Akan
        1,2,1,2,,,0,2,Ewe
        1,1,1,1,1386,1010,0.5,2,Ga
        """;

    private const string MicsBirths = """
        HH1,HH2,LN,BHLN,BH4C,BH3,BH5,clinic
        1,1,1,2,1300,1,1,no
        2,1,1,1,1280,2,2,yes
        1,1,1,1,1260,2,1,yes
        """;

    private static readonly ReadOptions Little = new() { Detail = SurveyDetail.None };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("wide.csv", "tribe v106", SurveyDetail.None)]
    [InlineData("wide.dta", "residence", SurveyDetail.None)]
    [InlineData("wide.sav.gz", "tribe", SurveyDetail.Background)]
    [InlineData("wide.dta.zip", "tribe", SurveyDetail.Children | SurveyDetail.Ids)]
    [InlineData("wide.dat", "v106", SurveyDetail.All)]
    [InlineData("wide.xlsx", "", SurveyDetail.Unions)]
    [InlineData("wide.parquet", "", SurveyDetail.Background)]
    [InlineData("long.csv", "tribe clinic", SurveyDetail.None)]
    [InlineData("long.dta", "clinic", SurveyDetail.All)]
    [InlineData("pair", "tribe", SurveyDetail.Background)]
    [InlineData("pair", "tribe clinic", SurveyDetail.Children)]
    [InlineData("pooled.csv", "tribe", SurveyDetail.Background)]
    [InlineData("pooled.dta", "tribe", SurveyDetail.All)]
    public void A_later_load_equals_a_first_read(string name, string names, SurveyDetail detail)
    {
        string path = Write(name);
        string[] variables = names.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        var atOnce = SurveyFile.ReadAll(path, new ReadOptions { Variables = variables, Detail = detail }).ToList();
        var opened = SurveyFile.OpenAll(path, Little).ToList();

        Assert.Equal(atOnce.Count, opened.Count);
        foreach (var (first, survey) in atOnce.Zip(opened))
        {
            AssertSame(first, Load(survey, variables, detail));
        }
    }

    [Theory]
    [InlineData("wide.csv")]
    [InlineData("long.csv")]
    [InlineData("pair")]
    public void Loads_one_after_another_equal_a_first_read(string name)
    {
        string path = Write(name);
        var survey = SurveyFile.Open(path, Little);

        Load(survey, ["residence"]);
        Load(survey, [], SurveyDetail.Children);
        Load(survey, ["tribe"]);
        var later = Load(survey, [], SurveyDetail.All);

        AssertSame(SurveyFile.Read(path, ["residence", "tribe"]), later);
    }

    [Theory]
    [InlineData(SurveyDetail.None)]
    [InlineData(SurveyDetail.Children)]
    public void A_later_load_keeps_the_dates_that_it_is_handed_and_changes_nothing_of_the_old(SurveyDetail detail)
    {
        var survey = SurveyFile.Open(Write("wide.csv"), Little);
        var before = survey.Histories;

        var after = Load(survey, ["tribe"], detail);

        Assert.Same(before.DeliveryDate, after.DeliveryDate);
        Assert.Same(before.WomanBirth, after.WomanBirth);
        Assert.Empty(before.Variables);
        Assert.Equal(before.Source.Notes, after.Source.Notes.SkipLast(1));
        after.Warns("differ only in case");
    }

    [Theory]
    [InlineData("wide.csv", 0)]
    [InlineData("pair", 0)]
    [InlineData("long.csv", 1)]
    public void A_womans_own_column_is_loaded_without_building_the_histories_again(string name, int builds)
    {
        var memory = new CountedMemory();
        var run = new RunOptions { Memory = memory };
        var survey = SurveyFile.Open(Write(name), Little, run);
        Assert.Equal(1, memory.Readings);

        survey.Load(["tribe"], SurveyDetail.None, run);

        Assert.Equal(1 + builds, memory.Readings);
    }

    [Theory]
    [InlineData("trbie")]
    [InlineData("wealth")]
    public void An_unknown_name_is_refused_as_in_a_first_read(string name)
    {
        string path = Write("wide.csv");

        var atOnce = Assert.Throws<UsageException>(() => SurveyFile.Read(path, [name]));
        var later = Assert.Throws<UsageException>(() => Load(SurveyFile.Open(path), [name]));

        Assert.Equal(atOnce.Message, later.Message);
    }

    [Fact]
    public void A_pooled_file_is_not_opened_as_one_survey()
    {
        var refusal = Assert.Throws<SurveyDataException>(() => SurveyFile.Open(Write("pooled.csv")));

        Assert.Contains("SurveyFile.OpenAll", refusal.Remedy, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("wide.csv", "wide.csv")]
    [InlineData("wide.dat", "wide.dct")]
    [InlineData("wide.dta.zip", "wide.dta.zip")]
    [InlineData("pair", "pair/bh.csv")]
    public void A_file_that_has_changed_or_gone_is_refused(string name, string touched)
    {
        var survey = SurveyFile.Open(Write(name), Little);
        string RefusalId() => Assert.Throws<SurveyDataException>(() => Load(survey, ["tribe"])).Explanation.Id;

        File.SetLastWriteTimeUtc(scratch.PathOf(touched), new DateTime(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc));
        Assert.Equal("file-changed", RefusalId());

        File.Delete(scratch.PathOf(touched));
        Assert.Equal("file-gone", RefusalId());
    }

    [Fact]
    public void No_file_stays_open()
    {
        string path = Write("wide.dta.zip");
        Load(SurveyFile.Open(path, Little), ["tribe"]);

        using var alone = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
    }

    [Fact]
    public void A_file_saved_in_the_surveys_folder_does_not_disturb_it()
    {
        var survey = SurveyFile.Open(Write("pair"), Little);
        Made.File(scratch, "pair/export.csv", Long);

        Assert.Equal(["Ga", "Akan"], Load(survey, ["tribe"]).Values("tribe"));
    }

    [Fact]
    public void Reading_reports_its_progress_in_both_ways()
    {
        var stages = new Heard<RunProgress>();
        var shares = new Heard<double>();

        SurveyFile.Open(Write("wide.csv"), new ReadOptions { Progress = shares }, new RunOptions { Progress = stages });

        Assert.All(stages.Reports, report => Assert.Equal("Reading wide.csv", report.Stage));
        Assert.Equal(0, stages.Reports[0].Share);
        Assert.Equal(1, stages.Reports[^1].Share);
        Assert.NotEmpty(shares.Reports);
    }

    [Theory]
    [InlineData("wide.csv")]
    [InlineData("wide.xlsx")]
    [InlineData("wide.parquet")]
    public void Reading_can_be_cancelled_while_it_runs(string name)
    {
        using var source = new CancellationTokenSource();
        var options = new ReadOptions { Progress = new Heard<double>(then: source.Cancel) };
        var run = new RunOptions { Cancellation = source.Token };

        Assert.Throws<OperationCanceledException>(() => SurveyFile.Open(Write(name), options, run));
    }

    [Fact]
    public void A_cancelled_load_leaves_the_survey_usable()
    {
        var survey = SurveyFile.Open(Write("wide.csv"), Little);
        using var source = new CancellationTokenSource();
        var run = new RunOptions { Cancellation = source.Token, Progress = new Heard<RunProgress>(source.Cancel) };

        Assert.Throws<OperationCanceledException>(() => survey.Load(["tribe"], SurveyDetail.Children, run));

        Assert.Equal(["akan", "Ga", "Akan"], Load(survey, ["tribe"]).Values("tribe"));
    }

    internal static BirthHistories Load(Survey survey, string[] variables, SurveyDetail detail = SurveyDetail.None) =>
        survey.Load(variables, detail, RunOptions.Unwatched);

    private static void AssertSame(BirthHistories first, BirthHistories later)
    {
        static string[] Described(BirthHistories histories) =>
            [
                .. histories.Variables.Select(variable =>
                    $"{variable.Name} {variable.IsOfBirth} {variable.VariesAt} {string.Join(' ', variable.Levels)}"
                ),
            ];

        Assert.Equal(first.Contents(), later.Contents());
        Assert.Equal(Described(first), Described(later));
        Assert.Equal(first.Source.Name, later.Source.Name);
        Assert.Equal(first.Source.Columns, later.Source.Columns);
        Assert.Equal(first.Source.Warnings.Order(), later.Source.Warnings.Order());
    }

    /// <summary>Writes the survey that a name begins with, in the format that it ends with.</summary>
    private string Write(string name)
    {
        if (name == "pair")
        {
            Made.File(scratch, "pair/wm.csv", MicsWomen);
            Made.File(scratch, "pair/bh.csv", MicsBirths);
            return scratch.PathOf("pair");
        }

        string rows = name.Split('.')[0] switch
        {
            "wide" => Wide,
            "long" => Long,
            _ => Pooled,
        };
        return Made.File(scratch, name, rows);
    }

    private sealed class Heard<T>(Action? then = null) : IProgress<T>
    {
        public List<T> Reports { get; } = [];

        public void Report(T value)
        {
            Reports.Add(value);
            then?.Invoke();
        }
    }

    private sealed class CountedMemory : MemoryPolicy
    {
        public int Readings { get; private set; }

        public override void AfterReading(long values) => Readings++;

        public override void BetweenTables(int deliveries) { }
    }
}
