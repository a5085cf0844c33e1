using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Sorts each woman's births by date, and decides which women are kept.</summary>
/// <remarks>
/// Dropping one birth would fuse two intervals and shift every later order, so a woman is kept or left out whole.
/// </remarks>
internal sealed class Screening
{
    public const int MostBirths = 50;
    public const int YoungestAge = 10 * 12;
    public const int FirstImpossibleAge = 111 * 12;

    private readonly SurveyRecords records;
    private readonly short[]? childrenEverBorn;
    private readonly int[] firstBirth;
    private readonly int[] births;
    private readonly bool[] isOdd;
    private readonly Dictionary<Check, CheckResult> resultOf;

    public Screening(SurveyRecords records)
    {
        this.records = records;
        resultOf = Checks.ToDictionary(result => result.Check);
        childrenEverBorn = records.Roles.GetValueOrDefault(Role.ChildrenEverBorn);
        (firstBirth, births) = Buckets.Sort(records.Mother, records.Women);
        Kept = new bool[records.Women];
        isOdd = new bool[records.Women];
        ScreenWomen();
        if (records.Intervals is null)
        {
            LeaveOutStrays();
        }

        CountOrphans();
    }

    public CheckResult[] Checks { get; } = [.. CheckDescription.All.Select(check => new CheckResult(check))];

    public bool[] Kept { get; }

    /// <summary>The women whose interviews are far from all the others.</summary>
    public StrayInterviews Strays { get; private set; } = null!;

    public int Interviewed => records.Women - this[Check.NotInterviewed].Count;

    public CheckResult this[Check check] => resultOf[check];

    /// <summary>The places of a woman's births among the records, oldest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> BirthsOf(int woman) => births.AsSpan(firstBirth[woman], firstBirth[woman + 1] - firstBirth[woman]);

    /// <summary>The same for all the women, one after another.</summary>
    public ReadOnlySpan<int> Births => births;

    /// <summary>Where each woman's begin among those, and last of all their number.</summary>
    public ReadOnlySpan<int> FirstBirth => firstBirth;

    /// <summary>Whether a woman has births that were out of order, close together, or at an unlikely time.</summary>
    /// <remarks>Nine women in ten have none, and their births need no loop of their own.</remarks>
    public ReadOnlySpan<bool> IsOdd => isOdd;

    /// <summary>The date of her last birth, or <see cref="SurveyRecords.NoDate"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LastBirthOf(int woman) =>
        BirthsOf(woman) is [.., var last] ? records.BirthDate[last] : SurveyRecords.NoDate;

    /// <summary>The births that she reported and the file does not list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Unlisted(int woman) =>
        childrenEverBorn is null
            ? 0
            : Unbranched.Max(0, childrenEverBorn[woman] - (firstBirth[woman + 1] - firstBirth[woman]));

    private void ScreenWomen()
    {
        foreach (var faults in Threads.InBlocks(records.Women, ScreenBlock))
        {
            foreach (var (woman, fault) in faults)
            {
                this[fault].Fail(records, woman);
            }
        }

        foreach (var check in Checks.Where(check => check.LeavesWomanOut))
        {
            check.Of = check.Check == Check.NotInterviewed ? records.Women : Interviewed;
        }
    }

    private void LeaveOutStrays()
    {
        Strays = new StrayInterviews(records, Kept, LastBirthOf);
        foreach (int woman in Strays.Disbelieved)
        {
            Kept[woman] = false;
            this[Check.StrayInterview].Fail(records, woman);
        }
    }

    /// <summary>The sort by mother has left out the births that have none.</summary>
    private void CountOrphans()
    {
        var orphans = this[Check.OrphanBirth];
        orphans.Of = records.Mother.Length;
        for (int orphan = births.Length; orphan < records.Mother.Length; orphan++)
        {
            orphans.Fail(records, SurveyRecords.NoMother);
        }
    }

