using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>All that a table by the woman's own variables needs of a record.</summary>
/// <param name="Woman">Her number.</param>
/// <param name="Place">One more than the level of the record's outcome.</param>
internal readonly record struct WomansOutcome(int Woman, int Place) : IRecord
{
    public int Order => 0;

    public Episode Episode => new Woman(Woman).Episode;
}

/// <summary>An expression whose value a table describes or explains.</summary>
internal sealed class OutcomeVariable
{
    /// <summary>The ledger's reason for a record that has none.</summary>
    public const string MissingReason = "missing-outcome";

    private readonly Scope scope;
    private readonly LevelOfEpisode levelOf;

    /// <summary>Each level's number, one place on, so that the missing level, −1, has the first place.</summary>
    private readonly double[] numbers;

    public OutcomeVariable(Scope scope, Classifier variable)
    {
        this.scope = scope;
        Variable = variable;
        levelOf = variable.LevelOf;
        numbers = [double.NaN, .. variable.Levels.Select(level => level.Number ?? double.NaN)];
        Kind = KindOf(variable);
    }

    /// <summary>Its levels, and each record's place among them.</summary>
    public Classifier Variable { get; }

    /// <summary>A test, a factor or a quantity. A column that holds only 0 and 1 is a test.</summary>
    public VariableKind Kind { get; }

    /// <summary>A record's number; NaN if it is missing, or is a factor's text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ValueOf<T>(in T record)
        where T : struct, IRecord => numbers[levelOf(record.Episode) + 1];

    /// <summary>The number of an outcome that has been looked up.</summary>
    public double NumberOf(WomansOutcome outcome) => numbers[outcome.Place];

    /// <summary>The outcomes of the records that have one. The others are counted.</summary>
    public List<WomansOutcome> TakeKnown<T>(List<T> records, string noun)
        where T : struct, IRecord
    {
        int[] placeOfLevel = [.. Enumerable.Range(0, numbers.Length)];
        var known = new List<WomansOutcome>(records.Count);
        Span<int> places = stackalloc int[Tally.Run];
        Span<WomansOutcome> batch = stackalloc WomansOutcome[Tally.Run];
        for (int first = 0; first < records.Count; first += Tally.Run)
        {
            var run = CollectionsMarshal.AsSpan(records).Slice(first, Math.Min(Tally.Run, records.Count - first));
            Variable.LookUp<T>(run, placeOfLevel, places);

            // Each is written, and is written over if it is missing: a branch would often be guessed wrongly.
            int count = 0;
            for (int at = 0; at < run.Length; at++)
            {
                batch[count] = new WomansOutcome(run[at].Woman, places[at]);
                count += Unbranched.OneIf(places[at] > 0);
            }

            known.AddRange(batch[..count]);
        }

        scope.LeftOut.Add(noun, MissingReason, records.Count - known.Count);
        return known;
    }

    public bool IsKnown<T>(T record)
        where T : struct, IRecord => levelOf(record.Episode) >= 0;

    /// <summary>A recode to numbers gives those numbers.</summary>
    private static VariableKind KindOf(Classifier outcome)
    {
        if (outcome.Kind == VariableKind.Factor && outcome.Levels.All(level => level.Number is not null))
        {
            return outcome.Levels.All(level => level.Number is 0 or 1) ? VariableKind.Test : VariableKind.Quantity;
        }

        return IsColumnOfCategories(outcome) ? VariableKind.Factor : outcome.Kind;
    }

    /// <summary>Whether it has just the values of one variable, most of which have names as their labels.</summary>
    private static bool IsColumnOfCategories(Classifier outcome) =>
        outcome is { Kind: VariableKind.Quantity, Parts: [var only] }
        && Lexer.IsName(outcome.Name)
        && only.Levels.Select(level => level.Number).SequenceEqual(outcome.Levels.Select(level => level.Number))
        && 2 * only.Levels.Count(CodeLabels.NamesCategory) > only.Levels.Count;
}
