namespace Birthspan;

/// <summary>Refuses dates at which no woman of a survey was observed, and says which dates the survey has.</summary>
internal static class YearsCovered
{
    public static void Require(BirthHistories histories, Phrase option, CenturyMonth from, CenturyMonth to)
    {
        var (firstBorn, lastSeen) = histories.MonthsCovered();
        if (from <= lastSeen && to >= firstBorn)
        {
            return;
        }

        throw new SurveyDataException(
            id: "date-outside-survey",
            histories.Source.Name,
            place: option,
            cause: $"no woman was observed then: the file's dates run from {firstBorn.Year} to {lastSeen}",
            remedy: $"Choose a date within them. If the file's dates are in a local calendar, "
                + $"set them right with {Mention.Option("month-offset")}."
        );
    }
}
