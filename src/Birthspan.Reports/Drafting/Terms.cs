namespace Birthspan.Reports;

/// <summary>The words of the trade, explained for the note of each table that uses them.</summary>
internal static class Terms
{
    public const string Order =
        "Order is the number of the birth that begins the interval: order 1 runs from a first birth to a second. "
        + "Twins count as one birth.";

    public const string OrderFromUnion = $"{Order} Order 0 runs from first union to a first birth.";

    public const string Quartiles =
        "A quarter of births are followed by another within the first quartile, half within the median, "
        + "and three quarters within the third quartile.";

    public const string TypicalWait =
        "The typical wait is that of those who have a next birth within five years. It is their trimean: "
        + "an average of their median, counted twice, and their two quartiles.";

    public const string Closed = "A closed interval runs from one birth to the next.";

    public const string Open = "An open interval runs from a woman's latest birth to the interview.";

    public const string Plans = $"{Closed} Her last closed interval is the one that her latest birth ended. {Open}";

    public const string Imputed =
        "A date is imputed if the woman did not give it in full, and the survey filled it in.";

    public const string LooserRule =
        "Srinivasan's looser rule (his rule I) keeps women who have been in a union; for an open interval, "
        + "she must still be in her first union, and under 45.";

    public const string StricterRule =
        "Srinivasan's stricter rule (his rule II) keeps only women under 45 who know their age, "
        + "and are still in their first union.";

    public const string Amenorrhoea = "Amenorrhoea is the time after a birth before periods return.";

    public const string Fecundability = "Fecundability is a woman's monthly chance of conceiving.";
}
