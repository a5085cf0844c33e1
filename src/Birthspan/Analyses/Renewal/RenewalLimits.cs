namespace Birthspan;

/// <summary>The limits on the renewal models' parameters. Options go by their names in the catalogue.</summary>
internal static class RenewalLimits
{
    public const double HighestRate = 10;
    private const int LongestDeadTime = 120;
    private const int MostDeadTimes = 200;

    public static void RequireRate(string option, double rate) =>
        Require.That(
            rate is > 0 and <= HighestRate,
            option,
            rate,
            wanted: $"a conception rate above 0 and at most {Wording.Number(HighestRate)}"
        );

    /// <summary>The dead time of a model that is fitted to a survey, and so is in months.</summary>
    public static void RequireDeadTime(double months, int shortest) =>
        Require.That(
            months >= shortest && months <= LongestDeadTime,
            option: "dead-time",
            months,
            wanted: $"gestation plus amenorrhoea in months, from {shortest} to {LongestDeadTime}"
        );

    /// <summary>The rules that hold once births are counted over a span: a duration or a window.</summary>
    public static void RequireSpan(string option, double span, string deadTimeOption, double deadTime, double gestation)
    {
        Require.PositiveTime(option, span);
        Require.PositiveTime("gestation", gestation);
        if (deadTime < gestation)
        {
            throw new UsageException(
                id: "dead-time-under-gestation",
                place: Mention.Option(deadTimeOption),
                cause: $"the dead time, {Wording.Number(deadTime)}, "
                    + $"is shorter than the gestation, {Wording.Number(gestation)}, which is part of it",
                remedy: $"Give gestation plus amenorrhoea. "
                    + $"If the unit is not months, give {Mention.Option("gestation")} in that unit too."
            );
        }

        double longest = MostDeadTimes * deadTime;
        Require.That(
            span <= longest,
            option,
            span,
            wanted: $"at most {MostDeadTimes} dead times, which is {Wording.Number(longest)}"
        );
    }
}
