using System.Runtime.CompilerServices;

namespace Birthspan;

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

    /// <summary>Removes, and counts, the records that have no outcome. The list is changed and returned.</summary>
    public List<T> KeepKnown<T>(List<T> records, string noun)
        where T : struct, IRecord
    {
        const int Lacks = 1;
        int[] ofLevel = [Lacks, .. Variable.Levels.Select(_ => Screen.Passes)];
        return scope.Drop(
            records,
            noun,
            new Screen<T>([MissingReason], (some, verdicts) => Variable.LookUp(some, ofLevel, verdicts))
        );
    }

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
