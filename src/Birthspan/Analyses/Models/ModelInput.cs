namespace Birthspan;

/// <summary>The limits on the models' parameters. A refusal names the option as it is typed.</summary>
internal static class ModelInput
{
    public const double HighestRate = 10;
    public const double LongestTime = 100_000;
    private const int MostDeadTimes = 200;

    public static IReadOnlyList<double> DefaultMonths { get; } =
    [.. Enumerable.Range(0, 21).Select(step => 6.0 * step)];

    public static void Require(bool holds, string option, double value, string wanted)
    {
        if (!holds)
        {
            throw new UsageException(option, $"{Wording.Number(value)} is outside its limits", $"Give {wanted}.");
        }
    }

    public static void Rate(string option, double rate) =>
        Require(
            rate is > 0 and <= HighestRate,
            option,
            rate,
            $"a conception rate above 0 and at most {Wording.Number(HighestRate)}"
        );

    public static void Share(string option, double share) =>
        Require(share is >= 0 and <= 1, option, share, "a number from 0 to 1");

    public static void Time(string option, double time) =>
        Require(
            time is >= 0 and <= LongestTime,
            option,
            time,
            $"a length of time from 0 to {Wording.Count((long)LongestTime)}"
        );

    public static void PositiveTime(string option, double time) =>
        Require(
            time is > 0 and <= LongestTime,
            option,
            time,
            $"a length of time above 0 and at most {Wording.Count((long)LongestTime)}"
        );

    /// <summary>The rules that hold once births are counted over a span: a duration or a window.</summary>
    public static void Span(string option, double span, string deadTimeOption, double deadTime, double gestation)
    {
        PositiveTime(option, span);
        PositiveTime("--gestation", gestation);
        if (deadTime < gestation)
        {
            throw new UsageException(
                deadTimeOption,
                $"the dead time, {Wording.Number(deadTime)}, is shorter than the gestation, {Wording.Number(gestation)}, which is part of it",
                "Give gestation plus amenorrhoea. If the unit is not months, give --gestation in that unit too."
            );
        }

        Require(
            span <= MostDeadTimes * deadTime,
            option,
            span,
            $"at most {MostDeadTimes} dead times, which is {Wording.Number(MostDeadTimes * deadTime)}"
        );
    }

    /// <summary>The rows of a table <c>density</c>.</summary>
    public static List<ResultRow> DensityRows(IReadOnlyList<double> months, Func<double, Estimate> density)
    {
        foreach (double month in months)
        {
            Time("--months", month);
        }

        return
        [
            .. months
                .Distinct()
                .Select(month => new ResultRow([Key.Of(month)], "density", Unit.Number, density(month))),
        ];
    }

    /// <summary>A row with no keys. Its unit is left open, since some of the formulas take any unit of time.</summary>
    public static ResultRow Row(string statistic, double value) =>
        new([], statistic, Unit.Number, Estimate.Exact(value));
}
