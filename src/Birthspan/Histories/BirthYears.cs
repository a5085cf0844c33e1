namespace Birthspan;

/// <summary>A calendar year that has far more births than the years on either side, or far fewer.</summary>
internal readonly record struct IrregularYear(int Year, int Before, int Births, int After)
{
    public double Ratio => 2.0 * Births / (Before + After);
}

/// <summary>A survey's births by calendar year, each year beside its two neighbours.</summary>
/// <remarks>
/// A year is compared only among the women who were observed to the end of the next, so that neither the year of
/// interview nor the end of one round of several looks like a lack of births.
/// </remarks>
internal sealed class BirthYears
{
    /// <summary>In smaller years, chance alone gives gaps as wide as any displacement.</summary>
    private const int FewestBirths = 100;

    /// <summary>An irregular year is at least this far from its neighbours' mean.</summary>
    private const double NotableGap = 0.1;

    /// <summary>It also passes each neighbour by this much, which a year in a steep trend does not.</summary>
    private const double NotableStep = 0.05;

    /// <summary>Chance goes beyond so many standard errors in one year of 16,000, or one survey of 500.</summary>
    private const double BeyondChance = 4;

    /// <summary>At the boundary one fault is expected, in one direction, so less is needed to show it.</summary>
    private const double BeyondChanceAtBoundary = 3.3;

    /// <summary>DHS asks its questions on children about those born from January, so many years before.</summary>
    private const int YearsOfQuestions = 5;

    /// <summary>A birth counts in its own year and in the two beside it.</summary>
    private const int YearsAround = 3;
    private const int KindsInYear = YearsAround + 1;
    private const int BitsOfYear = 16;

    private readonly Neighbours[] years;
    private readonly CenturyMonth firstJanuary;

    /// <summary>The place of the year out of which interviewers move births, and into the one before.</summary>
    private readonly int boundary;

    public BirthYears(BirthHistories histories)
    {
        FirstYear = FirstYearOf(histories);
        firstJanuary = CenturyMonth.Of(FirstYear, month: 1);
        int lastYear = histories.Fieldwork.Last.Year;
        boundary = PlaceOf(histories.Fieldwork.First) - YearsOfQuestions;

        // A spare year at either end is the neighbour of the first and of the last.
        years = new Neighbours[lastYear - FirstYear + 3];
        foreach (var ofBlock in Threads.InBlocks(histories.Women, (first, end) => CountKinds(histories, first, end)))
        {
            for (int kind = 0; kind < ofBlock.Length; kind++)
            {
                Add(kind, ofBlock[kind]);
            }
        }

        Irregular = [.. Enumerable.Range(0, years.Length).Where(IsIrregular).Select(YearAt)];
    }

    public IReadOnlyList<IrregularYear> Irregular { get; }

    private int FirstYear { get; }

    /// <summary>The year of the survey's first birth or, if it has none, of its first interview.</summary>
    public static int FirstYearOf(BirthHistories histories)
    {
        var first = histories.Deliveries > 0 ? histories.Facts.Earliest : histories.Interview.Earliest();
        return first.Year;
    }

    /// <summary>The last year that can be compared for a woman: the next one ended before her interview.</summary>
    public static int LastComparable(CenturyMonth interview) => interview.Year - 2;

    /// <summary>The variance of a year's births less the mean of its neighbours'.</summary>
    public double VarianceOf(int year) => years[year - FirstYear + 1].Variance;

    private int PlaceOf(CenturyMonth date) => 1 + ((date - firstJanuary) / 12);

    private IrregularYear YearAt(int place) =>
        new(FirstYear + place - 1, years[place].Before, years[place].Births, years[place].After);

