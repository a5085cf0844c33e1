namespace Birthspan.Files;

/// <summary>What the families of surveys need beyond their layout files: calendars, wrong files and doubts.</summary>
internal static class KnownTraps
{
    private const string GetWomensFile =
        "Use the women's (individual) recode, whose name has IR in it, such as ZZIR62FL.DTA.";
    private const string YearsOnly =
        "from 2015-17 on, NSFG's public files date births by year only, and intervals need months";
    private const string UseEarlierCycle = "Use a release up to 2013-15, or the restricted files.";
    private const int NepalOffset = -681;

    /// <summary>The 1996 survey of Nepal counted from the year 2000 of its calendar, and later ones from 1900.</summary>
    private const int EarlyNepalOffset = 519;

    /// <summary>Some of these repeat the women's dates and weights, so only their names tell them from <c>wm</c>.</summary>
    private static readonly string[] MicsSideFiles = ["hh", "hl", "ch", "fs", "mn", "mm", "fg", "tn"];

    /// <summary>A file of a known family that holds no birth histories; null for any other.</summary>
    public static SurveyDataException? WrongFile(Header header)
    {
        bool Has(params string[] names) => names.All(header.Has);

        (string What, string Remedy)? fault =
            Has("mv008", "v008")
                ? (
                    "it is a DHS couples' file, which leaves out every woman whose partner was not interviewed",
                    GetWomensFile
                )
            : Has("mv008") ? ("it is a DHS men's file, which has no birth histories", GetWomensFile)
            : Has("hv001") && !Has("v008")
                ? ("it is a DHS file of households or their members, which has no birth histories", GetWomensFile)
            : Has("p3", "v008") ? ("it is a DHS pregnancies file, whose rows include losses", GetWomensFile)
            : Has("caseid", "cmintvw", "sest") && !Has("cmbirth") && (Has("datend") || Has("datend01"))
                ? (YearsOnly, UseEarlierCycle)
            : Has("HH1", "HH2")
            && MicsSideFiles.Contains(Path.GetFileName(header.File).Split('.')[0].ToLowerInvariant())
                ? (
                    "it is a MICS file, but not that of women or of births",
                    "Give the folder that holds wm.sav and bh.sav."
                )
            : null;
        return fault is var (what, remedy) ? new(header.File, null, what, remedy) : null;
    }

    /// <summary>The months that turn the survey's calendar into the Gregorian, to within a month; with that calendar's name.</summary>
    public static (int Months, string Name)? Calendar(
        Layout layout,
        string? survey,
        string interviewColumn,
        int[] interviews
    )
    {
        string country =
            layout.Is("dhs") ? survey ?? ""
            : layout.Is("ipums") && interviewColumn is [.., '_', _, _] ? interviewColumn[^2..]
            : "";
        return country.ToUpperInvariant() switch
        {
            ['E', 'T', ..] => (92, "Ethiopian"),
            ['A', 'F', ..] => (255, "Afghan"),
            "NP3" => (EarlyNepalOffset, "Nepali"),
            "NP" when interviews.Max() < 1000 => (EarlyNepalOffset, "Nepali"),
            ['N', 'P', ..] => (NepalOffset, "Nepali"),
            _ => null,
        };
    }

    /// <summary>Refuses or doubts what only the rows can show.</summary>
    public static void Judge(Layout layout, SurveyRecords records, bool hasPregnancyHistory, List<string> warnings)
    {
        var interviews = records.Interview.Where(date => date != SurveyRecords.NoDate);
        if (layout.Is("dhs") || layout.Is("ipums"))
        {
            RefuseRecentBirthsOnly(records);
        }

        if (
            layout.Is("nsfg")
            && records.BirthDate.Any(date => date != SurveyRecords.NoDate)
            && records.BirthDate.All(date => date is SurveyRecords.NoDate or (>= 1900 and <= 2100))
        )
        {
            throw new SurveyDataException(records.Source.Name, null, YearsOnly, UseEarlierCycle);
        }

        if (layout.Is("mics") && interviews.Any(date => new CenturyMonth(date).Year is < 2000 or > 2040))
        {
            warnings.Add(
                "Some interviews fall outside 2000-2040, so the dates may be in a local calendar. Lengths are right; to set periods right, add --month-offset."
            );
        }

        if (layout.Is("wfs") && records.Union is { } unions && !unions.Contains(SurveyRecords.NoDate))
        {
            warnings.Add(
                "No woman is single, so this is probably a sample of ever-married women; results do not describe all women."
            );
        }

        if (hasPregnancyHistory && records.Roles.ContainsKey(Role.Amenorrhoeic))
        {
            warnings.Add(
                "The survey has a pregnancy history, of which only live births are used. Its published postpartum table counts stillbirths too, and will differ a little."
            );
        }
    }

    /// <summary>The children's recode and malaria surveys look like birth histories, but list only the last five or six years.</summary>
    private static void RefuseRecentBirthsOnly(SurveyRecords records)
    {
        const int Recent = 7 * 12,
            Age35 = 35 * 12,
            ManyOlderMothers = 20;
        for (int birth = 0; birth < records.Mother.Length; birth++)
        {
            if (
                records.BirthDate[birth] != SurveyRecords.NoDate
                && (long)records.Interview[records.Mother[birth]] - records.BirthDate[birth] > Recent
            )
            {
                return;
            }
        }

        // A few faulty histories among young women must not pass for this.
        bool reportMore =
            records.Roles.GetValueOrDefault(Role.ChildrenEverBorn)?.Sum(count => Math.Max(0L, count))
                > 1.2 * records.Mother.Length
            && records.Mother.Length > 0;
        if (
            reportMore
            || records
                .Mother.Distinct()
                .Count(woman =>
                    records.WomanBirth[woman] != SurveyRecords.NoDate
                    && (long)records.Interview[woman] - records.WomanBirth[woman] >= Age35
                ) >= ManyOlderMothers
        )
        {
            throw new SurveyDataException(
                records.Source.Name,
                null,
                "it lists only the births of the last few years, as a children's (KR) file or a malaria survey does, and intervals need whole histories",
                GetWomensFile
            );
        }
    }
}
