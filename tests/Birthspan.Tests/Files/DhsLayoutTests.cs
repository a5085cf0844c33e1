using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Files made to the DHS Recode Manuals. June 2015 is century-month 1386.</summary>
public class DhsLayoutTests
{
    private const short Unknown = RoleValue.Unknown;

    [Fact]
    public void Slots_run_from_the_latest_birth_and_twins_are_one_delivery()
    {
        var survey = Reading.Read(
            """
            caseid,v008,v011,b3_01,b3_02,b3_03,b0_01,b0_02,b0_03,b4_01,b4_02,b4_03
            A,1386,1000,1350,1350,1300,2,1,0,2,1,1
            B,1386,1100,,,,,,,,,
            """
        );

        Assert.Equal(["A: 1983-04, 2015-06; 2008-04 2012-06", "B: 1991-08, 2015-06;"], survey.Dates());
        Assert.Equal([1, 1, 2], survey.Roles[Role.Sex]);
        Assert.Equal(0, survey.Failures("same-month"));
    }

    [Fact]
    public void A_births_file_orders_twins_by_its_index_and_has_only_mothers()
    {
        var survey = Reading.Read(
            """
            caseid,bidx,v008,v011,b3,b4
            A,2,1386,1000,1350,1
            A,3,1386,1000,1300,1
            A,1,1386,1000,1350,2
            """
        );

        Assert.Equal([1, 1, 2], survey.Roles[Role.Sex]);
        Assert.Equal(("dhs-births", true), (survey.Source.Layout, survey.Source.HasOnlyMothers));
    }

    [Theory]
    [InlineData("1500000", "500000")]
    [InlineData("1.5", "0.5")]
    public void Weights_are_divided_by_a_million_only_once(string first, string second) =>
        Assert.Equal(
            [1.5, 0.5],
            Reading.Read($"v005,v008,v011,b3_01\n{first},1386,1000,1300\n{second},1386,1000,").Weight!
        );

    [Fact]
    public void An_empty_or_constant_design_column_gives_way_to_the_next()
    {
        var survey = Reading.Read(
            """
            v001,v021,v022,v023,v024,v025,v008,v011,b3_01
            1,,0,,1,1,1386,1000,1300
            2,,0,,1,2,1386,1000,
            3,,0,,2,1,1386,1000,
            4,,0,,2,1,1386,1000,
            """
        );

        Assert.Equal((4, 3), (survey.Design.Clusters, survey.Design.Strata));
        Assert.Equal(("cluster", "v001", "v021 is empty"), Spelt(survey.Choice("cluster")));
        Assert.Equal(("stratum", "v024+v025", "v022 is constant; v023 is empty"), Spelt(survey.Choice("stratum")));
    }

    [Theory]
    [InlineData("ET7", 1300, "2015-12")]
    [InlineData("AF7", 1133, "2015-08")]
    [InlineData("NP7", 2082, "2016-09")]
    [InlineData("NP3", 635, "1996-02")]
    [InlineData("KE7", 1386, "2015-06")]
    public void Local_calendars_become_Gregorian_and_lengths_stay(string code, int interview, string expected)
    {
        var survey = Reading.Read(
            $"v000,v008,v011,v509,b3_01\n{code},{interview},{interview - 360},{interview - 120},{interview - 100}"
        );

        Assert.Equal(expected, survey.Interview[0].ToString());
        Assert.Equal(360, survey.Interview[0] - survey.WomanBirth[0]);
        Assert.Equal(120, survey.Interview[0] - survey.Union![0]);
        Assert.Equal(100, survey.Interview[0] - survey.DeliveryDate[0]);
    }

    [Theory]
    [InlineData(
        """
            v000,caseid,v005,v021,v001,v008,v011,b3_01
            KE7,1,2000000,5,9,1386,1000,1200
            ET7,1,3,,7,1300,900,1100
            KE7,2,1000000,6,9,1386,1100,1290
            """
    )]
    [InlineData(
        """
            v000,caseid,v005,v021,v001,v008,v011,b3
            KE7,1,2000000,5,9,1386,1000,1200
            ET7,1,3,,7,1300,900,1100
            KE7,2,1000000,6,9,1386,1100,1290
            """
    )]
    public void Each_survey_of_a_pooled_file_has_its_own_ids_weights_design_and_calendar(string pooled)
    {
        using var scratch = new Scratch();
        string path = Made.File(scratch, "pool.dta", pooled);

        var surveys = SurveyFile.ReadAll(path, new()).ToList();

        Assert.Equal(["pool.dta ET7", "pool.dta KE7"], surveys.Select(survey => survey.Source.Name));
        Assert.Equal(
            ["1: 1982-08, 2015-12; 1999-04", "1: 1983-04, 2015-06; 1999-12", "2: 1991-08, 2015-06; 2007-06"],
            surveys.SelectMany(Reading.Dates)
        );
        Assert.Equal([3, 2, 1], surveys.SelectMany(survey => survey.Weight!));
        Assert.Equal(["v001", "v021"], surveys.Select(survey => survey.Choice("cluster").Column));
        Assert.Contains("ReadAll", Reading.RefusalOfPath(path));
    }

    [Fact]
    public void Day_codes_are_kept_beside_the_months()
    {
        var survey = Reading.Read("v008,v011,b3_01,b3_02,b11_01,b11_02,b19_01,b19_02\n1386,1000,1380,1350,29,,5,35");

        Assert.Equal([35, 5], survey.Roles[Role.MonthsSince]);
        Assert.Equal([Unknown, 29], survey.Roles[Role.PrecedingMonths]);
        Assert.Equal(30, survey.DeliveryDate[1] - survey.DeliveryDate[0]);
    }