    /// <summary>
    /// Counts some women's births by kind. A kind is a year, and how many of the three years around it can be compared
    /// for the mother.
    /// </summary>
    private BirthsOfKind[] CountKinds(BirthHistories histories, int firstWoman, int endWoman)
    {
        var counted = new BirthsOfKind[years.Length * KindsInYear];
        var (firstDelivery, firstBirth, dates) = (
            histories.FirstDelivery,
            histories.FirstBirth,
            histories.DeliveryDate
        );
        for (int woman = firstWoman; woman < endWoman; woman++)
        {
            int lastPlace = LastComparable(histories.Interview[woman]) - FirstYear + 1;
            int end = firstDelivery[woman + 1];

            // Her births so far in the year of the last delivery and in the two years before it, in 16 bits each.
            ulong recent = 0;
            int placeBefore = 0;
            for (int delivery = firstDelivery[woman]; delivery < end; delivery++)
            {
                int place = PlaceOf(dates[delivery]);
                int children = firstBirth[delivery + 1] - firstBirth[delivery];
                int compared = Unbranched.Min(YearsAround, Unbranched.Max(0, lastPlace - place + 2));
                recent <<= BitsOfYear * Unbranched.Min(YearsAround, place - placeBefore);

                ref var kind = ref counted[(place * KindsInYear) + compared];
                kind.Births += children;
                kind.PairsInYear += children * (children + (2 * (ushort)recent));
                kind.PairsOneApart += 2 * children * (ushort)(recent >> BitsOfYear);
                kind.PairsTwoApart += 2 * children * (ushort)(recent >> (2 * BitsOfYear));
                recent += (ulong)children;
                placeBefore = place;
            }
        }

        return counted;
    }

    /// <summary>Adds the births of one kind to those of the years around them that can be compared.</summary>
    /// <remarks>
    /// A birth in one year makes one in the next unlikely, so counts vary more than Poisson's. The variance of a year's
    /// excess is therefore the sum of each woman's own excess, squared. A birth adds 1 to her excess in its own year,
    /// and −½ in each neighbour. So each pair of her births adds to the square the product of those two numbers.
    /// </remarks>
    private void Add(int kind, BirthsOfKind counted)
    {
        var (place, compared) = Math.DivRem(kind, KindsInYear);
        if (counted.Births == 0)
        {
            return;
        }

        if (compared >= 1)
        {
            years[place - 1].After += counted.Births;
            years[place - 1].Variance +=
                (counted.PairsInYear - (2 * counted.PairsOneApart) + counted.PairsTwoApart) / 4.0;
        }

        if (compared >= 2)
        {
            years[place].Births += counted.Births;
            years[place].Variance += counted.PairsInYear - (counted.PairsOneApart / 2.0);
        }

        if (compared >= 3)
        {
            years[place + 1].Before += counted.Births;
            years[place + 1].Variance += counted.PairsInYear / 4.0;
        }
    }

    private bool IsIrregular(int place)
    {
        var year = years[place];
        double expected = (year.Before + year.After) / 2.0;
        double gap = Math.Abs(year.Births - expected);
        bool isPeak = year.Births > (1 + NotableStep) * Math.Max(year.Before, year.After);
        bool isTrough = year.Births < (1 - NotableStep) * Math.Min(year.Before, year.After);
        bool isExpectedFault = isPeak ? place == boundary - 1 : place == boundary;
        double errors = isExpectedFault ? BeyondChanceAtBoundary : BeyondChance;
        return expected >= FewestBirths
            && (isPeak || isTrough)
            && gap >= NotableGap * expected
            && gap > errors * Math.Sqrt(year.Variance);
    }

    private struct Neighbours
    {
        public int Before;
        public int Births;
        public int After;
        public double Variance;
    }

    /// <summary>Some births, and the pairs of one mother's births of which they are the later.</summary>
    /// <remarks>A pair counts in both its orders, and each birth is also a pair with itself.</remarks>
    private struct BirthsOfKind
    {
        public int Births;
        public int PairsInYear;
        public int PairsOneApart;
        public int PairsTwoApart;
    }
}
