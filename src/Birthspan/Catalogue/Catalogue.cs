namespace Birthspan;

/// <summary>Every command, described once. It runs those that take no survey.</summary>
/// <example>
/// <code>
/// var request = new Request("model open").With("rate", 0.1).With("dead-time", 15);
/// double? mean = Catalogue.Calculate(request).Find("mean").Value;
/// </code>
/// </example>
public static class Catalogue
{
    /// <summary>The commands, in the order in which help lists them.</summary>
    internal static IReadOnlyList<CatalogueEntry> Entries { get; } =
    [
        ReportEntry.Entry,
        InspectEntry.Entry,
        QualityEntry.Entry,
        IntervalsEntry.Entry,
        LifeTableEntry.Entry,
        FecundabilityEntry.Entry,
        PrecedingEntry.Entry,
        PostpartumEntry.Entry,
        RatesEntry.Entry,
        ProgressionEntry.Entry,
        TrendsEntry.Entry,
        HazardsEntry.Entry,
        OutcomeEntries.Describe,
        OutcomeEntries.Regress,
        MortalityEntry.Entry,
        RenewalEntry.Entry,
        ConceptionRateEntry.Entry,
        StraddlingEntry.Entry,
        ContraceptionEntry.Entry,
        SensitivityEntry.Entry,
        ModelOpenEntry.Entry,
        ModelInteriorEntry.Entry,
        ModelStraddlingEntry.Entry,
        ModelFecundabilityEntry.Entry,
        ModelProgressionEntry.Entry,
        ModelDigitsEntry.Entry,
        ModelFitEntry.Entry,
        ExportEntry.Entry,
    ];

    /// <summary>The entry of a command.</summary>
    /// <exception cref="UsageException">There is no such command.</exception>
    internal static CatalogueEntry Find(string command)
    {
        ArgumentNullException.ThrowIfNull(command);
        if (Entries.FirstOrDefault(entry => entry.Name == command) is { } found)
        {
            return found;
        }

        string[] names = [.. Entries.Select(entry => entry.Name)];
        throw UsageException.UnknownName(
            place: null,
            kind: "command",
            command,
            names,
            remedy: $"The commands are {string.Join(", ", names)}."
        );
    }

    /// <summary>
    /// Checks a request's options, and says what it will need of a survey, so that one pass can read it all.
    /// </summary>
    /// <exception cref="UsageException">An option is missing or wrong.</exception>
    internal static (IReadOnlyList<string> Variables, SurveyDetail Detail) NeedsOf(Request request)
    {
        var prepared = new PreparedRequest(request);
        return (prepared.Variables.InAnySurvey(), prepared.Detail);
    }

    /// <summary>The table of a <c>model</c> command, whose options give all its numbers.</summary>
    /// <exception cref="UsageException">
    /// An option is missing or wrong, or the command needs more than numbers.
    /// </exception>
    public static ResultTable Calculate(Request request, RunOptions? run = null) =>
        PreparedRequest.ForTable(request, CommandInput.Numbers).Run(new Material(run ?? RunOptions.Unwatched));

    /// <summary>The table of a formula that takes a frequency table of lengths.</summary>
    /// <exception cref="UsageException">An option is wrong, or the command takes no frequencies.</exception>
    internal static ResultTable Calculate(Request request, IReadOnlyList<(int Months, int Count)> frequencies)
    {
        ArgumentNullException.ThrowIfNull(frequencies);
        var prepared = PreparedRequest.ForTable(request, CommandInput.Frequencies);
        return prepared.Run(new Material(RunOptions.Unwatched) { Frequencies = frequencies });
    }

    /// <summary>The table of a command that simulates surveys of a scenario.</summary>
    /// <exception cref="UsageException">An option is wrong, or the command takes no scenario.</exception>
    public static ResultTable Simulate(Request request, Scenario scenario, RunOptions? run = null)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        var prepared = PreparedRequest.ForTable(request, CommandInput.Scenario);
        return prepared.Run(new Material(run ?? RunOptions.Unwatched) { Scenario = scenario });
    }
}
