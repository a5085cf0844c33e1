using System.Security.Cryptography;
using Birthspan.Files;

namespace Birthspan.Tests;

public class SimulatedSurveyTests
{
    [Theory]
    [InlineData(DataFormat.Csv)]
    [InlineData(DataFormat.Stata)]
    [InlineData(DataFormat.Parquet)]
    public void The_written_survey_gives_the_results_of_the_example(DataFormat format)
    {
        using var scratch = new Scratch();
        var read = SurveyFile.Read(
            scratch.Write($"survey.{format}", Bytes(new(), format)),
            ["residence", "true_user", "true_fecundability", "true_birth_date"]
        );

        Assert.Equal(Results(Simulator.Example()), Results(read));
        Assert.Equal(Simulator.Example().Optional(Role.AgeAtDeath), read.Optional(Role.AgeAtDeath));
    }

    // Users cite a seed, so what it gives may not change between machines or releases.
    [Theory]
    [InlineData("default", "738a4d95227e4724")]
    [InlineData("shukla", "e8e26c1703662f88")]
    public void A_seed_always_gives_the_same_bytes(string scenario, string sha256)
    {
        byte[] bytes = Bytes(new SimulationOptions { Scenario = Scenario.Named(scenario) }, DataFormat.Csv);

        Assert.StartsWith(sha256, Convert.ToHexStringLower(SHA256.HashData(bytes)));
    }

    private static List<string> Results(BirthHistories histories)
    {
        string[][] groupings =
        [
            ["order", "residence"],
            ["preceding-sex", "preceding-alive"],
            ["true_user", "true_fecundability:0,0.1"],
            ["true_birth_date:1300"],
        ];
        var results = new List<string>();
        foreach (string[] grouping in groupings)
        {
            var analysis = new Analysis(histories) { By = grouping };
            var table = LifeTable.Summary(analysis, new() { Selection = new() { FromUnion = true } });
            results.AddRange(table.Rows.Select(row => $"{string.Join(",", row.Keys)} {row.Statistic} {row.Estimate}"));
        }

        return results;
    }

    private static byte[] Bytes(SimulationOptions options, DataFormat format)
    {
        using var stream = new MemoryStream();
        SimulatedSurvey.Write(options, stream, format);
        return stream.ToArray();
    }
}
