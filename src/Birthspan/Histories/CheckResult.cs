namespace Birthspan;

/// <summary>How many records failed a check, of those that could have.</summary>
internal sealed class CheckResult(CheckDescription description)
{
    private const int MostExamples = 3;

    private readonly List<string> examples = [];

    private CheckDescription Description => description;

    public Check Check => description.Check;

    public string Name => description.Name;

    public string Finding => description.Finding;

    public string Action => description.Action;

    public bool LeavesWomanOut => description.LeavesWomanOut;

    /// <summary>The records that failed.</summary>
    public int Count { get; private set; }

    /// <summary>The records that could have failed.</summary>
    public int Of { get; set; }

    /// <summary>The ids of the first few women concerned. They are for the terminal, and never for a report.</summary>
    public IReadOnlyList<string> Examples => examples;

    /// <summary>One check's results in several surveys. It names no woman, since ids repeat between them.</summary>
    public static CheckResult Sum(IEnumerable<CheckResult> results) =>
        new(results.First().Description)
        {
            Count = results.Sum(result => result.Count),
            Of = results.Sum(result => result.Of),
        };

    public void Fail(SurveyRecords records, int woman)
    {
        Count++;
        if (examples.Count == MostExamples || woman == SurveyRecords.NoMother)
        {
            return;
        }

        string id = records.IdOf(woman).Trim();
        if (!examples.Contains(id))
        {
            examples.Add(id);
        }
    }
}
