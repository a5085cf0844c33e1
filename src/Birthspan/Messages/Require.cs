namespace Birthspan;

/// <summary>
/// Refuses a number that is outside the limits of its option. Options go by their names in the catalogue.
/// </summary>
internal static class Require
{
    private const int LongestTime = 100_000;

    /// <summary>Refuses a value unless a condition holds. The remedy is "Give" and what is wanted.</summary>
    public static void That(bool holds, string option, double value, Phrase wanted)
    {
        if (!holds)
        {
            throw new UsageException(
                id: "outside-limits",
                place: Mention.Option(option),
                cause: $"{Wording.Number(value)} is out of range",
                remedy: $"Give {wanted}."
            );
        }
    }

    public static void Share(string option, double share) =>
        That(share is >= 0 and <= 1, option, share, $"a number from 0 to 1");

    public static void Time(string option, double time) =>
        That(time is >= 0 and <= LongestTime, option, time, $"a length of time from 0 to {Wording.Count(LongestTime)}");

    public static void PositiveTime(string option, double time) =>
        That(
            time is > 0 and <= LongestTime,
            option,
            time,
            $"a length of time above 0 and at most {Wording.Count(LongestTime)}"
        );
}
