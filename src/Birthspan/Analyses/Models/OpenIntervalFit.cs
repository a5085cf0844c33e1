namespace Birthspan;

/// <summary>An interval as it looked in some month: closed, or open and so many months long.</summary>
/// <param name="Spell">The whole spell, as the interview knows it.</param>
/// <param name="Months">Its length by that month.</param>
/// <param name="IsOpen">Whether it was still open then.</param>
internal readonly record struct SeenLength(Spell Spell, int Months, bool IsOpen) : IRecord
{
    public int Order => Episode.Order;

    public int Woman => Spell.Woman;

    public Episode Episode => Spell.Episode;
}

/// <summary>The mean and standard deviation of open intervals, from an estimator's first cells. The divisor is their total weight.</summary>
internal readonly struct OpenMoments
{
    public const int Cells = 3;

    public OpenMoments(Totals totals)
    {
        Mean = (totals[1] / totals[0]).If(totals[0].Value > 0, Status.Empty);

        // Equal lengths leave a variance of rounding error, which may be negative.
        var variance = (totals[2] / totals[0]) - (Mean * Mean);
        Sd = variance.Value <= 1e-12 * Mean.Value * Mean.Value ? 0 : Linearized.Sqrt(variance);
    }

    /// <summary>The cell that counts the intervals.</summary>
    public static Range Records => ..1;

    public Linearized Mean { get; }

    public Linearized Sd { get; }

    public Linearized PositiveSd => Sd.If(Sd.Value > 0, Status.NotIdentified);

    public static void Count(int months, Tally tally)
    {
        tally.Add(0);
        tally.Add(1, months);
        tally.Add(2, (double)months * months);
    }
}

/// <summary>The shares of open intervals in classes, observed and under a model fitted to their moments.</summary>
/// <param name="classes">The classes.</param>
/// <param name="model">From the moments, the model's share of intervals under any length.</param>
internal sealed class OpenIntervalFit(Classes classes, Func<OpenMoments, Func<double, Linearized>> model)
    : Estimator<SeenLength>
{
    public static IReadOnlyList<int> DefaultBreaks { get; } = [.. Enumerable.Range(0, 21).Select(step => 6 * step)];

    public override int Cells => OpenMoments.Cells + classes.Count;

    public override void Count(SeenLength length, Tally tally)
    {
        OpenMoments.Count(length.Months, tally);
        tally.Add(OpenMoments.Cells + classes.Of(length.Months));
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var shareUnder = model(new(totals));
        Linearized before = 0;
        for (int place = 0; place < classes.Count; place++)
        {
            // A difference of two months' codes is m for lengths from m − ½ to m + ½.
            var through = place + 1 < classes.Count ? shareUnder(classes.LowerEnd(place + 1) - 0.5) : 1;
            yield return new Statistic("share", Unit.Share, totals[OpenMoments.Cells + place] / totals[0]).At(
                classes.KeyOf(place)
            );
            yield return new Statistic("fitted", Unit.Share, through - before).At(classes.KeyOf(place));
            before = through;
        }
    }
}
