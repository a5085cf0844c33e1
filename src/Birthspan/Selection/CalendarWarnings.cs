namespace Birthspan;

/// <summary>What a table must say if it divides births by date: that dates are displaced, or windows differ.</summary>
/// <remarks>
/// Births that were moved into or out of a year came from its neighbours. So an edge of a period or a window is touched
/// if it falls inside those three years. Within one period, the moves cancel.
/// </remarks>
internal static class CalendarWarnings
{
    /// <summary>A window's edge is touched if it falls near an irregular year for this share of the women.</summary>
    private const double NotableShare = 0.25;
    private const int MostYearsNamed = 6;

    private static Phrase Pointer =>
        $"See {Mention.Command("quality")} with {Mention.Option("table", "displacement")}.";

    /// <summary>Names every irregular year of the survey.</summary>
    public static void OfAllYears(Scope scope) =>
        WarnOfYears(scope, isTouched: _ => true, $"A trend or a rate may be biased if its period begins near there.");

    /// <summary>For calendar periods.</summary>
    /// <param name="scope">Takes the warning.</param>
    /// <param name="isEdge">Whether a period begins or ends on 1 January of a year.</param>
    public static void OfPeriods(Scope scope, Func<int, bool> isEdge) =>
        WarnOfYears(
            scope,
            isTouched: year => isEdge(year) || isEdge(year + 1),
            $"A period of this table begins or ends there, so part of a difference between periods may be false. "
                + $"{Pointer}"
        );

    /// <summary>For the groups of the variable <c>period</c>, or of one that was computed from it.</summary>
    public static void OfPeriods(Scope scope, Grouping periods)
    {
        // A user's own variable may have its edges in any year.
        if (periods.Classifier.Parts is not null)
        {
            OfAllYears(scope);
            return;
        }

        int GroupOf(int year)
        {
            var start = CenturyMonth.Of(year, month: 1);
            var spell = new Spell(Woman: 0, Episode.None, start, Months: 0, Order: 1, EndsInBirth: false);
            return periods.GroupOf(ref spell);
        }

        OfPeriods(scope, isEdge: year => GroupOf(year - 1) != GroupOf(year));
    }

    /// <summary>For one or more successive windows of some months before each woman's interview.</summary>
    public static void OfWindows(Scope scope, int months, int windows = 1)
    {
        var fieldwork = OfOwnInterviews(scope);

        bool BeginsNear(int year, int window)
        {
            var after = CenturyMonth.Of(year - 1, month: 1) + (window * months);
            var end = CenturyMonth.Of(year + 2, month: 1) + (window * months);
            return fieldwork.ShareBetween(after, end) >= NotableShare;
        }

        WarnOfYears(
            scope,
            isTouched: year => Enumerable.Range(1, windows).Any(window => BeginsNear(year, window)),
            $"A window of this table begins near there, so it may hold too few births or too many. {Pointer}"
        );
    }

    /// <summary>For anything that is counted back from each woman's interview.</summary>
    public static Fieldwork OfOwnInterviews(Scope scope)
    {
        var fieldwork = scope.Histories.Fieldwork;
        if (fieldwork.IsSpread)
        {
            scope.Warn(OwnInterviews(fieldwork));
        }

        return fieldwork;
    }

    public static Message OwnInterviews(Fieldwork fieldwork) =>
        new(
            CalendarNotes.OwnInterviews,
            $"The file's histories end between {fieldwork.First} and {fieldwork.Last}, and months before the "
                + $"interview are counted back from each woman's own end. So such figures belong to no one date. "
                + $"In pooled rounds, take one round with {Mention.Option("where")}. In a register they describe "
                + $"only the last months in which each woman was observed: use {Mention.Command("trends")}."
        );

    private static void WarnOfYears(Scope scope, Func<int, bool> isTouched, Phrase consequence)
    {
        if (!scope.Histories.AreDated)
        {
            return;
        }

        IrregularYear[] years = [.. BirthYearsOf(scope).Irregular.Where(year => isTouched(year.Year))];
        if (years.Length == 0)
        {
            return;
        }

        var latest = years.TakeLast(MostYearsNamed).Select(year => $"{year.Year} has {ExcessOf(year)}");
        string earlier = years.Length > MostYearsNamed ? ", and earlier years are uneven too" : "";
        scope.Warn(
            CalendarNotes.Displaced,
            $"Births seem displaced between calendar years. Against the mean of the two years beside it, "
                + $"in the whole file, {Wording.List(latest)}{earlier}. {consequence}"
        );
    }

    private static string ExcessOf(IrregularYear year)
    {
        string gap = Wording.Percent(Math.Round(Math.Abs(year.Ratio - 1), digits: 2));
        return year.Ratio > 1 ? $"{gap} more" : $"{gap} fewer";
    }

    private static BirthYears BirthYearsOf(Scope scope) =>
        scope.Remembered(scope.Histories.IdentityOfDates, () => new BirthYears(scope.Histories), bytesOf: _ => 0);
}
