using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>One coefficient of a model.</summary>
/// <param name="Key">Its name, such as <c>v025=2</c>, and a label that says what is compared with what.</param>
/// <param name="Levels">The places, among all covariates' levels, of those that it compares.</param>
internal sealed record Term(Key Key, int[] Levels)
{
    /// <summary>The fit sees (x − centre)/scale, so that a year or an income neither overflows nor spoils the test of convergence.</summary>
    public (double Centre, double Scale) Standard { get; init; } = (0, 1);

    public bool IsLinear { get; init; }
}

/// <summary>A variable of a model, as a factor or as a quantity.</summary>
internal sealed class Covariate
{
    private readonly Classifier classifier;
    private readonly Grouping? factor;
    private readonly string? reference;

    public Covariate(Scope scope, string typed, HazardOptions options)
    {
        var grouping = scope.GroupingOf(typed);
        classifier = grouping.Classifier;
        reference = options
            .References.Select(text => text.Split('=', 2, StringSplitOptions.TrimEntries))
            .FirstOrDefault(parts => IsNamed(parts[0]))
            ?[1];
        bool isCut = typed.Contains(':', StringComparison.Ordinal),
            isNumeric = classifier.Levels.All(level => level.Number is not null);
        bool isAskedLinear = options.Linear.Any(IsNamed);
        if (isAskedLinear && (isCut || !isNumeric || reference is not null))
        {
            throw new UsageException(
                $"--linear {Name}",
                $"{Name} {(isCut ? "is cut into groups" : isNumeric ? "has a reference group" : "holds text")}, so it is a factor",
                $"Leave {Name} out of --linear."
            );
        }

        // Background variables are categories even in a CSV file, where they have no labels.
        bool isFactor =
            isCut
            || !isNumeric
            || reference is not null
            || classifier.IsLabelled
            || DerivedVariables.Needs.ContainsKey(Name)
            || Variable.Background.Any(IsNamed);
        factor = isFactor && !isAskedLinear ? grouping : null;
        Codes = factor is null ? classifier.Levels.Count : factor.Groups.Length - 1;
    }

    public string Name => classifier.Name;

    /// <summary>The number of values that <see cref="CodeOf"/> can give.</summary>
    public int Codes { get; }

    /// <summary>A record's group or value, as a number from 0; negative if it is missing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CodeOf(ref Spell spell) =>
        factor is null ? classifier.LevelOf(spell.Episode)
        : factor.GroupOf(ref spell) is var group && group < Codes ? group
        : Variable.Missing;

    /// <summary>Adds the terms that the codes in use call for, and gives each code's part in them.</summary>
    /// <param name="used">The codes that some record has, in order.</param>
    /// <param name="terms">The model's terms so far.</param>
    /// <param name="firstLevel">The number of levels that earlier covariates have.</param>
    /// <param name="scope">Takes the warnings.</param>
    public Entry[] AddTerms(int[] used, List<Term> terms, int firstLevel, Scope scope)
    {
        var entries = new Entry[Codes];
        if (factor is null)
        {
            double Value(int code) => classifier.Levels[code].Number!.Value;
            double centre = Value(used[used.Length / 2]),
                scale = used.Length > 1 ? Value(used[^1]) - Value(used[0]) : 1;
            Array.ForEach(used, code => entries[code] = new(terms.Count, firstLevel, (Value(code) - centre) / scale));
            terms.Add(
                new(new(Name, $"{Name}: per unit"), [firstLevel]) { Standard = (centre, scale), IsLinear = true }
            );
            scope.Warn(classifier.WarningAbout(used.Select(code => classifier.Levels[code]))?.ToString());
            return entries;
        }

        int against = reference is null ? 0 : Array.FindIndex(used, code => IsReference(factor.Groups[code]));
        if (against < 0)
        {
            throw new UsageException(
                $"--reference {Name}={reference}",
                $"no interval has {Name} = {reference}",
                $"Its groups include {Wording.List(used.Take(12).Select(code => factor.Groups[code].Code))}."
            );
        }

        scope.Warn(
            used.Length == 1
                ? $"Every interval has {Name} = {factor.Groups[used[0]]}, so {Name} has no coefficient."
                : null
        );
        for (int at = 0; at < used.Length; at++)
        {
            var group = factor.Groups[used[at]];
            entries[used[at]] = new(at == against ? Entry.NoTerm : terms.Count, firstLevel + at, 1);
            if (at != against)
            {
                terms.Add(
                    new(
                        new($"{Name}={group.Code}", $"{Name}: {group} vs {factor.Groups[used[against]]}"),
                        [firstLevel + at, firstLevel + against]
                    )
                );
            }
        }

        return entries;
    }

    private bool IsReference(Key group) =>
        group.Code.Equals(reference, StringComparison.OrdinalIgnoreCase)
        || string.Equals(group.Label, reference, StringComparison.OrdinalIgnoreCase);

    private bool IsNamed(string name) => name.Equals(Name, StringComparison.OrdinalIgnoreCase);
}

/// <summary>What one covariate puts in a row of the design: a value in one term's column, or nothing for a reference group.</summary>
/// <param name="Term">The column.</param>
/// <param name="Level">Its group's place among all covariates' levels. A quantity has one level.</param>
/// <param name="Value">1 for a factor, or the standardised quantity.</param>
internal readonly record struct Entry(int Term, int Level, double Value)
{
    public const int NoTerm = -1;
}
