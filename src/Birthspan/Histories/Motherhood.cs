namespace Birthspan;

/// <summary>Each birth's mother, as her place among the women, or <see cref="SurveyRecords.NoMother"/>.</summary>
/// <remarks>
/// Where births lie in order of woman, only each woman's first is kept: 0, 2, 2, 3 stand for 0, 0, 2.
/// </remarks>
internal sealed class Motherhood
{
    private int[]? ofEach;

    private Motherhood() { }

    /// <summary>Each woman's first birth, and last of all their number; null unless they were given so.</summary>
    public int[]? FirstBirth { get; private init; }

    /// <summary>The number of births.</summary>
    public int Length => FirstBirth?[^1] ?? OfEach.Length;

    /// <summary>The mother of each birth, as a list that is made when it is first asked for.</summary>
    public int[] OfEach => ofEach ??= Listed(FirstBirth!);

    public int this[int birth] => ofEach?[birth] ?? Search(FirstBirth!, birth);

    public static Motherhood Of(int[] motherOfEach) => new() { ofEach = motherOfEach };

    public static Motherhood InOrder(int[] firstBirth) => new() { FirstBirth = firstBirth };

    private static int[] Listed(int[] firstBirth)
    {
        var mothers = new int[firstBirth[^1]];
        for (int woman = 0; woman + 1 < firstBirth.Length; woman++)
        {
            mothers.AsSpan(firstBirth[woman]..firstBirth[woman + 1]).Fill(woman);
        }

        return mothers;
    }

    /// <summary>The last woman whose births begin no later than this one.</summary>
    private static int Search(int[] firstBirth, int birth)
    {
        var (woman, beyond) = (0, firstBirth.Length - 1);
        while (beyond - woman > 1)
        {
            int middle = (woman + beyond) / 2;
            (woman, beyond) = firstBirth[middle] <= birth ? (middle, beyond) : (woman, middle);
        }

        return woman;
    }
}
