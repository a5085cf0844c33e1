namespace Birthspan;

/// <summary>Classes of whole months, each from one break up to the next; the last is open-ended.</summary>
internal sealed class Classes
{
    private readonly int[] breaks;

    /// <summary>The class of each month of a reproductive life, since a search for every record is slow.</summary>
    private readonly int[] usual;

    /// <summary>Classes with these lower ends, and one from 0 if they start later.</summary>
    public Classes(IReadOnlyList<int> lowerEnds, string option = "--breaks")
    {
        if (
            lowerEnds.Count == 0
            || lowerEnds[0] < 0
            || lowerEnds.Zip(lowerEnds.Skip(1)).Any(pair => pair.First >= pair.Second)
        )
        {
            throw new UsageException(
                option,
                "the breaks must be months that rise from 0",
                $"Write them like {option} 0,12,24,36."
            );
        }

        breaks = lowerEnds[0] == 0 ? [.. lowerEnds] : [0, .. lowerEnds];
        usual = [.. Enumerable.Range(0, 40 * 12).Select(Search)];
    }

    public int Count => breaks.Length;

    /// <summary>Whole numbers from one up to, but not including, another: <c>25-29</c>, or <c>0</c> for a single one.</summary>
    public static Key Span(double from, double before) =>
        before - from == 1 ? Key.Of(from) : new($"{Wording.Number(from)}-{Wording.Number(before - 1)}");

    public int LowerEnd(int place) => breaks[place];

    public int Of(int months) => (uint)months < (uint)usual.Length ? usual[months] : Search(months);

    public Key KeyOf(int place) =>
        place + 1 < Count ? Span(breaks[place], breaks[place + 1]) : new($"{Wording.Number(breaks[place])}+");

    private int Search(int months) => Array.BinarySearch(breaks, months) is var at && at >= 0 ? at : ~at - 1;
}
