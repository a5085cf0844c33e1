namespace Birthspan.Files;

/// <summary>The largest input that is read. The manual's page on files states the same figures.</summary>
internal static class Limits
{
    public const long FileBytes = 64 * Gigabyte;

    /// <summary>For a workbook, and for a packed file that is held in memory since it cannot be streamed.</summary>
    public const long WorkbookBytes = 2 * Gigabyte;
    public const long InnerZipBytes = 2 * Gigabyte;
    public const int Columns = 120_000;
    public const int Rows = 50_000_000;
    public const int Women = 10_000_000;
    public const int RowBytes = 16 * Megabyte;
    public const int LabelBytes = 256 * Megabyte;
    public const int Entries = 10_000;
    public const int LayoutBytes = Megabyte;

    private const int Megabyte = 1 << 20;
    private const long Gigabyte = 1L << 30;

    public static void CheckCount(string file, long found, long limit, string things)
    {
        if (found > limit)
        {
            throw TooMany(file, found, limit, things);
        }
    }

    public static void CheckBytes(string file, long found, long limit, string what)
    {
        if (found > limit)
        {
            throw TooLarge(file, found, limit, what);
        }
    }

    private static SurveyDataException TooMany(string file, long found, long limit, string things) =>
        Refusal(file, $"it has {Wording.Count(found)} {things} or more, and the limit is {Wording.Count(limit)}");

    private static SurveyDataException TooLarge(string file, long found, long limit, string what)
    {
        string stated =
            limit >= Gigabyte ? $"{Wording.Count(limit / Gigabyte)} GB" : $"{Wording.Count(limit / Megabyte)} MB";
        return Refusal(file, $"{what} takes {Wording.Count(found)} bytes or more, and the limit is {stated}");
    }

    private static SurveyDataException Refusal(string file, Phrase cause) =>
        new(
            id: "over-limit",
            file,
            place: null,
            cause,
            remedy: $"If that is its true size, save the part that you need as a smaller file; "
                + $"if not, it is damaged, so get a new copy."
        );
}
