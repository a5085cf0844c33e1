namespace Birthspan.Files;

/// <summary>A spreadsheet holds a date as a count of days.</summary>
internal static class SerialDays
{
    /// <summary>Day 0. Workbooks from old Macs count from 1904.</summary>
    public static DateOnly Origin(bool is1904) => is1904 ? new DateOnly(1904, 1, 1) : new DateOnly(1899, 12, 30);
}
