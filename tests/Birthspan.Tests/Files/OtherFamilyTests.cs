using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>MICS, IPUMS-DHS, WFS and NSFG, on files made to their documentation.</summary>
public sealed class OtherFamilyTests : IDisposable
{
    private const string MicsWomen = """
        HH1,HH2,LN,HH6,HH7,WM17,WDOI,WDOB,WDOM,wmweight
        1,11,2,1,1,1,1420,1050,1290,1.5
        11,1,2,2,1,1,1420,1200,,0.5
        11,2,2,2,1,2,,,,0
        """;
    private const string MicsBirths = """
        HH1,HH2,LN,BHLN,BH2,BH3,BH5,BH9C,BH4C,WDOI,WDOB,wmweight
        1,11,2,2,1,2,2,7,1340,1420,1050,9
        1,11,2,1,1,1,1,,1300,1420,1050,9
        5,5,5,1,1,1,1,,1300,1420,1050,9
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("wm.sav")]
    [InlineData("bh.sav")]
    public void MICS_joins_two_files_and_keeps_the_women_interviewed(string named)
    {
        Made.File(scratch, "wm.sav", MicsWomen);
        Made.File(scratch, "bh.sav", MicsBirths);
        Made.File(scratch, "hh.sav", "HH1,HH2,hhweight\n1,11,1");
        Made.File(
            scratch,
            "mm.sav",
            "HH1,HH2,LN,WDOI,WDOB,wmweight,MMLN\n1,11,2,1420,1050,1.5,1\n1,11,2,1420,1050,1.5,2"
        );

        var survey = SurveyFile.Read(scratch.PathOf(named), ["BH3"]);

        Assert.Equal(["1-11-2: 1987-06, 2018-04; 2008-04 2011-08", "11-1-2: 1999-12, 2018-04;"], survey.Dates());
        Assert.Equal([1.5, 0.5], survey.Weight!);
        Assert.Equal([1, 0, RoleValue.Unknown, 7], [.. survey.Roles[Role.Alive], .. survey.Roles[Role.AgeAtDeath]]);
        Assert.Equal(["1", "2"], survey.Values("BH3"));
        Assert.Equal(
            (1, 1, 2),
            (survey.LeftOut["not-interviewed"], survey.LeftOut["orphan-birth"], survey.Design.Strata)
        );
    }

    [Fact]
    public void MICS_without_a_birth_history_is_refused() =>
        Assert.Contains("bh.sav", Reading.Refusal(MicsWomen, name: "wm.sav"));

    [Fact]
    public void MICS_births_alone_have_only_mothers() =>
        Assert.True(Reading.Read(MicsBirths, name: "bh.sav") is { Women: 2, Source.HasOnlyMothers: true });

    [Fact]
    public void MICS_in_a_local_calendar_is_doubted_until_it_is_moved()
    {
        Made.File(scratch, "wm.sav", "HH1,HH2,WM4,WM7,cmcdoiw,WDOB,wmweight\n1,1,1,1,2101,1750,1");
        Made.File(scratch, "bh.sav", "HH1,HH2,WM4,ccdob\n1,1,1,2000");

        SurveyFile.Read(scratch.Folder).Warns("local calendar");
        Assert.Equal(
            ["1-1-1: 1989-01, 2018-04; 2009-11"],
            SurveyFile.Read(scratch.Folder, new ReadOptions { MonthOffset = -681 }).Dates()
        );
    }

    [Fact]
    public void IPUMS_is_split_by_sample_and_takes_each_ones_own_date_and_region_columns()
    {
        const string Names =
            "sample,idhspid,perweight,cheb,geo_et2016,geo_ke2014,intdatecmc,intdatecmc_et,dobcmc,dobcmc_et,"
            + "kiddobcmc_01,kiddobcmc_02,kiddobcmc_et_01,kiddobcmc_et_02";
        const string Table = $"""
            {Names}
            23104,a,1.5,2,3,,,1300,,900,,,1250,1100
            40406,b,0.5,1,,7,1386,,1000,,1200,9999,,
            40406,c,0.5,0,,8,1386,,1100,,9999,9999,,
            40406,d,0.5,1,,8,1386,,1100,,9998,9999,,
            """;
        string path = Made.File(scratch, "idhs.dta", Table);

        var surveys = SurveyFile.ReadAll(path, new()).ToList();

        Assert.Equal(
            ["a: 1982-08, 2015-12; 1999-04 2011-10", "b: 1983-04, 2015-06; 1999-12", "c: 1991-08, 2015-06;"],
            surveys.SelectMany(Reading.Dates)
        );
        Assert.Equal(["3", "7", "8"], surveys.SelectMany(survey => survey.Values("region")));
        Assert.Equal(1, surveys[1].LeftOut["missing-date"]);
    }

    [Fact]
    public void IPUMS_with_births_as_the_unit_has_only_mothers() =>
        Assert.True(
            Reading.Read("idhspid,intdatecmc,dobcmc,kiddobcmc\na,1386,1000,1200\na,1386,1000,1240")
                is { Women: 1, Births: 2, Source: { Layout: "ipums-dhs", HasOnlyMothers: true } }
        );

    [Fact]
    public void An_IPUMS_extract_is_told_what_it_lacks() =>
        Assert.Contains("birth_date (kiddobcmc", Reading.Refusal("idhspid,intdatecmc,dobcmc\na,1386,1000"));

    [Fact]
    public void WFS_slots_run_from_the_first_birth_and_eights_are_empty()
    {
        var survey = Reading.Read(
            """
            v007,v008,m012,b012,b013,b015,b022,b023,b025,b032,b033,b035
            917,532,850,860,1,88,890,2,3,8888,8,88
            917,600,880,8888,8,88,8888,8,88,8888,8,88
            917,600,880,9999,1,88,8888,8,88,8888,8,88
            """
        );

        Assert.Equal(["1: 1944-04, 1976-05; 1971-08 1974-02", "2: 1949-12, 1976-05;"], survey.Dates());
        Assert.Equal([1, 2, 1, 0], [.. survey.Roles[Role.Sex], .. survey.Roles[Role.Alive]]);
        Assert.Equal(1, survey.LeftOut["missing-date"]);
        survey.Warns("ever-married");
    }

    [Fact]
    public void NSFG_takes_live_births_and_expands_twins()
    {
        Made.File(
            scratch,
            "FemResp.dat",
            "caseid,cmintvw,cmbirth,sest,secu_r,finalwgt\n1,1230,800,1,1,10\n2,1230,900,1,2,20"
        );
        Made.File(
            scratch,
            "FemPreg.dat",
            """
            caseid,pregordr,outcome,datend,datend_i,nbrnaliv,babysex
            1,1,4,1080,0,,
            1,2,1,1100,1,2,2
            1,3,1,1150,0,9,1
            2,1,6,,0,,
            """
        );

        var survey = SurveyFile.Read(scratch.Folder);

        Assert.Equal(["1: 1966-08, 2002-06; 1991-08 1995-10", "2: 1974-12, 2002-06;"], survey.Dates());
        Assert.Equal([2, RoleValue.Unknown, 1, 1, 1, 0], [.. survey.Roles[Role.Sex], .. survey.Roles[Role.BirthFlag]]);
        Assert.Equal((0, 44), (survey.Failures("same-month"), survey.Source.OldestAge));
    }

    [Theory]
    [InlineData("nsfg-2015-2017", "by year only")]
    [InlineData("dhs-model/ZZMR61FL.DTA.gz", "men's file")]
    [InlineData("skelleftea/fert.csv", "--map woman_id=")]
    public void Real_files_with_no_monthly_histories_are_refused(string file, string message) =>
        Assert.Contains(message, Reading.RefusalOfPath(Shared.File($"data/{file}")));
}
