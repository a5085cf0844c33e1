namespace Birthspan;

/// <summary>Alternatives to the dates that a survey imputed itself.</summary>
public static class Imputation
{
    /// <summary>
    /// Srinivasan's (1980) rule: an imputed month becomes July; then an interval under 9 months with an imputed end is
    /// made 9 by moving that end, or the later if both are imputed. No date passes the interview or another delivery.
    /// </summary>
    /// <exception cref="SurveyDataException">The survey does not flag its imputed dates.</exception>
    public static BirthHistories MidYear(BirthHistories histories)
    {
        var note = new Message(
            "mid-year-imputation",
            $"The survey's imputed months are replaced by Srinivasan's mid-year rule.",
            Works.Srinivasan1980
        );
        return Moved(histories, DateImputation.MidYear, note, MoveDatesOf);
    }

    /// <summary>A copy of the histories, in which a rule has moved each woman's imputed dates.</summary>
    internal static BirthHistories Moved(
        BirthHistories histories,
        DateImputation rule,
        Message note,
        Action<BirthHistories, int, ImputationFlags> moveDatesOf
    )
    {
        // Dates that were placed as the file was read follow the rule already.
        if (histories.Source.HasPlacedDates)
        {
            return histories;
        }

        var flags = new ImputationFlags(histories);
        if (!flags.HasAny)
        {
            throw histories.Lacks(Role.BirthFlag.Name(), Mention.Option("impute", Wording.Name(rule)));
        }

        var moved = histories.Copy();
        moved.Source = histories.Source with { Notes = [.. histories.Source.Notes, note] };
        moved.WomanBirth = [.. histories.WomanBirth];
        moved.Union = histories.Union?.ToArray();
        moved.DeliveryDate = [.. histories.DeliveryDate];
        for (int woman = 0; woman < histories.Women; woman++)
        {
            moveDatesOf(moved, woman, flags);
        }

        return moved;
    }

    private static CenturyMonth July(CenturyMonth date) => CenturyMonth.Of(date.Year, month: 7);

    private static CenturyMonth Within(CenturyMonth date, CenturyMonth earliest, CenturyMonth latest)
    {
        if (date > latest)
        {
            return latest;
        }

        return date < earliest ? earliest : date;
    }

    private static void MoveDatesOf(BirthHistories moved, int woman, ImputationFlags flags)
    {
        if (flags.OfWomanBirth(woman))
        {
            moved.WomanBirth[woman] = July(moved.WomanBirth[woman]);
        }

        int first = moved.FirstDelivery[woman];
        int end = moved.FirstDelivery[woman + 1];
        for (int delivery = first; delivery < end; delivery++)
        {
            if (flags.OfDelivery(delivery))
            {
                Move(moved, woman, delivery, July(moved.DeliveryDate[delivery]));
            }
        }

        if (moved.UnionOf(woman) is { } union)
        {
            if (flags.OfUnion(woman))
            {
                moved.Union![woman] = Within(July(union), moved.WomanBirth[woman], moved.Interview[woman]);
            }

            LengthenFirstInterval(moved, woman, flags);
        }

        for (int delivery = first; delivery + 1 < end; delivery++)
        {
            LengthenIntervalAfter(moved, woman, delivery, flags);
        }
    }

    /// <summary>The interval from the union to the first delivery, if the union came first.</summary>
    private static void LengthenFirstInterval(BirthHistories moved, int woman, ImputationFlags flags)
    {
        if (moved.DeliveriesOf(woman).IsEmpty)
        {
            return;
        }

        int first = moved.FirstDelivery[woman];
        var union = moved.Union![woman];
        if (moved.DeliveryDate[first] - union is < 0 or >= Pregnancy.Months)
        {
            return;
        }

        if (flags.OfDelivery(first))
        {
            Move(moved, woman, first, union + Pregnancy.Months);
        }
        else if (flags.OfUnion(woman))
        {
            moved.Union[woman] = moved.DeliveryDate[first] - Pregnancy.Months;
        }
    }

    private static void LengthenIntervalAfter(BirthHistories moved, int woman, int delivery, ImputationFlags flags)
    {
        var start = moved.DeliveryDate[delivery];
        var end = moved.DeliveryDate[delivery + 1];
        if (end - start >= Pregnancy.Months)
        {
            return;
        }

        if (flags.OfDelivery(delivery + 1))
        {
            Move(moved, woman, delivery + 1, start + Pregnancy.Months);
        }
        else if (flags.OfDelivery(delivery))
        {
            Move(moved, woman, delivery, end - Pregnancy.Months);
        }
    }

    /// <summary>Moves a delivery as near to a date as its neighbours allow.</summary>
    private static void Move(BirthHistories moved, int woman, int delivery, CenturyMonth to)
    {
        var dates = moved.DeliveryDate;
        bool isFirst = delivery == moved.FirstDelivery[woman];
        bool isLast = delivery + 1 == moved.FirstDelivery[woman + 1];
        var earliest = isFirst ? moved.WomanBirth[woman] : dates[delivery - 1] + 1;
        var latest = isLast ? moved.Interview[woman] : dates[delivery + 1] - 1;
        dates[delivery] = Within(to, earliest, latest);
    }
}
