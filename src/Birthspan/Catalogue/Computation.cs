namespace Birthspan;

/// <summary>What a request is run on. Only the part that its command takes is given.</summary>
internal sealed record Material(RunOptions Run)
{
    public Analysis? Analysis { get; init; }

    public Scenario? Scenario { get; init; }

    public IReadOnlyList<(int Months, int Count)>? Frequencies { get; init; }
}

/// <summary>
/// How a table is computed. It reads its options first, so that a wrong one is refused before any work.
/// </summary>
internal sealed class Computation(Func<Call, Func<Material, ResultTable>> prepare)
{
    public static Computation Of<TOptions>(
        Func<Call, TOptions> optionsOf,
        Func<Material, TOptions, ResultTable> compute
    ) =>
        new(call =>
        {
            var options = optionsOf(call);
            return material => compute(material, options);
        });

    public static Computation OfSurvey<TOptions>(
        Func<Call, TOptions> optionsOf,
        Func<Analysis, TOptions, ResultTable> analyse
    ) => Of(optionsOf, (material, options) => analyse(material.Analysis!, options));

    /// <summary>For a table that has no options of its own.</summary>
    public static Computation OfSurvey(Func<Analysis, ResultTable> analyse) =>
        new(_ => material => analyse(material.Analysis!));

    public static Computation OfFormula<TOptions>(
        Func<Call, TOptions> optionsOf,
        Func<TOptions, ResultTable> calculate
    ) => Of(optionsOf, (_, options) => calculate(options));

    public Func<Material, ResultTable> Prepare(Call call) => prepare(call);
}
