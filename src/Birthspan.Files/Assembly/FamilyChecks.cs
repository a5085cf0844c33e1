namespace Birthspan.Files;

/// <summary>The traps of each family of surveys that only its rows can show.</summary>
internal static class FamilyChecks
{
    private const int NoDate = SurveyRecords.NoDate;
    private const int RecentMonths = 7 * 12;
    private const int Age35 = 35 * 12;
    private const int ManyOlderMothers = 20;
    private const double ManyMoreReported = 1.2;

    /// <summary>Refuses a file that cannot give intervals, and gives the doubts about one that can.</summary>
    public static List<Message> Judge(Layout layout, SurveyRecords records, Header header)
    {
        if ((layout.Is("dhs") || layout.Is("ipums")) && ListsOnlyRecentBirths(records))
        {
            throw WrongFiles.NotDhsWomen(
                records.Source.Name,
                $"it lists only the births of the last few years, as a children's (KR) file or a malaria survey "
                    + $"does, and intervals need whole histories"
            );
        }

        if (layout.Is("nsfg") && AreYears(records.BirthDate))
        {
            throw WrongFiles.NsfgYearsOnly(records.Source.Name);
        }

        return [.. Doubts(layout, records, header)];
    }

    private static IEnumerable<Message> Doubts(Layout layout, SurveyRecords records, Header header)
    {
        if (layout.Is("mics") && records.Interview.Any(IsOutsideMicsYears))
        {
            yield return new Message(
                "perhaps-local-calendar",
                $"Some interviews fall outside 2000-2040, so the dates may be in a local calendar. "
                    + $"Lengths are right; to set periods right, add {Mention.Option("month-offset")}."
            );
        }

        if (layout.Is("wfs") && records.Union is { } unions && !unions.Contains(NoDate))
        {
            yield return new Message(
                "perhaps-ever-married",
                $"No woman is single, so this is probably a sample of ever-married women; "
                    + $"results do not describe all women."
            );
        }

        bool hasPregnancyHistory = layout.Is("dhs") && header.Has("p3_01");
        if (hasPregnancyHistory && records.Roles.ContainsKey(Role.Amenorrhoeic))
        {
            yield return new Message(
                "pregnancy-history",
                $"The survey has a pregnancy history, of which only live births are used. "
                    + $"Its published postpartum table counts stillbirths too, and will differ a little."
            );
        }
    }

    private static bool IsOutsideMicsYears(int date) =>
        date != NoDate && new CenturyMonth(date).Year is < 2000 or > 2040;

    private static bool AreYears(int[] dates) =>
        dates.Any(date => date != NoDate) && dates.All(date => date is NoDate or (>= 1900 and <= 2100));

    /// <summary>The children's recode and malaria surveys list only the births of the last five or six years.</summary>
    private static bool ListsOnlyRecentBirths(SurveyRecords records)
    {
        for (int birth = 0; birth < records.Mother.Length; birth++)
        {
            int born = records.BirthDate[birth];
            if (born != NoDate && (long)records.Interview[records.Mother[birth]] - born > RecentMonths)
            {
                return false;
            }
        }

        // A few faulty histories among young women must not pass for this.
        return ReportManyMoreBirths(records) || OlderMothers(records) >= ManyOlderMothers;
    }

    private static bool ReportManyMoreBirths(SurveyRecords records)
    {
        int listed = records.Mother.Length;
        long? reported = records.Roles.GetValueOrDefault(Role.ChildrenEverBorn)?.Sum(count => Math.Max(0L, count));
        return listed > 0 && reported > ManyMoreReported * listed;
    }

    private static int OlderMothers(SurveyRecords records)
    {
        bool IsOlder(int woman) =>
            records.WomanBirth[woman] != NoDate && (long)records.Interview[woman] - records.WomanBirth[woman] >= Age35;

        return records.Mother.OfEach.Distinct().Count(IsOlder);
    }
}
