using Birthspan.Files;

namespace Birthspan.Tests;

public sealed class LayoutFileTests : IDisposable
{
    internal const string Clinic = """
        version = 1
        name = "clinic"
        shape = "wide"
        recognise = ["mother", "dob1"]
        dates = "dmy"
        missing = [9999]

        [women]
        keep = { column = "result", yes = [1] }
        woman_id = { columns = ["village", "mother"] }
        woman_birth = { year = "yob", month = "mob" }
        interview = "visit"
        weight = { column = "wt", scale = 0.01 }
        cluster = ["psu", "village"]

        [births]
        birth_date = "dob{n}"
        sex = { column = "sex{n}", codes = { B = 1, G = 2 } }
        alive = { column = "state{n}", yes = [1], missing = [9] }

        [variables]
        residence = "area"
        """;

    internal const string Register = """
        village,mother,result,yob,mob,visit,wt,area,dob1,sex1,state1,dob2,sex2,state2
        1,1,1,1985,1,01/06/2015,150,town,03/04/2005,B,1,07/11/2008,G,2
        2,1,1,1990,March,01/06/2015,50,farm,02/01/2012,G,9,,,
        2,2,3,,,,,farm,,,,,,
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_layout_file_gives_each_role_its_column()
    {
        var survey = Read(Clinic);

        Assert.Equal(["1-1: 1985-01, 2015-06; 2005-04 2008-11", "2-1: 1990-03, 2015-06; 2012-01"], survey.Dates());
        Assert.Equal([1.5, 0.5], survey.Weight!);
        Assert.Equal([1, 2, 2, 1, 0, RoleValue.Unknown], [.. survey.Roles[Role.Sex], .. survey.Roles[Role.Alive]]);
        Assert.Equal(["town", "farm"], survey.Values("residence"));
        Assert.Equal(
            ("clinic", 1, "psu is not in the file"),
            (survey.Source.Layout, survey.LeftOut["not-interviewed"], survey.Choice("cluster").Reason.ToString())
        );
    }

    [Theory]
    [InlineData("version = 1", "version = 3", "line 1: this release reads layouts of version 1 or 2")]
    [InlineData("version = 1", "", "has no version")]
    [InlineData("interview =", "intervew =", "line 12: women takes no key intervew.\nDid you mean interview?")]
    [InlineData("scale =", "scal =", "Did you mean scale?")]
    [InlineData("\"wide\"", "\"wid\"", "Did you mean wide?")]
    [InlineData("\"dob{n}\"", "\"dob1\"", "line 17: birth_date needs {n}")]
    [InlineData("interview = \"visit\"", "", "has no interview")]
    [InlineData("\"visit\"", "visit", "line 12: it is not valid TOML")]
    public void A_fault_in_a_layout_is_pointed_at(string right, string wrong, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<UsageException>(() => Read(Clinic.Replace(right, wrong, StringComparison.Ordinal))).Message
        );

    [Fact]
    public void A_column_that_a_users_layout_names_in_vain_is_warned_of() =>
        Read(Clinic.Replace("\"wt\"", "\"wgt\"", StringComparison.Ordinal))
            .Warns("wgt is not in the file. Did you mean wt?");

    [Theory]
    [InlineData(",,,07/11/2008,G,2")]
    [InlineData("9999,B,1,,,")]
    [InlineData("03/04/2005,B,1,9999,G,2")]
    public void A_birth_with_no_date_in_any_slot_leaves_the_woman_out(string slots) =>
        Assert.Equal(1, Read(Clinic, $"{Register}\n3,1,1,1985,1,01/06/2015,150,town,{slots}").LeftOut["missing-date"]);

    [Fact]
    public void A_table_that_is_not_recognised_gets_a_map_to_start_from_which_then_works()
    {
        const string Table = "mother,Woman Birth,intervew,kid1,kid2\nA,1985-01,2015-06,2005-06,2008-06";

        Assert.EndsWith(
            "--map woman_id=COLUMN --map interview=intervew --map birth_date=COLUMN",
            Reading.Refusal(Table)
        );
        Assert.Equal(
            ["A: 1985-01, 2015-06; 2005-06 2008-06"],
            Reading.Read(Table, new() { Map = ["woman_id=mother", "interview=intervew", "birth_date=kid{n}"] }).Dates()
        );
    }

    [Fact]
    public void No_map_of_one_role_to_one_column_crashes()
    {
        using var files = new Scratch();
        Made.File(
            files,
            "pair/wm.csv",
            "HH1,HH2,LN,WDOI,WDOB,wmweight,x1,x2\n1,1,1,1420,1050,1,1300,a\n1,1,2,1420,1050,1,2,"
        );
        string[] paths =
        [
            Made.File(files, "pair/bh.csv", "HH1,HH2,LN,BH4C,x1,x2\n1,1,1,1300,1300,a"),
            Made.File(
                files,
                "long.csv",
                "woman_id,woman_birth,interview,birth_date,x1,x2\n1,1000,1386,1200,1300,a\n2,1000,1386,,2,"
            ),
            Made.File(files, "wide.csv", "v008,v011,b3_01,x1,x2\n1386,1000,1200,1300,a\n1386,1000,,2,"),
        ];

        string[] columns = ["none", "x1", "x2", "x{n}", "x1+x2"];
        var calls =
            from path in paths
            from role in RoleNames.OfWomen.Union(RoleNames.OfBirths).Append("region")
            from column in columns
            select (Path: path, Map: $"{role}={column}");

        Assert.All(calls, call =>
        {
            var failure = Record.Exception(() => SurveyFile.Read(call.Path, new ReadOptions { Map = [call.Map] }));
            Assert.True(failure is null or BirthspanException, $"{call}: {failure}");
        });
    }

    private BirthHistories Read(string layout, string table = Register) =>
        Reading.Read(table, new() { Layout = scratch.Write("clinic.toml", layout) });

    [Theory]
    [InlineData("who,born,seen,child\nA,1985-01,2015-06,2005-06\nB,1990-01,2015-06,\n", "child")]
    [InlineData("who,born,seen,child1,child2\nA,1985-01,2015-06,2005-06,\nB,1990-01,2015-06,,\n", "child{n}")]
    public void A_file_whose_columns_are_all_mapped_is_plain_and_keeps_its_childless_women(string csv, string births)
    {
        var survey = Reading.Read(
            csv,
            new() { Map = ["woman_id=who", "woman_birth=born", "interview=seen", $"birth_date={births}"] }
        );

        Assert.Equal("plain", survey.Source.Layout);
        Assert.Equal(["A: 1985-01, 2015-06; 2005-06", "B: 1990-01, 2015-06;"], survey.Dates());
    }

    [Fact]
    public void A_layout_can_name_the_values_of_a_variable()
    {
        string layout = scratch.Write(
            "named.toml",
            """
            version = 1
            name = "named"
            shape = "long"
            [women]
            woman_id = "who"
            woman_birth = "born"
            interview = "seen"
            [births]
            birth_date = "child"
            [variables]
            residence = { column = "area", labels = { 1 = "hill" } }
            """
        );
        var survey = Reading.Read(
            "who,born,seen,child,area\nA,1985-01,2015-06,2005-06,1\nB,1990-01,2015-06,,2\n",
            new() { Layout = layout }
        );

        Assert.Equal([new Key("1", "hill"), new Key("2")], survey.Variables.Single().Levels.Select(level => level.Key));
    }
}
