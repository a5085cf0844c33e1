namespace Birthspan;

/// <summary>The ids of the warnings about dates that a report carries from a table up to its findings.</summary>
internal static class CalendarNotes
{
    public const string Displaced = "births-displaced";
    public const string OwnInterviews = "windows-of-own-interviews";
}
