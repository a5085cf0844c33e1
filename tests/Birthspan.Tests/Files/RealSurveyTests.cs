using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>The counts here were found by R, reading each file itself.</summary>
public class RealSurveyTests
{
    [Theory]
    [InlineData("dhs-model/zzir.dta", "dhs-women", 8348, 23666, 23224, 217, 27)]
    [InlineData("dhs-model/zzir-v114.dta.gz", "dhs-women", 8348, 23666, 23224, 217, 27)]
    [InlineData("dhs-model/zzir.csv.gz", "dhs-women", 8348, 23666, 23224, 217, 27)]
    [InlineData("dhs-model/zzir.sav", "dhs-women", 8348, 23666, 23224, 217, 27)]
    [InlineData("dhs-model/zzir.zsav", "dhs-women", 8348, 23666, 23224, 217, 27)]
    [InlineData("dhs-model/ZZIR62FL.zip", "dhs-women", 8348, 23666, 23224, 217, 27)]
    [InlineData("nsfg-2002", "nsfg", 7643, 9353, 9132, 168, 84)]
    [InlineData("nsfg-2002/2002FemPreg.dct", "nsfg", 7643, 9353, 9132, 168, 84)]
    [InlineData("nsfg-2002/2002FemResp.dat.gz", "nsfg", 7643, 9353, 9132, 168, 84)]
    [InlineData("dhs-model/zzbr.dta", "dhs-births", 6161, 23666, 23224, 217, 27)]
    [InlineData("dhs-model/emir70.dta", "dhs-women", 3014, 7869, 7818, 100, 4)]
    [InlineData("wfs-colombia-1976/cofertx.dta", "wfs", 5378, 14432, 14304, 5378, 1)]
    public void A_survey_has_its_known_counts(
        string file,
        string layout,
        int women,
        int births,
        int deliveries,
        int clusters,
        int strata
    )
    {
        var survey = SurveyFile.Read(Shared.File($"data/{file}"));

        Assert.Equal(
            (layout, women, births, deliveries),
            (survey.Source.Layout, survey.Women, survey.Births, survey.Deliveries)
        );
        Assert.Equal((clusters, strata), (survey.Design.Clusters, survey.Design.Strata));
        Assert.Empty(survey.LeftOut.Entries);
    }

    [Theory]
    [InlineData("zzir-v114.dta.gz")]
    [InlineData("zzir.sav")]
    [InlineData("zzir.zsav")]
    [InlineData("zzir.csv.gz")]
    [InlineData("ZZIR62FL.zip")]
    public void The_model_survey_has_the_same_details_in_every_format(string file) =>
        Assert.Equal(
            SurveyFile.Read(Shared.File("data/dhs-model/zzir.dta")).Contents(),
            SurveyFile.Read(Shared.File($"data/dhs-model/{file}")).Contents()
        );

    [Fact]
    public void The_births_file_has_the_same_children_as_the_womens()
    {
        var women = SurveyFile.Read(Shared.File("data/dhs-model/zzir.dta"));
        var births = SurveyFile.Read(Shared.File("data/dhs-model/zzbr.dta"));

        Assert.Equal(women.DeliveryDate, births.DeliveryDate);
        Assert.All(women.Roles.Where(role => role.Key.IsOfBirth()), role =>
            Assert.Equal(role.Value, births.Roles[role.Key])
        );
    }
}
