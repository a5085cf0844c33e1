namespace Birthspan;

/// <summary>A record's level.</summary>
/// <remarks>The episode comes by reference: copying it just after it is built stalls the processor.</remarks>
internal delegate int LevelOfEpisode(in Episode episode);

/// <summary>A column or a derived variable, as a way to give each record a level.</summary>
/// <param name="Name">The name as the user typed it.</param>
/// <param name="Levels">Its finest values: single years, for an age.</param>
/// <param name="LevelOf">A record's place among them, or <see cref="Variable.Missing"/>.</param>
internal sealed record Classifier(string Name, IReadOnlyList<Level> Levels, LevelOfEpisode LevelOf)
{
    /// <summary>The units that have a variable of one birth or interval.</summary>
    public const UnitOfAnalysis WithinHistory = UnitOfAnalysis.Birth | UnitOfAnalysis.Interval | UnitOfAnalysis.Spell;

    /// <summary>The units that have a variable of the woman: her births and intervals take her value.</summary>
    public const UnitOfAnalysis EveryUnit = UnitOfAnalysis.Woman | WithinHistory;

    /// <summary>A variable that is much used, and so has a loop of its own.</summary>
    public Classifier(string name, IReadOnlyList<Level> levels, LevelRule rule)
        : this(name, levels, rule.LevelOf) => Rule = rule;

    /// <summary>The group in which a level falls unless the user gives cuts: five years, for an age.</summary>
    public Func<Level, Key> GroupOf { get; init; } = level => level.Key;

    /// <summary>The units that have a value of it.</summary>
    public UnitOfAnalysis Units { get; init; } = WithinHistory;

    /// <summary>Whether all a woman's records have the same level.</summary>
    public bool IsOfWoman => Units.HasFlag(UnitOfAnalysis.Woman);

    /// <summary>True for a derived variable of which every record has a level.</summary>
    public bool IsNeverMissing { get; init; }

    /// <summary>True for one that every interval has. A child of a first delivery closes none, and lacks it.</summary>
    public bool NeedsOnlyStart { get; init; }

    /// <summary>Each woman's level, if it is a column of hers.</summary>
    public int[]? ByWoman { get; init; }

    /// <summary>The column that it reads; null for a derived variable.</summary>
    public Variable? Column { get; init; }

    /// <summary>The file's levels that are missing here, and so are not among <see cref="Levels"/>.</summary>
    public IReadOnlyList<Level> SetAside { get; init; } = [];

    /// <summary>What its values are. Unless it is a quantity or a column, a model takes it as a factor.</summary>
    public VariableKind Kind { get; init; } = VariableKind.Factor;

    /// <summary>
    /// The columns and derived variables that it was computed from; null if it is one of those itself.
    /// </summary>
    public IReadOnlyList<Classifier>? Parts { get; init; }

    /// <summary>The columns and derived variables on which it rests.</summary>
    public IReadOnlyList<Classifier> Sources => Parts ?? [this];

    /// <summary>What was noticed as it was computed.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    /// <summary>For a defined variable: all that decides its values, apart from the survey.</summary>
    public string Formula { get; init; } = "";

    public bool IsOrder => Name.Equals("order", StringComparison.OrdinalIgnoreCase);

    public bool IsLabelled => Levels.Any(level => level.Key.Label is not null);

    private LevelRule? Rule { get; }

    /// <summary>Whether it is a certain variable, or was computed from it.</summary>
    public bool RestsOn(string name) =>
        Sources.Any(source => source.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Gives each of some records what a table holds for its level.</summary>
    /// <remarks>Every record of every table comes here, so the commonest kinds of variable skip the call.</remarks>
    /// <param name="records">The records.</param>
    /// <param name="ofLevel">A number for the missing level, and then one for each other.</param>
    /// <param name="into">Takes each record's number.</param>
    public void LookUp<T>(ReadOnlySpan<T> records, int[] ofLevel, Span<int> into)
        where T : struct, IRecord
    {
        into = into[..records.Length];
        if (ByWoman is { } levels)
        {
            for (int at = 0; at < records.Length; at++)
            {
                into[at] = ofLevel[levels[records[at].Woman] + 1];
            }
        }
        else if (IsOrder)
        {
            for (int at = 0; at < records.Length; at++)
            {
                into[at] = ofLevel[records[at].Order + 1];
            }
        }
        else if (Rule is { } rule)
        {
            rule.LookUp(records, ofLevel, into);
        }
        else
        {
            var levelOf = LevelOf;
            for (int at = 0; at < records.Length; at++)
            {
                into[at] = ofLevel[levelOf(records[at].Episode) + 1];
            }
        }
    }
}
