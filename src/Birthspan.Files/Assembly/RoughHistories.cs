namespace Birthspan.Files;

/// <summary>Gives months to a survey's dates that are known only to a year, and flags and counts them.</summary>
internal sealed class RoughHistories
{
    private const int NoDate = SurveyRecords.NoDate;

    private readonly RecordDates dates;
    private readonly DateOptions options;
    private readonly short[]? multiple;
    private readonly Dictionary<Role, bool[]> wasRough;
    private readonly int roughInterviews;
    private int unflaggedPairs;

    private RoughHistories(RecordDates dates, DateOptions options, short[]? multiple)
    {
        this.dates = dates;
        this.options = options;
        this.multiple = multiple;
        roughInterviews = dates.Interview.Count(RoughDates.IsRough);
        wasRough = new Dictionary<Role, bool[]>
        {
            [Role.BirthFlag] = Array.ConvertAll(dates.BirthDate, RoughDates.IsRough),
            [Role.WomanBirthFlag] = Array.ConvertAll(dates.WomanBirth, RoughDates.IsRough),
            [Role.UnionFlag] = Array.ConvertAll(dates.Union ?? [], RoughDates.IsRough),
        };
    }

    /// <summary>Places the dates where they are; null if every date has its month.</summary>
    /// <param name="dates">The survey's dates.</param>
    /// <param name="options">How they are placed.</param>
    /// <param name="mother">Each birth's woman.</param>
    /// <param name="multiple">Whether each birth is a twin; null if the file does not say.</param>
    /// <param name="idOf">A woman's id; null if the file has none.</param>
    public static RoughHistories? Place(
        RecordDates dates,
        DateOptions options,
        Motherhood mother,
        short[]? multiple,
        Func<int, string>? idOf
    )
    {
        int[][] all = [dates.Interview, dates.WomanBirth, dates.Union ?? [], dates.BirthDate];
        if (!all.Any(codes => RoughDates.AnyIn(codes)))
        {
            return null;
        }

        var rough = new RoughHistories(dates, options, multiple);
        var (firstBirth, births) = Buckets.Sort(mother.OfEach, dates.Interview.Length);
        for (int woman = 0; woman < dates.Interview.Length; woman++)
        {
            var placer = new DatePlacer(options.Impute, options.Seed, idOf?.Invoke(woman) ?? Wording.Number(woman));
            rough.PlaceWoman(woman, births[firstBirth[woman]..firstBirth[woman + 1]], placer);
        }

        // What is still rough belongs to a woman who lacks a date, or to no woman.
        Array.ForEach(all, Forget);
        return rough;
    }

    /// <summary>Flags the placed dates as imputed, beside any that the file flags.</summary>
    public void Flag(Dictionary<Role, short[]> roles)
    {
        foreach (var (role, placed) in wasRough.Where(flags => flags.Value.Length > 0))
        {
            short[]? own = roles.GetValueOrDefault(role);
            roles[role] = [.. placed.Select((isPlaced, at) => isPlaced ? RoleValue.Yes : own?[at] ?? RoleValue.No)];
        }
    }

    public IEnumerable<Message> Notes()
    {
        (int Count, string Role)[] counts =
        [
            (wasRough[Role.BirthFlag].Count(isPlaced => isPlaced), RoleNames.BirthDate),
            (wasRough[Role.WomanBirthFlag].Count(isPlaced => isPlaced), RoleNames.WomanBirth),
            (wasRough[Role.UnionFlag].Count(isPlaced => isPlaced), RoleNames.UnionDate),
            (roughInterviews, RoleNames.Interview),
        ];
        var listed = counts.Where(one => one.Count > 0).Select(one => $"{Wording.Count(one.Count)} of {one.Role}");
        yield return new Message(
            "dates-placed",
            $"Some dates are known only to a year, and are imputed {DatePlacer.Manner(options.Impute, options.Seed)}: "
                + $"{Wording.List(listed)}. A length or an age that uses one may be out by a year, "
                + $"so medians and the shares of short intervals are rough. "
                + $"The confidence intervals do not allow for that."
        );
        if (unflaggedPairs > 0)
        {
            yield return new Message(
                "births-in-one-year",
                $"{Wording.Count(unflaggedPairs, "birth is", "births are")} in the same year as a sibling's, and "
                    + $"placed nine months from it. If they are twins, mark them in a column called multiple."
            );
        }
    }

    private static void Forget(int[] codes)
    {
        foreach (ref int code in codes.AsSpan())
        {
            code = RoughDates.IsRough(code) ? NoDate : code;
        }
    }

    private void PlaceWoman(int woman, int[] births, DatePlacer placer)
    {
        int[] codes = Buckets.Take(dates.BirthDate, births);
        if (dates.Interview[woman] == NoDate || dates.WomanBirth[woman] == NoDate || codes.Contains(NoDate))
        {
            return;
        }

        // The interview comes no earlier than the births that it recorded.
        var recorded = codes.Where(code => !RoughDates.IsAge(code)).Select(code => RoughDates.RangeOf(code).First);
        int lastRecorded = recorded.DefaultIfEmpty(int.MinValue).Max();
        int interview = placer.Place(RoughDates.RangeOf(dates.Interview[woman]).From(lastRecorded));
        int born = placer.Place(RoughDates.RangeOf(dates.WomanBirth[woman], womanBirth: NoDate, interview));
        dates.Interview[woman] = interview;
        dates.WomanBirth[woman] = born;

        MonthRange RangeOf(int code) => RoughDates.RangeOf(code, born, interview);
        var deliveries = DeliveriesOf(births, birth => RangeOf(dates.BirthDate[birth]));
        MonthRange? union = dates.Union?[woman] is { } code and not NoDate ? RangeOf(code) : null;
        var placed = placer.Place(union, [.. deliveries.Select(delivery => delivery.Range)], interview);
        if (placed.Union is { } month)
        {
            dates.Union![woman] = month;
        }

        foreach (var (delivery, date) in deliveries.Zip(placed.Deliveries))
        {
            delivery.Births.ForEach(birth => dates.BirthDate[birth] = date);
        }
    }

    /// <summary>Her births in order. Twins are one delivery, and so is a third birth in one year.</summary>
    private List<Delivery> DeliveriesOf(int[] births, Func<int, MonthRange> rangeOf)
    {
        var deliveries = new List<Delivery>();
        foreach (int birth in births.OrderBy(birth => rangeOf(birth).Middle))
        {
            var range = rangeOf(birth);
            int inSameRange = deliveries.Count(delivery => delivery.Range == range);
            bool isRepeat = inSameRange > 0 && deliveries[^1].Range == range;
            if (isRepeat && (range.IsExact || inSameRange > 1 || AreTwins(birth, deliveries[^1].Births[0])))
            {
                deliveries[^1].Births.Add(birth);
                continue;
            }

            unflaggedPairs += isRepeat && multiple is null ? 1 : 0;
            deliveries.Add(new Delivery(range, [birth]));
        }

        return deliveries;
    }

    /// <summary>Some files mark only the second of twins.</summary>
    private bool AreTwins(int birth, int sibling) =>
        multiple?[birth] == RoleValue.Yes || multiple?[sibling] == RoleValue.Yes;

    private sealed record Delivery(MonthRange Range, List<int> Births);
}
