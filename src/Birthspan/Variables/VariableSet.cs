namespace Birthspan;

/// <summary>A survey's variables as one table takes them, with the codes that are missing in each use.</summary>
/// <remarks>
/// Whatever treats a variable's values as amounts must take it from <see cref="AsQuantity"/>, so that no answer such
/// as "don't know" is ever cut, compared or added as if it were 98.
/// </remarks>
internal sealed class VariableSet(BirthHistories histories, IReadOnlyList<string> missing)
{
    private readonly List<MissingCodes> declared = MissingCodes.Parse(histories, missing);
    private readonly HashSet<MissingCodes> used = [];
    private readonly List<Message> methods = [];

    /// <summary>A sentence for each variable that has lost some codes so far.</summary>
    public IEnumerable<Message> Methods => methods.Distinct();

    /// <summary>Warnings of the user's missing codes, given the variables that have been taken so far.</summary>
    public IEnumerable<Message> Warnings =>
        declared.SelectMany(codes => used.Contains(codes) ? codes.Warnings : codes.Typed.Select(HasNoEffect));

    /// <summary>The warning for missing codes of a column that nothing takes as a variable.</summary>
    public static Message HasNoEffect(string typed) =>
        new(
            "option-has-no-effect",
            $"{Mention.QuotedOption(MissingCodes.Option, typed)} has no effect: "
                + $"{MissingCodes.NameIn(typed)} is not among the variables that are used here."
        );

    /// <summary>A variable whose codes stand for themselves, but for those that the user calls missing.</summary>
    public Classifier AsCategories(string name)
    {
        var whole = VariableRegistry.Find(histories, name);
        return Declared(whole) is { } codes ? Without(whole, [.. whole.Levels.Where(codes.Hold)]) : whole;
    }

    /// <summary>A variable whose special codes are missing too, unless the user has said which are.</summary>
    public Quantity AsQuantity(string name)
    {
        var classifier = AsCategories(name);
        var codes = Declared(classifier);
        if (classifier.Column is not { } column || codes is { KeepsAll: true })
        {
            return new Quantity(classifier, Doubtful: []);
        }

        var special = SpecialCodes.Among(classifier.Levels, histories.Source.IsOfKnownFamily);
        if (codes is not null)
        {
            var unlisted = special.Certain.Concat(special.Doubtful);
            return new Quantity(classifier, Doubtful: [.. unlisted]);
        }

        return new Quantity(Without(classifier, special.Certain), special.Doubtful)
        {
            Note = special.Certain.Count > 0 ? NoteOf(name, special.Certain, column) : null,
        };
    }

    /// <summary>What the user wrote of the missing codes of these variables.</summary>
    public IEnumerable<string> MissingOf(IEnumerable<string> names)
    {
        var columns = names.Select(name => VariableRegistry.ColumnNamed(histories, name)).OfType<Variable>();
        return declared.Where(codes => columns.Any(codes.AreOf)).SelectMany(codes => codes.Typed);
    }

    private static Message NoteOf(string name, IReadOnlyList<Level> special, Variable column)
    {
        string are = special.Count == 1 ? "is a special code, and is" : "are special codes, and are";
        return new Message(
            "special-codes",
            $"In {name}, {LevelWords.Counted(special, column)} {are} taken as missing. "
                + $"To take every code as an amount, add {Mention.Option(MissingCodes.Option, $"{name}=none")}."
        );
    }

    private MissingCodes? Declared(Classifier classifier)
    {
        if (classifier.Column is not { } column || declared.Find(codes => codes.AreOf(column)) is not { } found)
        {
            return null;
        }

        used.Add(found);
        return found;
    }

    private Classifier Without(Classifier whole, IReadOnlyList<Level> levels)
    {
        if (levels.Count == 0)
        {
            return whole;
        }

        var column = whole.Column!;
        string are = levels.Count == 1 ? "is" : "are";
        methods.Add(
            new Message(
                "missing-codes",
                $"In {whole.Name}, {LevelWords.Counted(levels, column)} {are} taken as missing."
            )
        );
        return VariableRegistry.ClassifierOf(histories, whole.Name, column.Without(levels)) with { SetAside = levels };
    }
}
