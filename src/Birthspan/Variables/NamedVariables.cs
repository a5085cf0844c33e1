namespace Birthspan;

/// <summary>The variables that some options name, which must be read before a table is made.</summary>
/// <param name="Listed">The names that stand alone, as in groups and covariates.</param>
/// <param name="Conditions">The conditions of the domain.</param>
/// <param name="Expressions">Any other expressions, such as an outcome.</param>
/// <param name="Definitions">The user's own variables. Only those that are used have their columns read.</param>
internal sealed record NamedVariables(
    IReadOnlyList<string> Listed,
    IReadOnlyList<string> Conditions,
    IReadOnlyList<ExpressionText> Expressions,
    Definitions Definitions
)
{
    /// <summary>Refuses the mistakes that can be seen before any survey is opened.</summary>
    public void Check()
    {
        foreach (string condition in Conditions)
        {
            Condition.Check(condition);
        }

        foreach (var expression in Expressions)
        {
            Parser.Check(expression);
        }
    }

    /// <summary>The columns and derived variables that are needed of a survey with some columns.</summary>
    /// <remarks>
    /// An unknown name in an expression is left out, to be refused at its place when that is compiled.
    /// </remarks>
    public IReadOnlyList<string> In(Func<string, bool> hasColumn)
    {
        var isKnown = KnownWith(hasColumn);
        string[] direct = [.. Direct(isKnown)];
        var behind = Definitions.Behind(direct, isKnown).SelectMany(used => NameSearch.In(used.Source, isKnown));
        return Undefined(direct.Concat(behind));
    }

    /// <summary>The definitions that are used, in the order written.</summary>
    public List<Definition> DefinitionsIn(Func<string, bool> hasColumn)
    {
        var isKnown = KnownWith(hasColumn);
        return Definitions.Behind(Direct(isKnown), isKnown);
    }

    /// <summary>As much as can be told with no survey: a word with hyphens is taken as one name.</summary>
    public IReadOnlyList<string> InAnySurvey()
    {
        string[] direct = [.. Listed, .. Conditions.SelectMany(GuessIn), .. Expressions.SelectMany(CertainIn)];
        var behind = Definitions.Behind(direct, isKnown: _ => true).SelectMany(used => CertainIn(used.Source));
        return Undefined(direct.Concat(behind));
    }

    private static IEnumerable<string> CertainIn(ExpressionText source) =>
        NameSearch.Certain(Parser.Parse(source, isKnown: _ => true)).Select(name => name.Value);

    private static IEnumerable<string> GuessIn(string condition)
    {
        var simple = ShortCondition.In(condition);
        if (simple is { SeemsExpression: false } && (!simple.ComparesSize || IsNumber(simple.Value)))
        {
            return [simple.Name];
        }

        try
        {
            return CertainIn(new ExpressionText(Condition.Option, condition));
        }
        catch (UsageException) when (simple is not null)
        {
            // It may still be a column and a label that hold signs.
            return [simple.Name];
        }
    }

    private static bool IsNumber(string text) => LevelWords.NumberIn(text) is not null;

    private static IEnumerable<string> InCondition(string condition, Func<string, bool> isKnown)
    {
        var inExpression = NameSearch.In(new ExpressionText(Condition.Option, condition), isKnown);
        if (ShortCondition.In(condition) is not { } simple)
        {
            return inExpression;
        }

        bool isLoneName =
            !simple.SeemsExpression
            && Lexer.IsName(simple.Name)
            && !simple.Name.Contains('-', StringComparison.Ordinal);
        if (!isKnown(simple.Name) && !isLoneName && !ShortCondition.IsPhrase(simple.Name))
        {
            return inExpression;
        }

        var afterName = new ExpressionText(Condition.Option, condition, Start: condition.AsSpan().IndexOfAny("=!<>"));
        return [simple.Name, .. simple.SeemsExpression ? inExpression : NameSearch.In(afterName, isKnown)];
    }

    private Func<string, bool> KnownWith(Func<string, bool> hasColumn) =>
        name => Definitions.Named(name) is not null || DerivedVariables.Named(name) is not null || hasColumn(name);

    private IEnumerable<string> Direct(Func<string, bool> isKnown) =>
        [
            .. Listed,
            .. Conditions.SelectMany(condition => InCondition(condition, isKnown)),
            .. Expressions.SelectMany(expression => NameSearch.In(expression, isKnown)),
        ];

    private string[] Undefined(IEnumerable<string> names) =>
        [.. names.Where(name => Definitions.Named(name) is null).Distinct(StringComparer.OrdinalIgnoreCase)];
}
