namespace Birthspan;

/// <summary>How the renewal model is fitted to birth histories.</summary>
internal sealed record RenewalOptions
{
    private const int Youngest = 15;
    private const int Oldest = 50;
    private const int LongestAmenorrhoea = 60;

    /// <summary>Conceptions count up to this age, in years, since fecundability falls after it.</summary>
    public int UnderAge { get; init; } = 30;

    /// <summary>The amenorrhoea, if it is taken as known.</summary>
    public AmenorrhoeaLaw? Amenorrhoea { get; init; }

    /// <summary>The window from whose opening some women lower their chance; null if none do.</summary>
    public Window? Window { get; init; }

    /// <summary>The lower ends, in months, of the classes in which the fit is shown.</summary>
    public IReadOnlyList<int> Breaks { get; init; } = [0, 12, 18, 24, 30, 36, 42, 48, 60, 72, 96];

    public void CheckLimits()
    {
        Require.That(
            UnderAge is >= Youngest and <= Oldest,
            "under-age",
            UnderAge,
            $"an age from {Youngest} to {Oldest}"
        );
        if (Amenorrhoea is not var (mean, sd))
        {
            return;
        }

        Phrase wanted = $"months from 0 to {LongestAmenorrhoea}";
        Require.That(mean is >= 0 and <= LongestAmenorrhoea, option: "amenorrhoea", mean, wanted);
        Require.That(sd is >= 0 and <= LongestAmenorrhoea, option: "amenorrhoea", sd, wanted);
        Require.That(
            sd == 0 || Math.Min(mean, sd) >= 0.1,
            "amenorrhoea",
            sd,
            $"a standard deviation of 0, or both from 0.1"
        );
    }
}
