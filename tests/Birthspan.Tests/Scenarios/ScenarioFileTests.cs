using System.Text;
using Birthspan.Files;

namespace Birthspan.Tests;

public sealed class ScenarioFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_key_sets_its_own_property()
    {
        var scenario = Read(
            """
            version = 1
            clock = "continuous"
            interview = "1994-03"
            ages = [20, 44]
            union-age = [21, 2.5]
            fecundability = [0.2, 0.1]
            decline = []
            loss = 0.11
            loss-months = 3
            gestation = 8
            amenorrhoea = [7, 2]
            infant-death = 0.12
            sterile = 0.13
            sterile-ages = [38, 47.5]
            stopping = [0, 0.5]
            users = 0.14
            effectiveness = 0.16
            use-from = 24
            trend = 1.1
            trend-months = [100, 10]
            strata = 4
            clusters = 40
            cluster-sd = 0.17
            rural-factor = 1.3
            rural-weight = 3
            heaping = 0.18
            """
        );

        Assert.Equal([0, 0.5], scenario.Stopping);
        Assert.Equal(
            new Scenario
            {
                Clock = SimulationClock.Continuous,
                Interview = CenturyMonth.Of(1994, 3),
                Ages = (20, 44),
                UnionAge = (21, 2.5),
                Fecundability = (0.2, 0.1),
                Decline = null,
                Loss = 0.11,
                LossMonths = 3,
                Gestation = 8,
                Amenorrhoea = (7, 2),
                InfantDeath = 0.12,
                Sterile = 0.13,
                SterileAges = (38, 47.5),
                Stopping = scenario.Stopping,
                Users = 0.14,
                Effectiveness = 0.16,
                UseFrom = 24,
                Trend = 1.1,
                TrendMonths = (100, 10),
                Strata = 4,
                Clusters = 40,
                ClusterSd = 0.17,
                RuralFactor = 1.3,
                RuralWeight = 3,
                Heaping = 0.18,
            },
            scenario
        );
    }

    [Fact]
    public void A_setting_overrides_the_file_and_the_file_its_base()
    {
        var scenario = Read(
            "users = 0.1\nloss = 0.2\nbase = 'interior'",
            "users=0.3",
            "clock=monthly",
            "interview = 2001-02",
            "classes=[[0.1,12,1]]"
        );

        Assert.Equal((0.3, 0.2, 0.7, 240), (scenario.Users, scenario.Loss, scenario.Effectiveness, scenario.Duration));
        Assert.Equal((SimulationClock.Monthly, CenturyMonth.Of(2001, 2)), (scenario.Clock, scenario.Interview));
        Assert.Equal([new(0.1, 12, 1)], scenario.Classes);
    }

    [Fact]
    public void None_takes_away_what_the_base_has()
    {
        var scenario = Read("base = 'shukla'\nclasses = 'none'", "duration=none");

        Assert.Null(scenario.Duration);
        Assert.Empty(scenario.Classes);
    }

    [Fact]
    public void An_empty_file_is_not_taken_for_the_default_scenario() =>
        Assert.Contains("sets no key", Assert.Throws<UsageException>(() => Read("")).Message);

    [Fact]
    public void A_file_is_read_however_an_editor_saved_it()
    {
        const string Text = "# fécondité\r\nusers\u00A0= 0.5\r\n";
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.Latin1];

        Assert.All(encodings, encoding =>
            Assert.Equal(
                0.5,
                ScenarioFile.Read(scratch.Write("s.toml", [.. encoding.Preamble, .. encoding.GetBytes(Text)])).Users
            )
        );
    }

    [Theory]
    [InlineData("fecundibility = [0.1, 0]", "Did you mean fecundability?")]
    [InlineData("version = 2", "version 2")]
    [InlineData("base = \"sehgl\"", "\"sehgal\"")]
    [InlineData("users = 25", "from 0 to 1")]
    [InlineData("users = nan", "a number")]
    [InlineData("users = 0,25", "decimal mark")]
    [InlineData("users = \"0.25\"", "no quotes")]
    [InlineData("loss = 0.2", "key = value, once")]
    [InlineData("fecundability = [0.1, 0.3]", "under √")]
    [InlineData("fecundability = 0.1", "[mean, sd]")]
    [InlineData("strata = 1e30", "10,000,000")]
    [InlineData("gestation = 8.5", "whole number")]
    [InlineData("classes = [[0.1, 8, 1]]", "from the gestation")]
    [InlineData("[survey]", "no sections")]
    [InlineData("ages = [20, 30]\nduration = 60", "no effect")]
    public void A_fault_is_refused_with_its_line_and_remedy(string line, string remedy)
    {
        string message = Assert.Throws<UsageException>(() => Read($"loss = 0.1\n{line}")).Message;

        Assert.Contains("s.toml, line 2", message);
        Assert.Contains(remedy, message);
    }

    [Theory]
    [InlineData("sehgl", "users=0", "Did you mean sehgal?")]
    [InlineData("absent.toml", "users=0", "no such scenario file")]
    [InlineData("default", "users", "a key and a value")]
    [InlineData("default", "seed=3", "--seed")]
    [InlineData("default", "strata=300", "clusters")]
    public void A_wrong_name_or_setting_is_refused(string name, string setting, string cause) =>
        Assert.Contains(cause, Assert.Throws<UsageException>(() => ScenarioFile.Read(name, [setting])).Message);

    private Scenario Read(string text, params string[] settings) =>
        ScenarioFile.Read(scratch.Write("s.toml", text), settings);
}
