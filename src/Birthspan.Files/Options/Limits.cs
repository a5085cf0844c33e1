namespace Birthspan.Files;

/// <summary>The largest input that is read. The manual's page on files states the same figures.</summary>
internal static class Limits
{
    public const long FileBytes = 64L << 30;

    /// <summary>For a workbook, and for a packed file that must be held in memory because its format cannot be streamed.</summary>
    public const long WorkbookBytes = 2L << 30;
    public const int Columns = 120_000;
    public const int Rows = 50_000_000;
    public const int Women = 10_000_000;
    public const int RowBytes = 16 << 20;
    public const int LabelBytes = 256 << 20;
    public const int Entries = 10_000;
    public const int LayoutBytes = 1 << 20;

    public static void CheckCount(string file, long found, long limit, string things)
    {
        if (found > limit)
        {
            throw Passed(
                file,
                $"it has {Wording.Count(found)} {things} or more, and the limit is {Wording.Count(limit)}"
            );
        }
    }

    public static void CheckBytes(string file, long found, long limit, string what)
    {
        if (found > limit)
        {
            string stated = limit >= 1 << 30 ? $"{Wording.Count(limit >> 30)} GB" : $"{Wording.Count(limit >> 20)} MB";
            throw Passed(file, $"{what} takes {Wording.Count(found)} bytes or more, and the limit is {stated}");
        }
    }

    private static SurveyDataException Passed(string file, string cause) =>
        new(
            file,
            null,
            cause,
            "If that is its true size, save the part that you need as a smaller file; if not, it is damaged, so get a new copy."
        );
}
