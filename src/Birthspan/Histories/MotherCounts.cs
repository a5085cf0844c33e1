namespace Birthspan;

/// <summary>How many women have had a birth, and how many of those have no date of first union.</summary>
internal sealed record MotherCounts(int All, int WithNoUnion)
{
    public static MotherCounts Of(BirthHistories histories)
    {
        var (firstDelivery, unions) = (histories.FirstDelivery, histories.Union);
        int all = 0;
        int withNoUnion = 0;
        for (int woman = 0; woman < histories.Women; woman++)
        {
            int isMother = firstDelivery[woman + 1] > firstDelivery[woman] ? 1 : 0;
            int hasNoUnion = unions is null || unions[woman].Code == SurveyRecords.NoDate ? 1 : 0;
            all += isMother;
            withNoUnion += isMother & hasNoUnion;
        }

        return new MotherCounts(all, withNoUnion);
    }
}
