using System.Globalization;
using Birthspan.Files;

namespace Birthspan.Tests;

/// <summary>Which codes are no amounts. A level is written as <c>97</c> or <c>97=inconsistent</c>.</summary>
public class SpecialCodeTests
{
    [Theory]
    [InlineData("15;16;30;97=inconsistent;98=don't know", "97 98")]
    [InlineData("88;89;90;91;98=98 don't know", "98")]
    [InlineData("15;16;96=96. at first union", "96")]
    [InlineData("-600;0;577;9996=out of limits;9998=flagged", "9996 9998")]
    [InlineData("93=has stopped;94=never breastfed", "93 94")]
    [InlineData("0=none;98=don't know", "98")]
    [InlineData("1=1 year;2=2 years;96=more than 5 years", "96")]
    [InlineData("0;1;2;90=90+;98=don't know", "98")]
    [InlineData("0;1;2;95=95 or more", "")]
    [InlineData("0;1;2;95=95. 95 ans ou plus", "")]
    [InlineData("0;1;2;95=more than 94", "")]
    [InlineData("10;20;30;995=99.5 hectares and over", "")]
    public void A_labelled_code_of_the_band_is_special_in_any_layout_unless_it_is_an_amount(string levels, string codes)
    {
        Assert.Equal((codes, ""), Find(levels, isOfKnownFamily: true));
        Assert.Equal((codes, ""), Find(levels, isOfKnownFamily: false));
    }

    [Theory]
    [InlineData("17;18;19;99", "99")]
    [InlineData("53;55;59;93;94;99", "93 94 99")]
    [InlineData("182;199;208;303;994;995", "994 995")]
    [InlineData("14;15;51;97;98;99", "97 98 99")]
    [InlineData("85;86;87;90;98;99", "98 99")]
    [InlineData("93;94;95=95+;99", "99")]
    [InlineData("2.5;3.1;4.2;99", "99")]
    public void A_bare_code_that_stands_apart_is_special_in_a_known_survey_and_doubtful_elsewhere(
        string levels,
        string codes
    )
    {
        Assert.Equal((codes, ""), Find(levels, isOfKnownFamily: true));
        Assert.Equal(("", codes), Find(levels, isOfKnownFamily: false));
    }

    [Theory]
    [InlineData("84;87;89;91;93;94;95;96;98;99")]
    [InlineData("93;94;95;96")]
    [InlineData("0;25;50;75;99")]
    [InlineData("50;60;70;80;90;95;98;99")]
    [InlineData("1;2;3;99;100")]
    [InlineData("1;2;3;97.5")]
    [InlineData("1996;1997;1998;1999")]
    [InlineData("980;985;989;993;998;999")]
    [InlineData("0=no visits;1;2;20=20+")]
    [InlineData("0=no;1=yes")]
    public void Amounts_that_run_on_are_neither_taken_nor_doubted(string levels) =>
        Assert.Equal(("", ""), Find(levels, isOfKnownFamily: true));

    [Theory]
    [InlineData("0=not had sex;15;16;97=inconsistent", "97", "0")]
    [InlineData("1;2;3;90;95;98", "98", "90 95")]
    [InlineData("1;2;3;88;99", "99", "88")]
    [InlineData("918;919;920;8888=no union", "", "8888")]
    [InlineData("0=none;1=primary;2=secondary;9", "", "9")]
    [InlineData("1=Religion 1;2=Religion 2;96=other;99", "", "96 99")]
    public void A_code_that_may_be_no_amount_is_only_doubted(string levels, string certain, string doubtful) =>
        Assert.Equal((certain, doubtful), Find(levels, isOfKnownFamily: true));

    /// <summary>The codes are those of the DHS Recode Manual and the NSFG's codebook that occur in the files.</summary>
    [Theory]
    [InlineData("dhs-model/zzir.dta", "v133=99;v531=97 98 99;v221=996;v012=;v001=;v005=;v008=;v011=;v222=")]
    [InlineData("dhs-model/zzbr.dta", "m5=93 94 99;b3=;b11=")]
    [InlineData("dhs-model/zzir-calendar.dta", "hw70_1=9996 9997 9998 9999;hw1_1=")]
    [InlineData("nsfg-2002", "bfeedwks=994 995;birthwgt_lb=97 98 99;poverty=;cmbirth=;agepreg=")]
    public void Real_surveys_lose_their_codes_and_keep_their_amounts(string file, string expected)
    {
        string[] names = [.. expected.Split(';').Select(column => column.Split('=')[0])];
        var histories = SurveyFile.Open(Shared.File($"data/{file}"), new ReadOptions { Variables = names }).Histories;
        var variables = new VariableSet(histories, missing: []);

        var found = names.Select(name => $"{name}={CodesOf(variables.AsQuantity(name).Classifier.SetAside)}");

        Assert.Equal(expected, string.Join(';', found));
    }

    private static (string Certain, string Doubtful) Find(string written, bool isOfKnownFamily)
    {
        var levels =
            from level in written.Split(';')
            let parts = level.Split('=')
            select Level.Of(double.Parse(parts[0], CultureInfo.InvariantCulture), parts.ElementAtOrDefault(1));
        var special = SpecialCodes.Among([.. levels], isOfKnownFamily);
        return (CodesOf(special.Certain), CodesOf(special.Doubtful));
    }

    private static string CodesOf(IEnumerable<Level> levels) =>
        string.Join(' ', levels.Select(level => level.Key.Code));
}
