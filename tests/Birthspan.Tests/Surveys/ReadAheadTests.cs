using Birthspan.Files;

namespace Birthspan.Tests;

public sealed class ReadAheadTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("zzir.dta")]
    [InlineData("zzir.sav")]
    [InlineData("zzir.csv.gz")]
    [InlineData("ZZIR62FL.zip")]
    public void A_column_that_was_read_ahead_gives_the_same_table_and_needs_no_file(string name)
    {
        string original = Shared.File($"data/dhs-model/{name}");
        string copy = scratch.Write(name, File.ReadAllBytes(original));
        var request = new Request("intervals").With("each", "V149,v133:0,1,7,v511:0,18").With("where", "v501 != 0");
        var survey = SurveyFile.Open(copy);

        survey.ReadAhead(mostValues: 10_000_000, RunOptions.Unwatched);
        File.Delete(copy);

        var expected = SurveyFile.Open(original).Run(request);
        var table = survey.Run(request);
        Assert.Equal(expected.Rows.Select(row => row.Estimate), table.Rows.Select(row => row.Estimate));
        Assert.Equal(expected.Rows.SelectMany(row => row.Keys), table.Rows.SelectMany(row => row.Keys));
        Assert.Equal(expected.Warnings, table.Warnings);
    }

    [Fact]
    public void Columns_past_the_limit_stay_in_the_file()
    {
        string path = scratch.Write(
            "own.csv",
            "near,woman_birth,interview,dob1,dob2,dob3,far\nKE,960,1386,1200,1230,,1\nNA,970,1387,1250,1275,1300,2\n"
        );
        var survey = SurveyFile.Open(path, new ReadOptions { Map = ["birth_date=dob{n}"] });

        // Two women have four values in two columns.
        survey.ReadAhead(mostValues: 4, RunOptions.Unwatched);
        File.Delete(path);

        // She waited 25 months twice, and her NA is a code as it is when it is read late.
        Assert.Equal(
            25,
            survey
                .Run(new Request("intervals").With("by", "near"))
                .Find("mean", ("plan", "closed"), ("near", "NA"))
                .Value
        );
        Assert.Throws<SurveyDataException>(() => survey.Run(new Request("intervals").With("by", "far")));
    }
}
