namespace Birthspan;

/// <summary>How the rate of conception differs between women.</summary>
internal enum WaitLaw
{
    Exponential,
    TwoRates,
    Gamma,
}

/// <summary>A dead time in months, and the share of the women who have it.</summary>
internal readonly record struct DeadTimeShare(double Months, double Share);

/// <summary>One law, and the frequency table to which it is fitted.</summary>
/// <param name="Table">The table.</param>
/// <param name="Plan">Whether its intervals are closed, open or interior.</param>
/// <param name="Law">The law of the wait.</param>
/// <param name="DeadTimes">The dead times. Their shares add up to 1.</param>
/// <param name="Window">The months of the window of interior intervals; infinite for the other plans.</param>
internal sealed record GroupedFitOptions(
    FrequencyTable Table,
    Plan Plan,
    WaitLaw Law,
    IReadOnlyList<DeadTimeShare> DeadTimes,
    double Window
)
{
    /// <summary>The least length that the law allows.</summary>
    public double Shortest => Plan == Plan.Open ? 0 : DeadTimes.Min(deadTime => deadTime.Months);

    /// <exception cref="UsageException">The options do not go together.</exception>
    public void Check()
    {
        foreach (var deadTime in DeadTimes)
        {
            RenewalLimits.RequireDeadTime(deadTime.Months, shortest: Plan == Plan.Interior ? Pregnancy.Months : 0);
        }

        if (Plan == Plan.Interior)
        {
            CheckInterior();
        }
    }

    private void CheckInterior()
    {
        if (Law == WaitLaw.Gamma)
        {
            throw new UsageException(
                id: "no-interior-gamma",
                place: Mention.Option("law", "gamma"),
                cause: $"the model of interior intervals has no gamma law",
                remedy: $"Use exponential or two-rates."
            );
        }

        Require.That(
            Window > DeadTimes.Max(deadTime => deadTime.Months) && Window <= ObservationWindow.MostMonths,
            option: "window",
            Window,
            wanted: $"a window in months that is longer than the dead time, and at most {ObservationWindow.MostMonths}"
        );
        if (Table.Classes.FirstOrDefault(one => one.Lower >= Window && one.Count > 0) is { } tooLong)
        {
            throw new UsageException(
                id: "class-beyond-window",
                place: Mention.Option("window", Wording.Number(Window)),
                cause: $"the class {tooLong.Typed} has intervals, and none so long fits into the window",
                remedy: $"Give the window in months, whatever the table's unit."
            );
        }
    }
}
