namespace Birthspan.Files;

/// <summary>Checks of a file that reads without fault, and yet may not hold what it seems to.</summary>
/// <remarks>They name rows, and never a woman.</remarks>
internal sealed class Doubts(SurveyRecords records, SurveyTables tables, Layout layout, Linkage linkage)
{
    /// <summary>Among this many women, the lack of any childless one is no accident.</summary>
    private const int ManyWomen = 100;

    /// <summary>Where slots are enough, hardly anyone fills the last: under 10 women, or at most 1 in 20.</summary>
    private const int FewInLastSlot = 10;
    private const int FewInOneOf = 20;

    private const int UsualSlots = 20;
    private const int LongestFieldwork = 36;
    private const double LeastShareOfBirths = 0.95;

    public IEnumerable<Message> Notes()
    {
        Message?[] notes = [NoChildless(), TooFewSlots(), SplitWoman(), LongFieldwork()];
        return notes.OfType<Message>();
    }

    /// <summary>A births file that is cut short, or is another survey's, would make mothers childless unseen.</summary>
    /// <param name="reported">Each woman's own count of her births, if the file has it.</param>
    public void RefuseTooFewBirths(short[]? reported)
    {
        Phrase check = $"Check that the births file is whole, and is this survey's.";
        if (layout.Shape == Shape.TwoFiles && records.Mother.Length == 0)
        {
            throw new SurveyDataException(
                id: "no-births",
                tables.Births.File,
                place: null,
                cause: $"it lists no live birth",
                remedy: check
            );
        }

        if (reported is null)
        {
            return;
        }

        var ofInterviewed = reported.Where((_, woman) => records.Interviewed?[woman] != false);
        long expected = ofInterviewed.Sum(count => Math.Max(0L, count));
        int found = records.Mother.Length - records.Mother.OfEach.AsSpan().Count(SurveyRecords.NoMother);
        if (found < LeastShareOfBirths * expected)
        {
            var unchecking = Mention.Option("map", $"{RoleNames.BirthsReported}=none");
            throw new SurveyDataException(
                id: "too-few-births",
                tables.Births.File,
                place: null,
                cause: $"it has {Wording.Count(found)} births of women who report {Wording.Count(expected)}",
                remedy: $"{check} To read it as it is, add {unchecking}."
            );
        }
    }

    private Message? NoChildless()
    {
        bool shouldHaveChildless = layout is { Shape: Shape.Long, HasOnlyMothers: false } && records.Women >= ManyWomen;
        bool isEveryRowBirth = records.Mother.Length >= tables.Births.Rows;
        if (!shouldHaveChildless || !isEveryRowBirth)
        {
            return null;
        }

        return new Message(
            "no-childless-rows",
            $"Every woman has a birth. If the file leaves out childless women, "
                + $"then rates, progression ratios and intervals from union are too high or too short."
        );
    }

    private Message? TooFewSlots() =>
        records.Roles.GetValueOrDefault(Role.ChildrenEverBorn) is { } born ? MoreBornThanRoom(born) : ManyFullRows();

    private Message? MoreBornThanRoom(short[] childrenEverBorn)
    {
        if (records.Slots is not { } room || room >= UsualSlots)
        {
            return null;
        }

        int women = childrenEverBorn.Count(count => count > room);
        if (women == 0)
        {
            return null;
        }

        return new Message(
            "too-few-slots",
            $"The file has room for {room} births, and {Wording.Count(women, "woman has", "women have")} more. "
                + $"Their earliest intervals are missing, so use a file with every slot."
        );
    }

    private Message? ManyFullRows()
    {
        int slots = tables.Slots;
        if (tables.FirstBirth is not { } firstBirth || slots >= UsualSlots)
        {
            return null;
        }

        int full = Enumerable
            .Range(0, records.Women)
            .Count(woman => firstBirth[woman + 1] - firstBirth[woman] == slots);
        if (full < FewInLastSlot || full <= records.Women / FewInOneOf)
        {
            return null;
        }

        return new Message(
            "slots-all-filled",
            $"{Wording.Count(full)} women fill all {Wording.Count(slots)} slots of birth_date. If any had more "
                + $"births, every result is wrong: check that no slot's column is missing or named otherwise."
        );
    }

    private Message? SplitWoman()
    {
        if (!layout.IsUsersOwn || layout.Shape != Shape.Long || !linkage.HasTextIds)
        {
            return null;
        }

        var seen = new Dictionary<(string Id, int Born), int>();
        for (int woman = 0; woman < records.Women; woman++)
        {
            string looseId = records.IdOf(woman).TrimStart('0').ToUpperInvariant();
            var key = (looseId, records.WomanBirth[woman]);
            if (!seen.TryAdd(key, woman))
            {
                return new Message(
                    "perhaps-one-woman",
                    $"The women of {linkage.PlaceOf(seen[key], woman)} were born in one month, and their ids differ "
                        + $"only in case or leading zeros. They count as two; if they are one, write her id one way."
                );
            }
        }

        return null;
    }

    private Message? LongFieldwork()
    {
        bool isOneRound = layout.Is("dhs") || layout.Is("mics");
        if (!isOneRound || Extent.Of(records.Interview).Width <= LongestFieldwork)
        {
            return null;
        }

        int first = int.MaxValue;
        int last = int.MinValue;
        foreach (int date in records.Interview)
        {
            if (date != SurveyRecords.NoDate)
            {
                first = Math.Min(first, date);
                last = Math.Max(last, date);
            }
        }

        long months = last - (long)first;
        if (months <= LongestFieldwork)
        {
            return null;
        }

        return new Message(
            "long-fieldwork",
            $"The interviews span {Wording.Count(months / 12)} years. If the file pools several rounds, their "
                + $"weights and clusters are mixed: tell them apart with {Mention.Option("map", "survey=COLUMN")}."
        );
    }
}
