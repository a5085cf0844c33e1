namespace Birthspan;

/// <summary>What a table must say of a variable whose meaning for its records is not the obvious one.</summary>
internal static class VariableNotes
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    /// <summary>The variables of an interval's start, each with the one that is about the birth that ends it.</summary>
    private static readonly Dictionary<string, string> OwnOfBirth = new(AnyCase)
    {
        ["period"] = "birth-year",
        ["age-at-start"] = "age-at-birth",
        ["order"] = "birth-order",
    };

    /// <summary>Her age at the next birth, and DHS's succeeding interval.</summary>
    private static readonly HashSet<string> OfNextBirth = new(AnyCase) { "age-at-end", "b12" };

    /// <summary>Null if there is nothing to say.</summary>
    public static Message? Of(Classifier variable, UnitRecords records)
    {
        string name = variable.Name;
        if (records.Unit == UnitOfAnalysis.Spell && OfNextBirth.Contains(name))
        {
            return new Message(
                "variable-of-next-birth",
                $"{name} exists only once the next birth has come. Its groups hold no open intervals, so their waits "
                    + $"are far too short and their differences mean nothing. Use age-at-start or previous-interval."
            );
        }

        bool closesInterval = records is { Unit: UnitOfAnalysis.Birth, Shape: RecordShape.Usual };
        if (closesInterval && variable.Column is null && OwnOfBirth.TryGetValue(name, out string? own))
        {
            return new Message(
                "variable-of-previous-birth",
                $"{name} is that of the previous birth, at which the child's interval began, so it depends on the "
                    + $"interval's length and can show a false pattern. For the child's own, use {own}."
            );
        }

        // In a file of intervals, a column of the rows is the interval's own.
        bool isOfInterval = records.Histories.Given is not null && records.Unit != UnitOfAnalysis.Birth;
        return variable.Column is { IsOfBirth: true } && !isOfInterval ? WhichChild(name, records.Unit) : null;
    }

    /// <summary>An interval has a child at either end, and a column of births could be that of either.</summary>
    private static Message WhichChild(string name, UnitOfAnalysis unit)
    {
        if (unit == UnitOfAnalysis.Birth)
        {
            return new Message(
                "variable-of-child-counted",
                $"{name} is that of the child whose birth is counted: the child who closes the interval before "
                    + $"that birth, and not the one who opened it."
            );
        }

        return new Message(
            "variable-of-opening-child",
            $"{name} is that of the child whose birth opens the interval, and not of the one who closes it."
        );
    }
}
