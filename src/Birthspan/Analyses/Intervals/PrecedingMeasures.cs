namespace Birthspan;

/// <summary>The statistics of the table of preceding intervals.</summary>
internal static class PrecedingMeasures
{
    public static readonly Measure Under18 = new("share-7-17", Unit.Share, "7-17");
    public static readonly Measure From18To23 = new("share-18-23", Unit.Share, "18-23");
    public static readonly Measure From24To35 = new("share-24-35", Unit.Share, "24-35");
    public static readonly Measure From36To47 = new("share-36-47", Unit.Share, "36-47");
    public static readonly Measure From48To59 = new("share-48-59", Unit.Share, "48-59");
    public static readonly Measure From60 = new("share-60+", Unit.Share, "60+");
    public static readonly Measure Median = new("median", Unit.Months, "Median");
    public static readonly Measure Under24 = ShareIn(new Key("0-23"));

    /// <summary>The classes of a DHS report.</summary>
    public static readonly Measure[] UsualShares = [Under18, From18To23, From24To35, From36To47, From48To59, From60];

    public static Measure ShareIn(Key months) => new($"share-{months.Code}", Unit.Share, months.Code);

    /// <summary>The share that has some name, as <see cref="ShareIn"/> made it.</summary>
    public static Measure ShareNamed(string name) => ShareIn(new Key(name["share-".Length..]));
}
