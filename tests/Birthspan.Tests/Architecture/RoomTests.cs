using Microsoft.CodeAnalysis;

namespace Birthspan.Tests;

/// <summary>The folders of each project, and the directions in which they may depend on one another.</summary>
public class RoomTests
{
    /// <summary>The core's rooms that a front end may enter. From the others it takes only what is public.</summary>
    private static readonly string[] FaceOfTheCore = ["Messages", "Execution", "Results", "Catalogue", "Surveys"];

    /// <summary>A room may use only those before it. Files in a project's root are its door, and may use all.</summary>
    [Theory]
    [InlineData(
        "Birthspan",
        "Messages Execution Results Sampling Histories Units Variables Selection Tabulation Fitting "
            + "Analyses Simulation Catalogue Surveys"
    )]
    [InlineData(
        "Birthspan.Files",
        "Options Columns Containers Formats Toml Layouts Values Finding Loading Roles "
            + "Assembly Opening Writing Scenarios"
    )]
    [InlineData("Birthspan.Reports", "Text Displays Tables Plots Drafting Sections Page")]
    [InlineData("Birthspan.Workbench", "Spellings Protocol Streams Disk Page Server")]
    [InlineData("Birthspan.Cli", "Memory Console Settings Commands")]
    public void Rooms_depend_one_way(string project, string rooms)
    {
        string[] order = [.. rooms.Split(' '), ""];
        int FloorOf(string path) => Array.IndexOf(order, RoomOf(path));

        var uses = UsesWithin(project).ToList();

        Assert.Empty(uses.Select(use => RoomOf(use.File)).Except(order));
        Offences.AssertNone(uses.Where(use => FloorOf(use.Home!) > FloorOf(use.File)));
    }

    [Theory]
    [InlineData("Birthspan.Reports")]
    [InlineData("Birthspan.Cli")]
    public void The_report_and_the_command_line_use_only_the_face_of_the_core(string project)
    {
        var intrusions =
            from use in SourceCode.Uses
            where SourceCode.ProjectOf(use.File) == project
            where use.Home is not null && SourceCode.ProjectOf(use.Home) == "Birthspan" && !IsPublic(use.Symbol)
            where
                !FaceOfTheCore.Contains(RoomOf(use.Home!))
                && !use.Home!.EndsWith("Measures.cs", StringComparison.Ordinal)
            select use;

        Offences.AssertNone(intrusions);
    }

    [Fact]
    public void Only_the_program_has_a_policy_on_memory()
    {
        var collections =
            from use in SourceCode.Uses
            where SourceCode.ProjectOf(use.File) != "Birthspan.Cli"
            where use.Symbol.ContainingType?.Name is nameof(GC) or "GCSettings"
            where use.Symbol.Name != nameof(GC.AllocateUninitializedArray)
            select use;

        Offences.AssertNone(collections);
    }

    [Theory]
    [InlineData("Birthspan")]
    [InlineData("Birthspan.Files")]
    [InlineData("Birthspan.Reports")]
    [InlineData("Birthspan.Workbench")]
    [InlineData("Birthspan.Cli")]
    public void The_folders_of_a_project_form_no_cycle(string project)
    {
        var steps = UsesWithin(project)
            .Where(use => FolderOf(use.File) != FolderOf(use.Home!))
            .ToLookup(use => (From: FolderOf(use.File), To: FolderOf(use.Home!)));

        var inCycles = steps
            .Where(step => Reachable(step.Key.To, [.. steps.Select(other => other.Key)]).Contains(step.Key.From))
            .Select(step => $"{step.Key.From} -> {step.Key.To} ({step.Count()} uses): {step.First()}");

        Assert.NotEmpty(steps);
        Offences.AssertNone(inCycles);
    }

    private static IEnumerable<SourceCode.Use> UsesWithin(string project) =>
        SourceCode.Uses.Where(use =>
            use.Home is not null
            && SourceCode.ProjectOf(use.File) == project
            && SourceCode.ProjectOf(use.Home) == project
        );

    private static bool IsPublic(ISymbol symbol) =>
        symbol.DeclaredAccessibility == Accessibility.Public
        && (symbol.ContainingType is null || IsPublic(symbol.ContainingType));

    /// <summary>The first folder of a file within its project; empty for a file in the project's root.</summary>
    private static string RoomOf(string path) => path.Split('/') is [_, var room, _, ..] ? room : "";

    /// <summary>The room of a file with its project, where each topic under Analyses counts as a room.</summary>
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
