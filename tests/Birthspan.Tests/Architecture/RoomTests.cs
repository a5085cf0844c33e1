namespace Birthspan.Tests;

/// <summary>The folders of each project, and the directions in which they may depend on one another.</summary>
public class RoomTests
{
    [Theory]
    [InlineData("Birthspan")]
    [InlineData("Birthspan.Files")]
    [InlineData("Birthspan.Reports")]
    [InlineData("Birthspan.Cli")]
    public void The_folders_of_a_project_form_no_cycle(string project)
    {
        var steps = SourceCode
            .Uses.Where(use =>
                use.Home is not null
                && SourceCode.ProjectOf(use.File) == project
                && SourceCode.ProjectOf(use.Home) == project
            )
            .Where(use => FolderOf(use.File) != FolderOf(use.Home!))
            .ToLookup(use => (From: FolderOf(use.File), To: FolderOf(use.Home!)));

        var inCycles = steps
            .Where(step => Reachable(step.Key.To, [.. steps.Select(other => other.Key)]).Contains(step.Key.From))
            .Select(step => $"{step.Key.From} -> {step.Key.To} ({step.Count()} uses): {step.First()}");

        Assert.NotEmpty(steps);
        Offences.AssertNone(inCycles);
    }

    /// <summary>The room of a file: its project's folder at the first level, or a topic under Analyses.</summary>
    private static string FolderOf(string path)
    {
        string[] folders = path.Split('/')[..^1];
        int depth = folders is [_, "Analyses", ..] ? 3 : 2;
        return string.Join('/', folders.Take(depth));
    }

    private static HashSet<string> Reachable(string start, (string From, string To)[] steps)
    {
        HashSet<string> reached = [start];
        var waiting = new Queue<string>(reached);
        while (waiting.TryDequeue(out string? folder))
        {
            foreach (var step in steps.Where(step => step.From == folder && reached.Add(step.To)))
            {
                waiting.Enqueue(step.To);
            }
        }

        return reached;
    }
}
