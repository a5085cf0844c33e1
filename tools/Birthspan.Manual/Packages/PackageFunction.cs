namespace Birthspan.Manual;

/// <summary>What a function works on and gives. Each package has a helper for each.</summary>
internal enum Job
{
    Open,
    Table,
    Export,
    Report,
    Formula,
    Simulate,
    Truth,
    Extract,
}

/// <summary>What an argument takes.</summary>
internal enum Takes
{
    Flag,
    Whole,
    Number,
    Text,
    Choice,
    Several,
    Pairs,
    Path,

    /// <summary>Some paths, or a data frame.</summary>
    Source,

    /// <summary>A path, or a data frame.</summary>
    Frequencies,
    Survey,
}

/// <summary>One argument of a function, by its name on the command line.</summary>
internal sealed record Parameter(string Name, Takes Takes, string Help)
{
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>Whether it has no default.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Its default, where that is a text.</summary>
    public string? Default { get; init; }
}

/// <summary>One function of a package, in the words of its language.</summary>
/// <param name="Command">Its command, or what stands for one.</param>
/// <param name="Job">What it works on and gives.</param>
/// <param name="Summary">What it gives, in one line.</param>
/// <param name="Options">Its options.</param>
internal sealed record PackageFunction(string Command, Job Job, string Summary, IReadOnlyList<Parameter> Options)
{
    /// <summary>What it takes before its options, apart from a survey.</summary>
    public Parameter? Input { get; init; }

    /// <summary>Paragraphs of help.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    /// <summary>The arguments of an example. If it takes a survey, the simulated one will do.</summary>
    public IReadOnlyList<string> Example { get; init; } = [];

    public bool TakesSurvey => Job is Job.Table or Job.Export or Job.Report;
}
