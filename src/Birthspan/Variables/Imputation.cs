namespace Birthspan;

/// <summary>Alternatives to the dates that a survey imputed itself.</summary>
public static class Imputation
{
    private const int Gestation = 9;

    /// <summary>
    /// Srinivasan's (1980) rule: an imputed month becomes July; then an interval under 9 months with an imputed end is made 9
    /// by moving that end, or the later if both are imputed. No date passes the interview or another delivery.
    /// </summary>
    /// <exception cref="SurveyDataException">The survey does not flag its imputed dates.</exception>
    public static BirthHistories MidYear(BirthHistories histories)
    {
        var flags = new ImputationFlags(histories);
        if (!flags.HasAny)
        {
            throw histories.Lacks(Role.BirthFlag.Name(), Mention.Option("impute", "mid-year"));
        }

        var moved = histories.Copy();
        moved.Source = histories.Source with
        {
            Warnings =
            [
                .. histories.Source.Warnings,
                "The survey's imputed months are replaced by Srinivasan's mid-year rule.",
            ],
        };
        moved.WomanBirth =
        [
            .. histories.WomanBirth.Select((date, woman) => flags.OfWomanBirth(woman) ? July(date) : date),
        ];
        moved.Union = histories.Union?.ToArray();
        moved.DeliveryDate = [.. histories.DeliveryDate];
        for (int woman = 0; woman < histories.Women; woman++)
        {
            MoveDeliveries(moved, woman, flags);
            if (histories.UnionOf(woman) is { } union)
            {
                moved.Union![woman] = flags.OfUnion(woman)
                    ? Within(July(union), moved.WomanBirth[woman], moved.Interview[woman])
                    : union;
                Lengthen(moved, woman, flags);
            }

            for (int delivery = moved.FirstDelivery[woman]; delivery + 1 < moved.FirstDelivery[woman + 1]; delivery++)
            {
                Lengthen(moved, woman, delivery, flags);
            }
        }

        return moved;
    }

    private static CenturyMonth July(CenturyMonth date) => CenturyMonth.Of(date.Year, 7);

    private static CenturyMonth Within(CenturyMonth date, CenturyMonth earliest, CenturyMonth latest) =>
        date > latest ? latest
        : date < earliest ? earliest
        : date;

    private static void MoveDeliveries(BirthHistories moved, int woman, ImputationFlags flags)
    {
        for (int delivery = moved.FirstDelivery[woman]; delivery < moved.FirstDelivery[woman + 1]; delivery++)
        {
            if (flags.OfDelivery(delivery))
            {
                Move(moved, woman, delivery, July(moved.DeliveryDate[delivery]));
            }
        }
    }

    /// <summary>The interval from the union to the first delivery, if the union came first.</summary>
    private static void Lengthen(BirthHistories moved, int woman, ImputationFlags flags)
    {
        int first = moved.FirstDelivery[woman];
        if (moved.DeliveriesOf(woman).IsEmpty || moved.DeliveryDate[first] - moved.Union![woman] is < 0 or >= Gestation)
        {
            return;
        }

        if (flags.OfDelivery(first))
        {
            Move(moved, woman, first, moved.Union[woman] + Gestation);
        }
        else if (flags.OfUnion(woman))
        {
            moved.Union[woman] = moved.DeliveryDate[first] - Gestation;
        }
    }

    private static void Lengthen(BirthHistories moved, int woman, int delivery, ImputationFlags flags)
    {
        var (start, end) = (moved.DeliveryDate[delivery], moved.DeliveryDate[delivery + 1]);
        if (end - start < Gestation && flags.OfDelivery(delivery + 1))
        {
            Move(moved, woman, delivery + 1, start + Gestation);
        }
        else if (end - start < Gestation && flags.OfDelivery(delivery))
        {
            Move(moved, woman, delivery, end - Gestation);
        }
    }

    private static void Move(BirthHistories moved, int woman, int delivery, CenturyMonth to)
    {
        var dates = moved.DeliveryDate;
        dates[delivery] = Within(
            to,
            delivery > moved.FirstDelivery[woman] ? dates[delivery - 1] + 1 : moved.WomanBirth[woman],
            delivery + 1 < moved.FirstDelivery[woman + 1] ? dates[delivery + 1] - 1 : moved.Interview[woman]
        );
    }
}
