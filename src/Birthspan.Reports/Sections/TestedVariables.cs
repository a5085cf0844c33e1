namespace Birthspan.Reports;

/// <summary>The conclusion of a section that tests one measure by each of several variables.</summary>
internal static class TestedVariables
{
    private const int MostNamed = 5;

    /// <summary>Concludes the section in hand. Its subject, such as "The wait", begins the sentence.</summary>
    public static void Conclude(Draft draft, string subject, List<(string Variable, TestOutcome Outcome)> tests)
    {
        string[] With(TestOutcome outcome) =>
            [.. tests.Where(test => test.Outcome == outcome).Select(test => test.Variable)];

        string Named(string[] variables, string conjunction) =>
            variables.Length <= MostNamed
                ? Wording.List(variables, conjunction)
                : $"{variables.Length} of the {tests.Count} variables";

        if (With(TestOutcome.Difference) is [_, ..] differing)
        {
            draft.Conclude(id: "variables-differ", $"{subject} differs by {Named(differing, "and")}.");
        }
        else if (With(TestOutcome.NoClearDifference) is [_, ..] alike)
        {
            draft.Conclude(id: "variables-alike", $"{subject} does not clearly differ by {Named(alike, "or")}.");
        }
        else
        {
            draft.Conclude(id: "variables-untested", $"No sound test between groups could be made.");
        }
    }
}
