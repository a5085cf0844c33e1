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

        string[] Results(BirthHistories histories) =>
            [
                .. from @by in (string[][])
                    [
                        ["order", "residence"],
                        ["preceding-sex", "preceding-alive"],
                        ["true_user", "true_fecundability:0,0.1"],
                        ["true_birth_date:1300"],
                    ]
                from row in LifeTable
                    .Summary(new(histories) { By = @by }, new() { Selection = new() { FromUnion = true } })
                    .Rows
                select $"{string.Join(",", row.Keys)} {row.Statistic} {row.Estimate}",
            ];

        Assert.Equal(Results(Simulator.Example()), Results(read));
        Assert.Equal(Simulator.Example().Optional(Role.AgeAtDeath), read.Optional(Role.AgeAtDeath));
    }

    // Users cite a seed, so what it gives may not change between machines or releases.
    [Theory]
    [InlineData("default", "738a4d95227e4724")]
    [InlineData("shukla", "e8e26c1703662f88")]
    public void A_seed_always_gives_the_same_bytes(string scenario, string sha256) =>
        Assert.StartsWith(
            sha256,
            Convert.ToHexStringLower(
                SHA256.HashData(Bytes(new() { Scenario = Scenario.Named(scenario) }, DataFormat.Csv))
            )
        );

    private static byte[] Bytes(SimulationOptions options, DataFormat format)
    {
        using var stream = new MemoryStream();
        SimulatedSurvey.Write(options, stream, format);
        return stream.ToArray();
    }
}
