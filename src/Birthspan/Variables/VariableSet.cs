namespace Birthspan;

/// <summary>A survey's variables as one table takes them, with the codes that are missing in each use.</summary>
/// <remarks>
/// Whatever treats a variable's values as amounts must take it from <see cref="AsQuantity"/>, so that no answer such
/// as "don't know" is ever cut, compared or added as if it were 98.
/// </remarks>
internal sealed class VariableSet
{
    private readonly BirthHistories histories;
    private readonly Definitions definitions;
    private readonly ColumnNames columns;
    private readonly DefinedVariables defined;
    private readonly string formula;
    private readonly List<MissingCodes> declared;
    private readonly HashSet<MissingCodes> used = [];
    private readonly List<Message> methods = [];

    /// <summary>Each column less some codes is a copy, which an expression may ask for many times.</summary>
    private readonly Dictionary<string, Classifier> categories = [];
    private readonly Dictionary<string, Quantity> quantities = [];

    /// <summary>The columns and derived variables alone.</summary>
    public VariableSet(BirthHistories histories, IReadOnlyList<string> missing)
        : this(new UnitRecords(histories, UnitOfAnalysis.Woman), missing, Definitions.None, ColumnNames.None) { }

    /// <param name="records">The records over which expressions are computed.</param>
    /// <param name="missing">The user's missing codes.</param>
    /// <param name="definitions">The user's own variables.</param>
    /// <param name="columns">The file's columns, of which the histories hold only those that are used.</param>
    public VariableSet(UnitRecords records, IReadOnlyList<string> missing, Definitions definitions, ColumnNames columns)
    {
        this.definitions = definitions;
        this.columns = columns;
        Records = records;
        histories = records.Histories;
        declared = MissingCodes.Parse(histories, missing, definitions);
        var texts = definitions.All.Select(definition => definition.Source.Text);
        formula = string.Join('\0', [$"{records.Unit} {records.Shape}", .. texts, .. missing]);
        defined = new DefinedVariables(this, definitions);
        defined.Check();
    }

    public UnitRecords Records { get; }

    /// <summary>
    /// A sentence for each definition that has been used, and each variable that has lost some codes.
    /// </summary>
    public IEnumerable<Message> Methods => defined.Methods.Concat(methods.Distinct());

    /// <summary>
    /// Warnings of the user's missing codes and definitions, given the variables that have been taken so far.
    /// </summary>
    public IEnumerable<Message> Warnings =>
        declared
            .SelectMany(codes => used.Contains(codes) ? codes.Warnings : codes.Typed.Select(HasNoEffect))
            .Concat(defined.Warnings);

    /// <summary>The warning for missing codes of a column that nothing takes as a variable.</summary>
    public static Message HasNoEffect(string typed) =>
        new(
            "option-has-no-effect",
            $"{Mention.QuotedOption(MissingCodes.Option, typed)} has no effect: "
                + $"{MissingCodes.NameIn(typed)} is not among the variables that are used here."
        );

    public bool HasColumn(string name) =>
        VariableRegistry.ColumnNamed(histories, name) is not null || columns.Has(name);

    public bool IsKnown(string name) =>
        definitions.Named(name) is not null || DerivedVariables.Named(name) is not null || HasColumn(name);

    /// <summary>Refuses a name in an expression that no variable has, and gives the nearest.</summary>
    public void RequireKnown(ExpressionText source, Syntax.Name name)
    {
        if (IsKnown(name.Value))
        {
            return;
        }

        string[] known =
        [
            .. definitions.All.Select(definition => definition.Name),
            .. DerivedVariables.Needs.Keys,
            .. histories.Variables.Select(column => column.Name),
            .. columns.All,
        ];
        throw source.Mistake(
            "unknown-variable",
            name.At,
            $"{histories.Source.Name} has no column or variable {name.Value}",
            $"{Wording.Suggest(name.Value, known)}Name a column of the file, a derived variable or an earlier "
                + $"definition. A text goes in double quotes."
        );
    }

    /// <summary>A variable whose codes stand for themselves, but for those that the user calls missing.</summary>
    public Classifier AsCategories(string name)
    {
        string meant = defined.Resolve(name);
        if (defined.Find(meant) is { } computed)
        {
            return Renamed(computed, name);
        }

        if (!categories.TryGetValue(meant, out var found))
        {
            var whole = VariableRegistry.Find(histories, meant);
            found = Declared(whole) is { } codes ? Without(whole, [.. whole.Levels.Where(codes.Hold)]) : whole;
            categories[meant] = found;
        }

        return meant == name ? found : Renamed(found, name);
    }

    /// <summary>A variable whose special codes are missing too, unless the user has said which are.</summary>
    public Quantity AsQuantity(string name)
    {
        string meant = defined.Resolve(name);
        if (!quantities.TryGetValue(meant, out var found))
        {
            found = WithoutSpecialCodes(meant);
            quantities[meant] = found;
        }

        return meant == name ? found : found with { Classifier = Renamed(found.Classifier, name) };
    }

    /// <summary>What the user wrote of the missing codes of these variables.</summary>
    public IEnumerable<string> MissingOf(IEnumerable<string> names)
    {
        var named = names.Select(name => VariableRegistry.ColumnNamed(histories, name)).OfType<Variable>();
        return declared.Where(codes => named.Any(codes.AreOf)).SelectMany(codes => codes.Typed);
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

    /// <summary>A variable under the name that the user has given it.</summary>
    private Classifier Renamed(Classifier variable, string name) =>
        variable with
        {
            Name = name,
            Parts = variable.Sources,
            Formula = formula,
        };

    private Quantity WithoutSpecialCodes(string name)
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