    private List<(int Woman, Check Fault)> ScreenBlock(int first, int end)
    {
        var faults = new List<(int, Check)>();
        if (records.Intervals is null)
        {
            MarkOdd(births.AsSpan(firstBirth[first]..firstBirth[end]));
        }

        for (int woman = first; woman < end; woman++)
        {
            if (records.Intervals is null && (isOdd[woman] || BirthsOf(woman).Length > MostBirths))
            {
                SortByDate(woman);
            }

            if (FirstFault(woman) is { } fault)
            {
                faults.Add((woman, fault));
            }
            else
            {
                Kept[woman] = true;
            }
        }

        return faults;
    }

    /// <summary>
    /// One loop takes the births of many women, since the processor cannot guess where each one's end.
    /// </summary>
    private void MarkOdd(ReadOnlySpan<int> some)
    {
        var (dates, mothers, womanBirths) = (records.BirthDate, records.Mother, records.WomanBirth);
        int[] interviews = records.Interview;
        int lastMother = SurveyRecords.NoMother;
        long lastDate = 0;
        foreach (int birth in some)
        {
            int mother = mothers[birth];
            long date = dates[birth];
            bool isClose = (mother == lastMother) & (date - lastDate <= Deliveries.LongestImpossibleInterval);
            long age = date - womanBirths[mother];
            if (isClose || age is < YoungestAge or >= Deliveries.Age50 || date > interviews[mother])
            {
                isOdd[mother] = true;
            }

            (lastMother, lastDate) = (mother, date);
        }
    }

    /// <summary>An insertion sort: histories are short, mostly in order, and twins must keep theirs.</summary>
    private void SortByDate(int woman)
    {
        var own = BirthsOf(woman);
        if (own.Length > MostBirths)
        {
            throw TooManyBirths(woman, own.Length);
        }

        int[] dates = records.BirthDate;
        for (int next = 1; next < own.Length; next++)
        {
            for (int at = next; at > 0 && dates[own[at]] < dates[own[at - 1]]; at--)
            {
                (own[at], own[at - 1]) = (own[at - 1], own[at]);
            }
        }
    }

    private SurveyDataException TooManyBirths(int woman, int count) =>
        new(
            id: "too-many-births",
            records.Source.Name,
            place: $"woman {records.IdOf(woman).Trim()}",
            cause: $"she has {Wording.Count(count)} births, and the limit is {MostBirths}",
            remedy: $"Check that woman_id tells women apart; "
                + $"ids that repeat between places are crossed with {Mention.Option("map", "woman_id=PLACE+ID")}."
        );

    private Check? FirstFault(int woman)
    {
        if (records.Interviewed?[woman] == false)
        {
            return Check.NotInterviewed;
        }

        if (records.Weight?[woman] is 0 or double.NaN)
        {
            return Check.NoWeight;
        }

        if (records.Cluster?.Codes[woman] == Variable.Missing || records.Stratum?.Codes[woman] == Variable.Missing)
        {
            return Check.NoDesign;
        }

        var own = BirthsOf(woman);
        if (records.Intervals is not null)
        {
            return own.IsEmpty ? Check.IncompleteHistory : null;
        }

        int born = records.WomanBirth[woman];
        int interview = records.Interview[woman];

        // Only an odd history can have a birth that is undated or impossible. A missing date sorts first.
        bool hasUndatedBirth = isOdd[woman] && records.BirthDate[own[0]] == SurveyRecords.NoDate;
        if (born == SurveyRecords.NoDate || interview == SurveyRecords.NoDate || hasUndatedBirth)
        {
            return Check.MissingDate;
        }

        if ((long)interview - born is < YoungestAge or >= FirstImpossibleAge)
        {
            return Check.WomanAge;
        }

        if (isOdd[woman] && records.BirthDate[own[^1]] > interview)
        {
            return Check.BirthAfterInterview;
        }

        if (isOdd[woman] && (long)records.BirthDate[own[0]] - born < YoungestAge)
        {
            return Check.BirthBeforeAge10;
        }

        int unlisted = Unlisted(woman);
        bool ranOutOfSlots = own.Length == records.Slots && own.Length + unlisted <= MostBirths;
        return unlisted > 0 && !ranOutOfSlots ? Check.IncompleteHistory : null;
    }
}
