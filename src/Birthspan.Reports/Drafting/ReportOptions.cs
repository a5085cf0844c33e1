namespace Birthspan.Reports;

/// <summary>What a report needs to know beyond its analysis.</summary>
public sealed record ReportOptions
{
    /// <summary>The words that name the survey on a command line, with any options for reading it.</summary>
    /// <remarks>By default, its name.</remarks>
    public IReadOnlyList<string>? SurveyArguments { get; init; }

    /// <summary>Is told the title of each section as it is begun, from any thread.</summary>
    public IProgress<string>? Progress { get; init; }

    /// <summary>Cancels the report, and follows its sections.</summary>
    public RunOptions? Run { get; init; }
}
