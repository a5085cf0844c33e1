namespace Birthspan;

/// <summary>Draws new months for the dates that a survey flags as imputed, each within its calendar year.</summary>
internal static class RandomImputation
{
    public static BirthHistories Of(BirthHistories histories, int seed)
    {
        var note = new Message(
            "random-imputation",
            $"The survey's imputed months are placed anew {DatePlacer.Manner(DateImputation.Random, seed)}."
        );
        return Imputation.Moved(histories, DateImputation.Random, note, (moved, woman, flags) =>
        {
            // Ids are read only on demand, so her place in the file stands for hers.
            var placer = new DatePlacer(DateImputation.Random, seed, Wording.Number(histories.RecordOfWoman[woman]));
            MoveDatesOf(moved, woman, flags, placer);
        });
    }

    private static MonthRange RangeOf(CenturyMonth date, bool isImputed) =>
        isImputed ? MonthRange.CalendarYearOf(date) : MonthRange.At(date.Code);

    private static void MoveDatesOf(BirthHistories moved, int woman, ImputationFlags flags, DatePlacer placer)
    {
        int born = placer.Place(RangeOf(moved.WomanBirth[woman], flags.OfWomanBirth(woman)));
        moved.WomanBirth[woman] = new CenturyMonth(born);

        int first = moved.FirstDelivery[woman];
        var deliveries = Enumerable.Range(first, moved.DeliveriesOf(woman).Length);
        MonthRange[] ranges = [.. deliveries.Select(at => RangeOf(moved.DeliveryDate[at], flags.OfDelivery(at)))];
        MonthRange? union = moved.UnionOf(woman) is { } date ? RangeOf(date, flags.OfUnion(woman)).From(born) : null;
        var placed = placer.Place(union, ranges, moved.Interview[woman].Code);
        if (placed.Union is { } month)
        {
            moved.Union![woman] = new CenturyMonth(month);
        }

        // Where the survey's own dates leave no room, two deliveries could fall into one month.
        if (placed.Deliveries.Zip(placed.Deliveries.Skip(1)).All(pair => pair.First < pair.Second))
        {
            Array.ConvertAll(placed.Deliveries, code => new CenturyMonth(code)).CopyTo(moved.DeliveryDate, first);
        }
    }
}
