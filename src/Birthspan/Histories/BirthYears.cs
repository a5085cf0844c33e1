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
        foreach (var ofBlock in Threads.InBlocks(histories.Women, (first, end) => CountYears(histories, first, end)))
        {
            for (int place = 0; place < years.Length; place++)
            {
                years[place].Add(ofBlock[place]);
            }
        }

        Irregular = [.. Enumerable.Range(0, years.Length).Where(IsIrregular).Select(YearAt)];
    }

    public IReadOnlyList<IrregularYear> Irregular { get; }

    private int FirstYear { get; }

    /// <summary>The year of the survey's first birth or, if it has none, of its first interview.</summary>
    public static int FirstYearOf(BirthHistories histories)
    {
        var dates = histories.Deliveries > 0 ? histories.DeliveryDate : histories.Interview;
        return dates.Earliest().Year;
    }

    /// <summary>The last year that can be compared for a woman: the next one ended before her interview.</summary>
    public static int LastComparable(CenturyMonth interview) => interview.Year - 2;

    private int PlaceOf(CenturyMonth date) => 1 + ((date - firstJanuary) / 12);

    private IrregularYear YearAt(int place) =>
        new(FirstYear + place - 1, years[place].Before, years[place].Births, years[place].After);

    private Neighbours[] CountYears(BirthHistories histories, int firstWoman, int endWoman)
    {
        var counted = new Neighbours[years.Length];
        for (int woman = firstWoman; woman < endWoman; woman++)
        {
            Add(histories, woman, counted);
        }

        return counted;
    }

    /// <remarks>
    /// A birth in one year makes one in the next unlikely, so counts vary more than Poisson's. The variance of a year's
    /// excess is therefore the sum of each woman's own excess, squared.
    /// </remarks>
    private void Add(BirthHistories histories, int woman, Neighbours[] counted)
    {
        int lastPlace = LastComparable(histories.Interview[woman]) - FirstYear + 1;
        int first = histories.FirstDelivery[woman];
        int end = histories.FirstDelivery[woman + 1];
        for (int delivery = first; delivery < end; delivery++)
        {
            int place = PlaceOf(histories.DeliveryDate[delivery]);
            int children = histories.ChildrenIn(delivery);
            if (place - 1 <= lastPlace)
            {
                counted[place - 1].After += children;
                counted[place - 1].HerExcess -= children / 2.0;
            }

            if (place <= lastPlace)
            {
                counted[place].Births += children;
                counted[place].HerExcess += children;
            }

            if (place + 1 <= lastPlace)
            {
                counted[place + 1].Before += children;
                counted[place + 1].HerExcess -= children / 2.0;
            }
        }

        for (int delivery = first; delivery < end; delivery++)
        {
            foreach (ref var year in counted.AsSpan(PlaceOf(histories.DeliveryDate[delivery]) - 1, 3))
            {
                year.Variance += year.HerExcess * year.HerExcess;
                year.HerExcess = 0;
            }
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

        /// <summary>For the woman in hand: her births in the year, less half of those in its neighbours.</summary>
        public double HerExcess;

        public void Add(Neighbours other)
        {
            Before += other.Before;
            Births += other.Births;
            After += other.After;
            Variance += other.Variance;
        }
    }
}
