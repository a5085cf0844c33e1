namespace Birthspan.Tests;

/// <summary>The places where the source breaks a rule.</summary>
internal static class Offences
{
    /// <summary>Fails with every offence on a line of its own; the usual assertions show only the first few.</summary>
    public static void AssertNone<T>(IEnumerable<T> offences)
    {
        string lines = string.Join('\n', offences);
        Assert.True(lines.Length == 0, lines);
    }
}
