using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>A variable of a model, as a factor or as a quantity.</summary>
internal sealed class Covariate
{
    /// <summary>A quantity with from 3 to this many values may well be a factor that has lost its labels.</summary>
    private const int FewValues = 9;
    private const int GroupsListed = 12;

    private readonly Scope scope;
    private readonly RecordNoun noun;
    private readonly Classifier classifier;
    private readonly string? reference;
    private readonly bool isAskedLinear;

    /// <summary>Its groups; null for a quantity.</summary>
    private readonly Grouping? factor;

    /// <summary>Its amounts; null for a factor.</summary>
    private readonly Quantity? quantity;

    /// <param name="scope">Finds the variable, and takes the warnings.</param>
    /// <param name="typed">One of the formula's covariates.</param>
    /// <param name="formula">Says whether it is a quantity, and which group is its reference.</param>
    /// <param name="noun">What messages call the records.</param>
    public Covariate(Scope scope, string typed, ModelFormula formula, RecordNoun noun)
    {
        this.scope = scope;
        this.noun = noun;
        var grouping = scope.GroupingIn(option: "covariates", typed);
        classifier = grouping.Classifier;
        reference = formula.ReferenceOf(Name);
        isAskedLinear = formula.IsLinear(Name);

        var onlyFactor = WhyOnlyFactor(typed);
        if (isAskedLinear && onlyFactor is not null)
        {
            throw new UsageException(
                id: "factor-as-quantity",
                place: Mention.Option("linear", Name),
                cause: $"{Name} {onlyFactor}, so it is a factor",
                remedy: $"Leave {Name} out of {Mention.Option("linear")}."
            );
        }

        bool isFactor = onlyFactor is not null || (IsFactorByDefault() && !isAskedLinear);
        if (isFactor)
        {
            factor = grouping;

            // A grouping's last group is that of the missing values.
            Codes = grouping.Groups.Length - 1;
        }
        else
        {
            quantity = scope.QuantityOf(Name);
            classifier = quantity.Classifier;
            Codes = classifier.Levels.Count;
        }
    }

    public string Name => classifier.Name;

    /// <summary>The number of values that <see cref="CodeOf"/> can give.</summary>
    public int Codes { get; }

    /// <summary>A record's group or value, as a number from 0; negative if it is missing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CodeOf<T>(ref T record)
        where T : struct, IRecord
    {
        if (factor is null)
        {
            return classifier.LevelOf(record.Episode);
        }

        int group = factor.GroupOf(ref record);
        return group < Codes ? group : Variable.Missing;
    }

    /// <summary>Adds the terms that the codes in use call for, and gives each code's entry.</summary>
    /// <param name="used">The codes that some record has, in order.</param>
    /// <param name="terms">The model's terms so far.</param>
    /// <param name="firstLevel">The number of levels that earlier covariates have.</param>
    public Entry[] AddTerms(int[] used, List<Term> terms, int firstLevel) =>
        factor is null ? AddQuantity(used, terms, firstLevel) : AddFactor(factor.Groups, used, terms, firstLevel);

    /// <summary>Why it cannot be a quantity; null if it can.</summary>
    private Phrase? WhyOnlyFactor(string typed)
    {
        if (Grouping.HasCuts(typed))
        {
            return $"is cut into groups";
        }

        if (classifier.Levels.Any(level => level.Number is null))
        {
            return $"holds text";
        }

        if (reference is not null)
        {
            return $"has a reference group";
        }

        return null;
    }

    /// <summary>Background variables are categories even in a CSV file, where they have no labels.</summary>
    private bool IsFactorByDefault() =>
        classifier.Kind == VariableKind.Column
            ? classifier.IsLabelled
                || Variable.Background.Contains(classifier.Sources[0].Name, StringComparer.OrdinalIgnoreCase)
            : classifier.Kind != VariableKind.Quantity;

    /// <summary>One term, centred on the middle value and scaled by the range.</summary>
    private Entry[] AddQuantity(int[] used, List<Term> terms, int level)
    {
        double ValueOf(int code) => classifier.Levels[code].Number!.Value;

        double centre = ValueOf(used[used.Length / 2]);
        double scale = used.Length > 1 ? ValueOf(used[^1]) - ValueOf(used[0]) : 1;
        var entries = new Entry[Codes];
        foreach (int code in used)
        {
            entries[code] = new Entry(terms.Count, level, Value: (ValueOf(code) - centre) / scale);
        }

        var key = new Key(Name, Label: $"{Name}: per unit");
        terms.Add(
            new Term(key, [level])
            {
                IsLinear = true,
                Centre = centre,
                Scale = scale,
            }
        );
        WarnIfNotQuantity(used);
        return entries;
    }

    private void WarnIfNotQuantity(int[] used)
    {
        foreach (var note in quantity!.NotesFor(used.Select(code => classifier.Levels[code])))
        {
            scope.Warn(note);
        }

        if (!isAskedLinear && classifier.Kind == VariableKind.Column && used.Length is > 2 and <= FewValues)
        {
            var asFactor = Mention.Option("reference", $"{Name}=CODE");
            scope.Warn(
                "codes-as-quantity",
                $"{Name} has no labels, so its {used.Length} values are taken as a quantity. "
                    + $"If they are categories, add {asFactor}."
            );
        }
    }

    /// <summary>A term for each group in use but the reference.</summary>
    private Entry[] AddFactor(Key[] allGroups, int[] used, List<Term> terms, int firstLevel)
    {
        Key[] groups = Array.ConvertAll(used, code => allGroups[code]);
        int against = PlaceOfReference(groups);
        if (groups.Length == 1)
        {
            scope.Warn(
                "constant-covariate",
                $"Every {noun.One} has {Name} = {groups[0]}, so {Name} has no coefficient."
            );
        }

        var entries = new Entry[Codes];
        foreach (var (place, group) in groups.Index())
        {
            int level = firstLevel + place;
            if (place == against)
            {
                entries[used[place]] = new Entry(Entry.NoTerm, level, Value: 1);
                continue;
            }

            entries[used[place]] = new Entry(terms.Count, level, Value: 1);
            var key = new Key($"{Name}={group.Code}", Label: $"{Name}: {group} vs {groups[against]}");
            terms.Add(new Term(key, Levels: [level, firstLevel + against]));
        }

        return entries;
    }

    /// <summary>The group that was named as the reference, by its code or its label; or else the first.</summary>
    private int PlaceOfReference(Key[] groups)
    {
        if (reference is null)
        {
            return 0;
        }

        bool IsReference(string? text) => reference.Equals(text, StringComparison.OrdinalIgnoreCase);

        int place = Array.FindIndex(groups, group => IsReference(group.Code) || IsReference(group.Label));
        if (place < 0)
        {
            var codes = groups.Take(GroupsListed).Select(group => group.Code);
            throw new UsageException(
                id: "reference-not-found",
                place: Mention.Option("reference", $"{Name}={reference}"),
                cause: $"no {noun.One} has {Name} = {reference}",
                remedy: $"Its groups include {Wording.List(codes)}."
            );
        }

        return place;
    }
}
