namespace Birthspan;

/// <summary>Something that may be true of a request, and on which an option or a table depends.</summary>
/// <param name="Description">The options that bring it about; null if help need not mention it.</param>
/// <param name="Otherwise">Why an option has no effect where it does not hold, as a clause.</param>
/// <param name="Holds">Whether it holds for a request.</param>
internal sealed record Circumstance(Phrase? Description, Phrase Otherwise, Func<Call, bool> Holds)
{
    /// <summary>
    /// True if the option is warned of but stays in the request, because the result is right for any value of it.
    /// A list of values then still gives its key column.
    /// </summary>
    public bool KeepsOption { get; init; }

    public static Circumstance Of(Phrase description, Func<Call, bool> holds) =>
        new(description, Otherwise: $"it applies only with {description}", holds);

    /// <summary>The request is for one of these tables.</summary>
    public static Circumstance TableIs(params string[] names) =>
        Of(Mentions(Request.TableOption, names), call => names.Contains(call.Table.Name));

    /// <summary>A choice has one of these values.</summary>
    public static Circumstance Is<T>(Option<T> option, params T[] values)
        where T : struct, Enum
    {
        var names = values.Select(value => Wording.Name(value));
        return Of(Mentions(option.Name, names), call => values.Contains(call.Get(option)));
    }

    /// <summary>A list of choices has one of these values.</summary>
    public static Circumstance Includes<T>(Option<IReadOnlyList<T>> option, params T[] values)
        where T : struct, Enum
    {
        var names = values.Select(value => Wording.Name(value));
        return Of(Mentions(option.Name, names), call => call.Get(option).Intersect(values).Any());
    }

    public static Circumstance IsGiven(RequestOption option) =>
        Of(Mention.Option(option.Name), call => call.IsGiven(option));

    private static Phrase Mentions(string option, IEnumerable<string> values) =>
        Phrase.List(values.Select(value => Mention.Option(option, value)), "or");
}
