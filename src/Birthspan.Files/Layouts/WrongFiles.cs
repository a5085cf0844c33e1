namespace Birthspan.Files;

/// <summary>The files of known families of surveys that look like birth histories, and are not.</summary>
internal static class WrongFiles
{
    /// <summary>Some repeat the women's dates and weights, so only their names tell them from <c>wm</c>.</summary>
    private static readonly string[] MicsSideFiles = ["hh", "hl", "ch", "fs", "mn", "mm", "fg", "tn"];

    /// <summary>Says what such a file is, and which to use; null for any other.</summary>
    public static SurveyDataException? Refusal(Header header, bool imputes)
    {
        string file = header.File;
        if (header.Has("mv008") && header.Has("v008"))
        {
            return NotDhsWomen(
                file,
                $"it is a DHS couples' file, which leaves out every woman whose partner was not interviewed"
            );
        }

        if (header.Has("mv008"))
        {
            return NotDhsWomen(file, $"it is a DHS men's file, which has no birth histories");
        }

        if (header.Has("hv001") && !header.Has("v008"))
        {
            return NotDhsWomen(file, $"it is a DHS file of households or their members, which has no birth histories");
        }

        if (header.Has("p3") && header.Has("v008"))
        {
            return NotDhsWomen(file, $"it is a DHS pregnancies file, whose rows include losses");
        }

        if (IsNsfgFrom2022(header) || (NsfgYears.Has(header) && !imputes))
        {
            return NsfgYearsOnly(file);
        }

        return IsMicsSideFile(header) ? MicsSideFile(file) : null;
    }

    public static SurveyDataException NotDhsWomen(string file, Phrase cause) =>
        new(
            id: "wrong-dhs-file",
            file,
            place: null,
            cause,
            remedy: $"Use the women's (individual) recode, whose name has IR in it, such as ZZIR62FL.DTA."
        );

    public static SurveyDataException NsfgYearsOnly(string file) =>
        new(
            id: "nsfg-years-only",
            file,
            place: null,
            cause: $"from 2015-17 on, NSFG's public files date births by year only, and intervals need months",
            remedy: $"Use a release up to 2013-15, or the restricted files. "
                + $"For 2015-17 and 2017-19, {Mention.Option("impute", "random")} gives rough results."
        );

    /// <summary>From 2022-23 the design is in vest and vecl, and the respondents' file has no pregnancies.</summary>
    private static bool IsNsfgFrom2022(Header header) =>
        header.Has("caseid") && !header.Has("cmbirth") && header.Has("vest") && header.Has("vecl");

    private static bool IsMicsSideFile(Header header)
    {
        string stem = Path.GetFileName(header.File).Split('.')[0].ToLowerInvariant();
        return header.Has("HH1") && header.Has("HH2") && MicsSideFiles.Contains(stem);
    }

    private static SurveyDataException MicsSideFile(string file) =>
        new(
            id: "wrong-mics-file",
            file,
            place: null,
            cause: $"it is a MICS file, but not that of women or of births",
            remedy: $"Give the folder that holds wm.sav and bh.sav."
        );
}
