namespace Birthspan.Tests;

public class RunawayTests
{
    /// <summary>Each woman has a region of her own and one closed interval: 99 terms and 100 births.</summary>
    [Theory]
    [InlineData("--model", "cure")]
    [InlineData("--table", "proportionality")]
    public void Many_terms_on_few_births_are_refused_before_any_fit(string option, string value)
    {
        using var scratch = new Scratch();
        string rows = Reading.Rows(100, at => $"{at},1000,1386,1250,r{at}\n{at},1000,1386,{1270 + (at % 50)},r{at}");
        string path = scratch.Write("a.csv", $"woman_id,woman_birth,interview,birth_date,region\n{rows}");

        var (exitCode, _, error) = CommandLine.Run("hazards", path, "--covariates", "region", option, value);

        Assert.Equal(1, exitCode);
        Assert.Contains("each of 99 terms twice", error);
    }
}
