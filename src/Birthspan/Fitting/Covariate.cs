namespace Birthspan;

/// <summary>A variable of a model, as a factor or as a quantity.</summary>
internal sealed class Covariate
{
    /// <summary>A quantity with from 3 to this many values may well be a factor that has lost its labels.</summary>
    private const int FewValues = 9;

    private readonly Scope scope;
    private readonly RecordNoun noun;
    private readonly Classifier classifier;
    private readonly string? reference;
    private readonly bool isAskedLinear;

    /// <summary>Its groups; null for a quantity.</summary>
    private readonly Grouping? factor;

    /// <summary>Its amounts; null for a factor.</summary>
    private readonly Quantity? quantity;

    /// <summary>Each level's code, one place on, so that the missing level, −1, has the first place.</summary>
    private readonly int[] codeOfLevel;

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
            codeOfLevel = [.. grouping.GroupOfLevels.Select(group => group < Codes ? group : Variable.Missing)];
        }
        else
        {
            quantity = scope.QuantityOf(Name);
            classifier = quantity.Classifier;
            Codes = classifier.Levels.Count;
            codeOfLevel = [Variable.Missing, .. Enumerable.Range(0, Codes)];
        }
    }

    public string Name => classifier.Name;

    /// <summary>The number of values that <see cref="CodeOf"/> can give.</summary>
    public int Codes { get; }

    /// <inheritdoc cref="Classifier.IsOfWoman"/>
    public bool IsOfWoman => classifier.IsOfWoman;

    /// <summary>False where it is quickly seen that every record has a value.</summary>
    /// <param name="haveStarts">Whether every record is of an interval.</param>
    public bool MayBeMissing(bool haveStarts)
    {
        bool hasLevel = classifier.ByWoman is { } levels
            ? !levels.Contains(Variable.Missing)
            : classifier.IsNeverMissing || (haveStarts && classifier.NeedsOnlyStart);
        return !hasLevel || codeOfLevel.AsSpan(1).Contains(Variable.Missing);
    }

    /// <inheritdoc cref="Classifier.RestsOn"/>
    public bool RestsOn(string variable) => classifier.RestsOn(variable);

    /// <summary>A record's group or value, as a number from 0; negative if it is missing.</summary>
    public int CodeOf<T>(ref T record)
        where T : struct, IRecord => codeOfLevel[classifier.LevelOf(record.Episode) + 1];

    /// <summary>The same for each of some records.</summary>
    public void CodesOf<T>(ReadOnlySpan<T> records, Span<int> codes)
        where T : struct, IRecord => classifier.LookUp(records, codeOfLevel, codes);

    /// <summary>How it enters a model, and what the model sees for each code.</summary>
    /// <param name="used">The codes that some record has, in order.</param>
    public (Coding Coding, CodedValue[] ValueOfCode) Encode(int[] used) =>
        factor is null ? EncodeQuantity(used) : EncodeFactor(factor.Groups, used);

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

    /// <summary>It is centred on the middle value, and scaled by the range.</summary>
    private (Coding, CodedValue[]) EncodeQuantity(int[] used)
    {
        double ValueOf(int code) => classifier.Levels[code].Number!.Value;

        double centre = ValueOf(used[used.Length / 2]);
        double scale = used.Length > 1 ? ValueOf(used[^1]) - ValueOf(used[0]) : 1;
        var values = new CodedValue[Codes];
        foreach (int code in used)
        {
            values[code] = new CodedValue(Place: 0, Value: (ValueOf(code) - centre) / scale);
        }

        WarnIfNotQuantity(used);
        return (Coding.OfQuantity(Name, centre, scale), values);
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

    private (Coding, CodedValue[]) EncodeFactor(Key[] allGroups, int[] used)
    {
        Key[] groups = Array.ConvertAll(used, code => allGroups[code]);
        int against = ReferenceGroups.PlaceAmong(groups, Name, reference, noun);
        if (groups.Length == 1)
        {
            scope.Warn(
                "constant-covariate",
                $"Every {noun.One} has {Name} = {groups[0]}, so {Name} has no coefficient."
            );
        }

        var values = new CodedValue[Codes];
        foreach (var (place, code) in used.Index())
        {
            values[code] = new CodedValue(place, Value: 1);
        }

        return (new Coding(Name, groups, against), values);
    }
}
