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
    private readonly List<Oddity> oddities = [];
    private readonly Dictionary<Check, CheckResult> resultOf;

    public Screening(SurveyRecords records)
    {
        this.records = records;
        resultOf = Checks.ToDictionary(result => result.Check);
        childrenEverBorn = records.Roles.GetValueOrDefault(Role.ChildrenEverBorn);
        Births = new SortedBirths(records);
        Twins = new Twins(records, Births);
        Kept = new bool[records.Women];
        LaterTwins = new byte[records.Women];
        LostBirths = new byte[records.Women];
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

    public SortedBirths Births { get; }

    public Twins Twins { get; }

    /// <summary>For each woman kept, her births that are not the first of a delivery.</summary>
    public byte[] LaterTwins { get; }

    /// <summary>For each woman kept, the births that she reported and the file does not list.</summary>
    public byte[] LostBirths { get; }

    /// <summary>What is odd about the births of the women kept, in their order. It is not yet in the checks.</summary>
    public IEnumerable<Oddity> Oddities => oddities.Where(oddity => Kept[oddity.Woman]);

    private int Unlisted(int woman) => Math.Max(0, (childrenEverBorn?[woman] ?? 0) - Births.CountOf(woman));

    private void ScreenWomen()
    {
        foreach (var (faults, ofBlock) in Threads.InBlocks(records.Women, ScreenBlock))
        {
            oddities.AddRange(ofBlock);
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
        Strays = new StrayInterviews(records, Kept, Births.LastDateOf);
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
        for (int orphan = Births.Dates.Length; orphan < records.Mother.Length; orphan++)
        {
            orphans.Fail(records, SurveyRecords.NoMother);
        }
    }

    private (List<(int Woman, Check Fault)> Faults, List<Oddity> Oddities) ScreenBlock(int first, int end)
    {
        var faults = new List<(int, Check)>();
        var ofBlock = new List<Oddity>();
        if (records.Intervals is null)
        {
            PlainHistories.Mark(records, Births, first, Kept.AsSpan(first..end));
        }

        int NextUnmarked(int from) => Array.IndexOf(Kept, false, from, end - from);

        for (int woman = NextUnmarked(first); woman >= 0; woman = NextUnmarked(woman + 1))
        {
            if (Screen(woman, ofBlock) is { } fault)
            {
                faults.Add((woman, fault));
            }
        }

        return (faults, ofBlock);
    }

    /// <summary>Keeps a woman, or gives the check for which she is left out.</summary>
    private Check? Screen(int woman, List<Oddity> ofBlock)
    {
        bool hasDates = records.Intervals is null;
        if (hasDates)
        {
            SortByDate(woman);
        }

        var fault = FirstFault(woman);
        Kept[woman] = fault is null;
        if (fault is null && hasDates)
        {
            LaterTwins[woman] = (byte)Twins.CountLater(woman, ofBlock);
            LostBirths[woman] = (byte)Unlisted(woman);
        }

        return fault;
    }

    private void SortByDate(int woman)
    {
        if (Births.CountOf(woman) > MostBirths)
        {
            throw TooManyBirths(woman, Births.CountOf(woman));
        }

        Births.SortByDate(woman);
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

        var own = Births.DatesOf(woman);
        if (records.Intervals is not null)
        {
            return own.IsEmpty ? Check.IncompleteHistory : null;
        }

        int born = records.WomanBirth[woman];
        int interview = records.Interview[woman];

        // A missing date sorts first.
        bool hasUndatedBirth = own is [SurveyRecords.NoDate, ..];
        if (born == SurveyRecords.NoDate || interview == SurveyRecords.NoDate || hasUndatedBirth)
        {
            return Check.MissingDate;
        }

        if ((long)interview - born is < YoungestAge or >= FirstImpossibleAge)
        {
            return Check.WomanAge;
        }

        if (!own.IsEmpty && own[^1] > interview)
        {
            return Check.BirthAfterInterview;
        }

        if (!own.IsEmpty && (long)own[0] - born < YoungestAge)
        {
            return Check.BirthBeforeAge10;
        }

        int unlisted = Unlisted(woman);
        bool ranOutOfSlots = own.Length == records.Slots && own.Length + unlisted <= MostBirths;
        return unlisted > 0 && !ranOutOfSlots ? Check.IncompleteHistory : null;
    }
}
