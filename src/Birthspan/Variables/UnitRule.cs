namespace Birthspan;

/// <summary>Refuses a variable that a table's unit does not have.</summary>
internal static class UnitRule
{
    public static void Require(BirthHistories histories, Classifier variable, UnitOfAnalysis unit)
    {
        if (variable.Units.HasFlag(unit))
        {
            return;
        }

        string name = variable.Name;
        if (variable.Column?.VariesAt is { } rows)
        {
            throw new UsageException(
                id: "variable-varies-within-woman",
                place: $"{histories.Source.Name}, {rows}",
                cause: $"{name} differs between one woman's rows, so it describes births, and the table counts women",
                remedy: $"If it is hers, make her rows agree."
            );
        }

        var (id, counted, remedy) = unit switch
        {
            UnitOfAnalysis.Woman => ("variable-not-of-women", "women", "the woman, such as residence or age"),
            UnitOfAnalysis.Birth => ("variable-not-of-births", "births", "the birth, such as interval or age-at-birth"),
            _ => ("variable-not-of-intervals", "intervals", "the interval, such as preceding-sex or previous-interval"),
        };
        throw new UsageException(
            id,
            place: $"{name}",
            cause: $"this describes {Owner(variable.Units)}, and the table counts {counted}",
            remedy: $"Use a variable of {remedy}."
        );
    }

    /// <summary>Whose a variable is, in words.</summary>
    public static string Owner(UnitOfAnalysis units)
    {
        if (units.HasFlag(UnitOfAnalysis.Woman))
        {
            return "a woman";
        }

        if (!units.HasFlag(UnitOfAnalysis.Birth))
        {
            return "an interval";
        }

        return units == UnitOfAnalysis.Birth ? "a birth" : "a birth or an interval";
    }
}
