namespace Birthspan;

/// <summary>
/// The doubts about values that could be true, and hardly ever are. Every layout passes through here.
/// </summary>
/// <remarks>A doubt names rows. It gives a woman's own value only as <see cref="Phrase.OfRecord"/>.</remarks>
internal sealed class Plausibility(SurveyRecords records, Screening screening)
{
    private const int MostRowsNamed = 3;
    private const int Age13 = 13 * 12;
    private const int Age55 = 55 * 12;
    private const int FewChildMothers = 10;
    private const double MostChildMothers = 0.1;
    private const int LongestGapInAges = 15 * 12;

    /// <summary>Seasons move a month's share of births from 8% to 12% at most.</summary>
    private const double MostBirthsInOneMonth = 0.25;

    /// <summary>Weddings have their seasons, and a woman's own birth is often worked out from her age.</summary>
    private const double MostOthersInOneMonth = 0.75;

    public IEnumerable<Message> Doubts()
    {
        var strays = screening.Strays;
        var (ofAges, (ofWeights, ofDates)) = Threads.Both(Ages, () => (DominantWeights(), Patterns()));
        Message?[] doubts =
        [
            ofWeights,
            FarInterviews(
                strays.Disbelieved,
                "stray-interview",
                $"Such a date is not believed, and its woman is left out."
            ),
            FarInterviews(strays.Doubted, "distant-interview", $"Such a date is used as it stands."),
            .. ofAges,
            .. ofDates,
        ];
        return doubts.OfType<Message>();
    }

    private Message[] Patterns()
    {
        // Months that the reader gave have a pattern of its own making, and their own note.
        if (records.Source.HasPlacedDates)
        {
            return [];
        }

        return
        [
            .. new DatePatterns("birth_date", records.BirthDate).Doubts(MostBirthsInOneMonth),
            .. new DatePatterns("woman_birth", records.WomanBirth).Doubts(MostOthersInOneMonth),
            .. new DatePatterns("union_date", records.Union ?? []).Doubts(MostOthersInOneMonth),
        ];
    }

    private Message? DominantWeights()
    {
        if (records.Weight is not { } weights || StrayWeights.Find(weights, screening.Kept) is not var (least, share))
        {
            return null;
        }

        var women = KeptWomen(woman => weights[woman] >= least);
        return new Message(
            "dominant-weight",
            $"The weight is over {StrayWeights.LeastRatio} times that of any other woman in "
                + $"{Rows(women, woman => Wording.Number(weights[woman]))}. That is {Wording.Percent(share)} of all "
                + $"the weight, and is used as it stands. If it is a slip, or a code for no weight, "
                + $"correct or blank it."
        );
    }

    private Message? FarInterviews(List<int> women, string id, Phrase outcome)
    {
        if (women.Count == 0)
        {
            return null;
        }

        var rows = Rows(women, woman => new CenturyMonth(records.Interview[woman]).ToString());
        return new Message(id, $"The interview is years away from all the others in {rows}. {outcome} Check it.");
    }

    private Message?[] Ages()
    {
        var late = screening.Oddities.Where(oddity => oddity.Check == Check.BirthAfterAge50);
        var oldMothers = late.Select(oddity => oddity.Woman).Distinct().Where(woman => AgeAtLastBirth(woman) >= Age55);
        var (mothers, childMothers) = CountMothers();
        return [OldMothers([.. oldMothers]), ChildMothers(childMothers, mothers), OldWomen(CountAges())];
    }

    /// <summary>The women kept who have had a birth, and those of them who had one before age 13.</summary>
    private (int All, int Young) CountMothers()
    {
        var (firstBirth, dates) = (screening.Births.FirstBirth, screening.Births.Dates);
        var (kept, womanBirths) = (screening.Kept, records.WomanBirth);
        int all = 0;
        int young = 0;
        for (int woman = 0; woman < kept.Length && firstBirth[woman] < dates.Length; woman++)
        {
            // A childless woman is compared with the next one's child, which spares a branch.
            int isMother = Unbranched.OneIf(kept[woman] & (firstBirth[woman + 1] > firstBirth[woman]));
            all += isMother;
            young += isMother & Unbranched.OneIf(dates[firstBirth[woman]] - womanBirths[woman] < Age13);
        }

        return (all, young);
    }

    private MonthCounts CountAges()
    {
        var (kept, womanBirths, interviews) = (screening.Kept, records.WomanBirth, records.Interview);
        var ages = new MonthCounts();
        for (int woman = 0; woman < kept.Length; woman++)
        {
            if (kept[woman])
            {
                ages.Add(interviews[woman] - womanBirths[woman]);
            }
        }

        return ages;
    }

    private Message? OldMothers(List<int> women)
    {
        if (women.Count == 0)
        {
            return null;
        }

        var rows = Rows(women, woman => $"age {AgeAtLastBirth(woman) / 12}");
        return new Message(
            "birth-at-impossible-age",
            $"There is a birth at age 55 or over to the woman of {rows}. "
                + $"It is used as it stands. Check her own date of birth, and her children's."
        );
    }

    private static Message? ChildMothers(int count, int mothers)
    {
        if (count < FewChildMothers || count <= MostChildMothers * mothers)
        {
            return null;
        }

        return new Message(
            "many-births-before-age-13",
            $"{Wording.Count(count)} of {Wording.Count(mothers)} mothers had a birth before age 13, which no "
                + $"population shows. Check that woman_birth is her own date of birth, in the calendar of the others."
        );
    }

    private Message? OldWomen(MonthCounts ages)
    {
        if (ages.EndOfBody([.. Enumerable.Reverse(ages.Months)], _ => LongestGapInAges) is not { } oldest)
        {
            return null;
        }

        var rows = Rows(KeptWomen(woman => AgeOf(woman) > oldest), woman => $"age {AgeOf(woman) / 12}");
        return new Message(
            "stray-age",
            $"The woman is over {LongestGapInAges / 12} years older than all the others in {rows}. "
                + $"Her dates are used as they stand. Check woman_birth."
        );
    }

    private int AgeOf(int woman) => records.Interview[woman] - records.WomanBirth[woman];

    private int AgeAtLastBirth(int woman) => screening.Births.LastDateOf(woman) - records.WomanBirth[woman];

    private List<int> KeptWomen(Func<int, bool> test) =>
        [.. Enumerable.Range(0, records.Women).Where(woman => screening.Kept[woman] && test(woman))];

    /// <summary>"row 14 (2091-08), row 20 (2091-08) and 3 more".</summary>
    private Phrase Rows(List<int> women, Func<int, string> valueOf)
    {
        Phrase RowOf(int woman) => $"{records.PlaceOf(woman)}{Phrase.OfRecord($" ({valueOf(woman)})")}";

        List<Phrase> rows = [.. women.Take(MostRowsNamed).Select(RowOf)];
        if (women.Count > MostRowsNamed)
        {
            rows.Add($"{Wording.Count(women.Count - MostRowsNamed)} more");
        }

        return Phrase.List(rows);
    }
}