    [Fact]
    public void Maternity_columns_follow_their_index_past_a_stillbirth_and_nineties_are_not_months()
    {
        // Her latest pregnancy was lost, so the second and third maternity slots are those of her two births.
        var survey = Reading.Read(
            """
            v008,v011,v405,p3_01,b3_01,b3_02,midx_1,midx_2,midx_3,m4_1,m4_2,m4_3,m6_1,m6_2,m6_3
            1386,1000,1,1385,1370,1355,0,1,2,,95,94,96,4,98
            """
        );

        Assert.Equal([RoleValue.Never, RoleValue.Continuing], survey.Roles[Role.BreastfeedingMonths]);
        Assert.Equal([0, 1], survey.Roles[Role.Breastfeeding]);
        Assert.Equal([Unknown, 4], survey.Roles[Role.AmenorrhoeaMonths]);
        survey.Warns("stillbirths");
    }

    [Fact]
    public void A_woman_with_more_births_than_twenty_slots_is_kept_with_her_true_orders()
    {
        var slots = Enumerable.Range(1, 20);
        string names = string.Join(',', slots.Select(slot => $"b3_{slot}"));
        string dates = string.Join(',', slots.Select(slot => 1380 - (12 * slot)));

        var survey = Reading.Read($"v008,v011,v201,{names}\n1386,820,22,{dates}");

        Assert.Equal((20, 2, 22), (survey.Births, survey.LostBirths[0], survey.ChildrenOf(0)));
    }

    [Theory]
    [InlineData("v020", "1", true)]
    [InlineData("awfactt", "250", true)]
    [InlineData("awfactt", "100", false)]
    public void An_ever_married_sample_is_known_whatever_is_read(string column, string value, bool expected)
    {
        string table = $"v008,v011,b3_01,{column}\n1386,1000,1200,{value}";

        var survey = Reading.Read(table, new() { Detail = SurveyDetail.None });

        Assert.Equal(expected, survey.Source.IsEverMarried);
    }

    [Fact]
    public void First_use_is_never_for_a_woman_who_used_nothing()
    {
        var survey = Reading.Read(
            "v008,v011,b3_01,v302,v310\n1386,1000,1200,0,\n1386,1000,1200,3,2\n1386,1000,1200,3,99"
        );

        Assert.Equal([RoleValue.Never, 2, Unknown], survey.Roles[Role.FirstUse]);
    }

    [Fact]
    public void Only_the_details_and_variables_asked_for_are_read()
    {
        const string Table = "v008,v011,v025,v106,v133,v190,b3_01,b4_01,b10_01\n1386,1000,2,1,7,,1200,1,1";

        var few = Reading.Read(
            Table,
            new() { Detail = SurveyDetail.None, Variables = ["V133", "imputed", "Residence"] }
        );

        Assert.Equal([Role.BirthFlag], few.Roles.Keys);
        Assert.Equal(["V133", "Residence"], few.Variables.Select(variable => variable.Name));
        Assert.Equal(["residence", "education"], Reading.Read(Table).Variables.Select(variable => variable.Name));
        Assert.Contains("Did you mean v133?", Reading.WrongCall(Table, new() { Variables = ["v1333"] }));
    }

    [Fact]
    public void Labels_may_stand_for_codes()
    {
        var survey = Reading.Read(
            """
            v008,v011,v025,b3_01,b3_02,b0_01,b0_02,b4_01,b4_02,b5_01,b5_02
            1386,1000,rural,1201,1200,2nd of multiple,1st of multiple,female,male,yes,no
            """
        );

        Assert.Equal((1, "rural"), (survey.Deliveries, survey.Values("residence")[0]));
        Assert.Equal([1, 2, 0, 1], [.. survey.Roles[Role.Sex], .. survey.Roles[Role.Alive]]);
    }

    [Theory]
    [InlineData("mv008,mv011\n1386,1000", "men's")]
    [InlineData("mv008,v008,v011,b3_01\n1386,1386,1000,1200", "couples'")]
    [InlineData("hv001,hv002\n1,1", "households")]
    [InlineData("caseid,v008,v011,p3,b3\n1,1386,1000,1200,1200", "pregnancies")]
    [InlineData("caseid,v008,v011,v201,b3\n1,1386,1000,4,1380\n2,1386,1000,1,1340", "children's")]
    public void A_wrong_file_is_named_with_the_one_to_get(string table, string kind) =>
        Assert.Matches($"(?s){kind}.*IR", Reading.Refusal(table));

    [Fact]
    public void A_map_replaces_or_drops_a_role()
    {
        var survey = Reading.Read(
            "v005,d005,v022,v024,v025,visit,v011,b3_01\n1,2000000,1,1,1,1386,1000,1200\n1,4000000,2,1,1,1386,1000,",
            new() { Map = ["weight=d005", "stratum=none", "cluster=v024+v025", "interview=visit"] }
        );

        Assert.Equal([2, 4], survey.Weight!);
        Assert.Equal(
            (1, 1, "dropped by --map"),
            (survey.Design.Strata, survey.Design.Clusters, survey.Choice("stratum").Reason.ToString())
        );
    }

    [Theory]
    [InlineData("wieght=v005", "Did you mean weight?")]
    [InlineData("weight=v0005", "Did you mean v005?")]
    [InlineData("weight", "ROLE=COLUMN")]
    [InlineData("birth_date=none", "cannot be dropped")]
    [InlineData("sex=v005", "has no {n}")]
    public void A_wrong_map_is_a_wrong_call(string map, string message) =>
        Assert.Contains(message, Reading.WrongCall("v005,v008,v011,b3_01\n1,1386,1000,1200", new() { Map = [map] }));

    private static (string, string?, string) Spelt(RoleChoice choice) =>
        (choice.Role, choice.Column, choice.Reason.ToString());
}
