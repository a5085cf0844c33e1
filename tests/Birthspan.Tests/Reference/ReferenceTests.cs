using System.Globalization;
using Birthspan.Files;
using Microsoft.VisualBasic.FileIO;

namespace Birthspan.Tests;

/// <summary>
/// The estimators against R, on a simulated survey. The script values.R made both the survey and the values.
/// </summary>
public class ReferenceTests
{
    private const double Tolerance = 1e-6;

    private static readonly string Folder = Path.Combine(Shared.Repository, "tests", "Birthspan.Tests", "Reference");
    private static readonly Lazy<Survey> Survey = new(() => SurveyFile.Open(Path.Combine(Folder, "survey.csv")));

    public static IEnumerable<TheoryDataRow<string, string, string, double, double?>> Values()
    {
        using var file = new TextFieldParser(Path.Combine(Folder, "values.csv")) { Delimiters = [","] };
        file.ReadFields();
        while (file.ReadFields() is [var request, var keys, var statistic, var estimate, var se])
        {
            yield return new(request, keys, statistic, Number(estimate), se.Length == 0 ? null : Number(se));
        }
    }

    [Theory]
    [MemberData(nameof(Values))]
    public void An_estimate_and_its_error_are_those_of_r(
        string request,
        string keys,
        string statistic,
        double estimate,
        double? se
    )
    {
        var pairs = keys.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(key => key.Split('=', count: 2));

        var found = Survey
            .Value.Run(EveryTable.Parse(request))
            .Find(statistic, [.. pairs.Select(pair => (pair[0], pair[1]))]);

        Assert.Equal(estimate, found.Value!.Value, Tolerance * Math.Abs(estimate));
        if (se is { } expected)
        {
            Assert.Equal(expected, found.Se!.Value, Tolerance * expected);
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
