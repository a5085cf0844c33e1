namespace Birthspan;

/// <summary>The levels of a column of numbers that are answers, such as "don't know", and not amounts.</summary>
/// <param name="Certain">Those that are missing wherever the column is used as a quantity.</param>
/// <param name="Doubtful">Those that may be such answers too. They stay amounts, and bring a warning.</param>
/// <remarks>
/// Surveys put such answers in the top band of a field: 90-99 if it has two digits, 990-999 if three, and so on. The
/// comments here speak of two digits, and hold for any number of them.
/// </remarks>
internal sealed record SpecialCodes(IReadOnlyList<Level> Certain, IReadOnlyList<Level> Doubtful)
{
    private const int CodesInBand = 10;

    /// <summary>Codes count down from 99, and DHS's reach 93. A bare 90 may be round, or mean "90+".</summary>
    private const int LastDigitOfLowestCode = 3;

    /// <summary>Codes that end in 7, 8 and 9 are the usual ones for no answer, even in a field of one digit.</summary>
    private const int LastDigitOfNoAnswer = 7;

    /// <summary>A value stands apart if its gap is over this many times the widest of the gaps just below it.</summary>
    private const int TimesWider = 2;
    private const int GapsCompared = 8;

    /// <summary>Ages of 88, 89 and 94 run on, though the last gap is the widest.</summary>
    private const int WidestGapInRun = 5;

    /// <summary>A band that ends in 98 and 99 stands apart after a wider gap than this, whatever lies below.</summary>
    private const int WidestGapBeforePair = 20;

    public static SpecialCodes None { get; } = new(Certain: [], Doubtful: []);

    /// <param name="levels">A column's levels, in rising order.</param>
    /// <param name="isOfKnownFamily">Whether its survey is known to keep its codes in the top band.</param>
    public static SpecialCodes Among(IReadOnlyList<Level> levels, bool isOfKnownFamily)
    {
        if (levels.Count == 0 || levels.Any(level => level.Number is null))
        {
            return None;
        }

        double bandStart = StartOfBand(highest: ValueOf(levels[^1]));
        Level[] below = [.. levels.Where(level => ValueOf(level) < bandStart)];
        Level[] band = [.. levels.Skip(below.Length)];
        if (!AreMostlyAmounts(below))
        {
            return new SpecialCodes(Certain: [], Doubtful: [.. StraysAmongCategories(levels, bandStart)]);
        }

        var doubtful = below.Where(level => CodeLabels.DeniesAmount(level) || IsLoneEights(level, below)).ToList();
        var certain = band.Where(CodeLabels.DeniesAmount).ToList();
        Level[] apart = [.. PastAmounts(amounts: [.. below.Except(doubtful)], band, bandStart).Where(IsBare)];
        bool mayBeginWithAmount = apart.Length > 0 && ValueOf(apart[0]) < bandStart + LastDigitOfLowestCode;
        double lowestCertain = mayBeginWithAmount ? bandStart + LastDigitOfNoAnswer : bandStart;
        foreach (var level in apart)
        {
            var kind = isOfKnownFamily && ValueOf(level) >= lowestCertain ? certain : doubtful;
            kind.Add(level);
        }

        return new SpecialCodes([.. certain.OrderBy(ValueOf)], doubtful);
    }

    private static double ValueOf(Level level) => level.Number!.Value;

    private static bool IsBare(Level level) => string.IsNullOrEmpty(level.Key.Label);

    /// <summary>90, 990, 9990, …: the band of the narrowest field that holds a column's highest value.</summary>
    private static double StartOfBand(double highest)
    {
        double limit = 100;
        while (limit <= highest)
        {
            limit *= 10;
        }

        return limit - CodesInBand;
    }

    /// <summary>A labelled 0 is common to counts ("none") and to categories ("no"), so it has no vote.</summary>
    private static bool AreMostlyAmounts(Level[] levels)
    {
        Level[] voters = [.. levels.Where(level => IsBare(level) || ValueOf(level) != 0)];
        int categories = voters.Count(CodeLabels.NamesCategory);
        return categories == 0 || 2 * categories < voters.Length;
    }

    /// <summary>The band's levels from the first that follows a wide gap, or is "don't know" or "95+".</summary>
    private static Level[] PastAmounts(Level[] amounts, Level[] band, double bandStart)
    {
        if (band.Length == 0 || !band.All(level => double.IsInteger(ValueOf(level))))
        {
            return [];
        }

        var lower = amounts.Select(ValueOf).ToList();
        double highestCode = bandStart + CodesInBand - 1;
        bool endsInPair = band.Length > 1 && ValueOf(band[^2]) == highestCode - 1;
        if (endsInPair && lower.Count > 0 && ValueOf(band[0]) - lower[^1] > WidestGapBeforePair)
        {
            return band;
        }

        foreach (var (at, level) in band.Index())
        {
            if (CodeLabels.DeniesAmount(level) || CodeLabels.IsTopCode(level) || StandsApart(ValueOf(level), lower))
            {
                return band[at..];
            }

            lower.Add(ValueOf(level));
        }

        return [];
    }

    private static bool StandsApart(double value, IEnumerable<double> lower)
    {
        double[] nearest = [.. lower.TakeLast(GapsCompared + 1)];
        if (nearest.Length == 0)
        {
            return false;
        }

        double widestBelow = nearest.Zip(nearest.Skip(1), (low, high) => high - low).DefaultIfEmpty(0).Max();
        double gap = value - nearest[^1];
        return gap > WidestGapInRun && gap > TimesWider * widestBelow;
    }

    /// <summary>The World Fertility Survey writes 88, 888 or 8888 for "does not apply".</summary>
    private static bool IsEights(Level level) => level.Key.Code.Length > 1 && level.Key.Code.All(digit => digit == '8');

    private static bool IsLoneEights(Level level, Level[] below) =>
        IsBare(level)
        && IsEights(level)
        && level == below[^1]
        && StandsApart(ValueOf(level), below[..^1].Select(ValueOf));

    /// <summary>The 9 of a scale that runs from 0 to 3, the 8 of "don't know", or the 96 of "other".</summary>
    private static IEnumerable<Level> StraysAmongCategories(IReadOnlyList<Level> levels, double bandStart)
    {
        bool isPastBreak = false;
        foreach (var (at, level) in levels.Index().Where(entry => ValueOf(entry.Item) >= LastDigitOfNoAnswer))
        {
            isPastBreak |= at > 0 && ValueOf(level) - ValueOf(levels[at - 1]) > 1;
            bool isHighCode = ValueOf(level) >= bandStart || IsEights(level);
            if (isHighCode || CodeLabels.IsNoAnswer(level) || (isPastBreak && IsBare(level)))
            {
                yield return level;
            }
        }
    }
}
