namespace Birthspan;

/// <summary>What a regression's messages call its records.</summary>
/// <param name="One">Such as <c>interval</c> or <c>woman</c>.</param>
/// <param name="Many">Such as <c>intervals</c> or <c>women</c>.</param>
internal sealed record RecordNoun(string One, string Many)
{
    public static RecordNoun Intervals { get; } = new(One: "interval", Many: "intervals");

    public static RecordNoun Births { get; } = new(One: "birth", Many: "births");

    public static RecordNoun Women { get; } = new(One: "woman", Many: "women");
}
