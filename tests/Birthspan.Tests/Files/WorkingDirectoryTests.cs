using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>The working directory is the whole process's, so no other test runs beside these.</summary>
[CollectionDefinition(nameof(WorkingDirectoryTests), DisableParallelization = true)]
[Collection(nameof(WorkingDirectoryTests))]
public sealed class WorkingDirectoryTests
{
    private const string Rows = """
        woman_id,woman_birth,interview,birth_date,tribe
        a,1000,1386,1290,Akan
        b,1010,1386,,Ewe
        """;

    [Theory]
    [InlineData("survey.csv", "survey.csv")]
    [InlineData("survey.dat", "survey.dct")]
    [InlineData("survey.dta.zip", ".")]
    public void A_survey_opened_by_a_relative_path_is_found_from_another_directory(string file, string path)
    {
        using var home = new Scratch();
        using var elsewhere = new Scratch();
        Made.File(home, file, Rows);
        string before = Directory.GetCurrentDirectory();
        try
        {
            Directory.SetCurrentDirectory(home.Folder);
            var survey = SurveyFile.Open(path);
            Directory.SetCurrentDirectory(elsewhere.Folder);

            Assert.Equal(["Akan", "Ewe"], OpenSurveyTests.Load(survey, ["tribe"]).Values("tribe"));
        }
        finally
        {
            Directory.SetCurrentDirectory(before);
        }
    }
}
