namespace Birthspan;

/// <summary>
/// A span of each woman's life, from its start up to but not including its end, in which interior intervals lie.
/// </summary>
public sealed class Window
{
    private Window(double from, double to, string option, Func<double, string, ReferencePoint> point)
    {
        Start = point(from, option);
        End = point(to, option);
        Option = option;
        if (Months <= 0)
        {
            throw new UsageException(
                id: "empty-window",
                place: Mention.Option(option),
                cause: $"the span from {Wording.Number(from)} to {Wording.Number(to)} is empty",
                remedy: $"Put the earlier year first, like {Mention.Option(option, "25,35")}."
            );
        }
    }

    internal ReferencePoint Start { get; }

    internal ReferencePoint End { get; }

    /// <summary>The option that gave it, for messages.</summary>
    internal string Option { get; }

    internal int Months => Start.MonthsUntil(End);

    /// <summary>Between two exact ages, in years.</summary>
    public static Window BetweenAges(double from, double to) => new(from, to, "between-ages", ReferencePoint.AtAge);

    /// <summary>Between two durations since first union, in years.</summary>
    public static Window BetweenDurations(double from, double to) =>
        new(from, to, "between-durations", ReferencePoint.AtDuration);

    /// <summary>The span in words.</summary>
    public override string ToString() => $"{Start} to {End}";
}
