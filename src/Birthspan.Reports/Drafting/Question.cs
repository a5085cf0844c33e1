namespace Birthspan.Reports;

/// <summary>A table that a section wants. The report adds its own domain, weights and errors to the request.</summary>
/// <param name="Subject">What it is, in a few words.</param>
/// <param name="Request">The request that gives it.</param>
internal sealed record Question(string Subject, Request Request)
{
    /// <summary>The variable after which the table is named, where one subject has a table for each.</summary>
    public string? Variable { get; init; }

    /// <summary>False to leave out the row for all groups together, which another table has.</summary>
    public bool HasMargin { get; init; } = true;

    /// <summary>True for a table that takes every order, whichever the report takes.</summary>
    public bool TakesEveryOrder { get; init; }

    /// <summary>False where so few tables have the same records that those are not worth keeping.</summary>
    public bool KeepsLists { get; init; } = true;

    /// <summary>A model's covariates, whose smallest groups must be withheld.</summary>
    public IReadOnlyList<VariableGroups> Covariates { get; init; } = [];

    /// <summary>What a reader is told it is, where its subject is a term of the trade.</summary>
    public string? InWords { get; init; }

    public string Name => Variable is null ? Subject : $"{Subject} by {Variable}";

    /// <summary>The same in the groups of one variable.</summary>
    public Question By(VariableGroups variable) =>
        this with
        {
            Request = Request.WithItems(AnalysisOptions.By.Name, [variable.Typed]),
            Variable = variable.Name,
        };

    /// <summary>The same in those groups alone, with no row for all together.</summary>
    public Question InGroups(VariableGroups variable) => By(variable) with { HasMargin = false };

    /// <summary>Another table of the same command, with the same options.</summary>
    public Question Table(string table, string subject) =>
        this with
        {
            Subject = subject,
            Request = Request.WithTable(table),
        };
}
