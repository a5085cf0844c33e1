namespace Birthspan;

/// <summary>Finds the variables that a text names, so that their columns can be read before it is compiled.</summary>
internal static class NameSearch
{
    /// <summary>The known names in an expression. A label that is also a variable's name is among them.</summary>
    public static IEnumerable<string> In(ExpressionText source, Func<string, bool> isKnown)
    {
        var words = Lexer.TokensOf(source.Text, source.Start, isKnown).Where(token => token.Kind == TokenKind.Name);
        return words.Select(word => word.Text).Distinct().Where(isKnown);
    }

    /// <summary>The words of an expression that can only be variables, and not labels.</summary>
    public static IEnumerable<Syntax.Name> Certain(Syntax part) =>
        part switch
        {
            Syntax.Name { IsMissing: false } name => [name],
            Syntax.Not not => Certain(not.Operand),
            Syntax.Binary { Sign: "=" or "!=", Right: Syntax.Name } equality => Certain(equality.Left),
            Syntax.Binary binary => [.. Certain(binary.Left), .. Certain(binary.Right)],
            Syntax.In set => Certain(set.Subject),
            Syntax.Recode recode => Certain(recode.Subject),
            Syntax.Call call => [.. call.Arguments.SelectMany(Certain)],
            _ => [],
        };
}
