namespace Birthspan;

internal enum TokenKind
{
    Number,

    /// <summary>Text in quotes.</summary>
    Text,

    Name,

    /// <summary>A name before an opening bracket.</summary>
    Function,

    /// <summary>An operator, a bracket, or a word of the language, each in one spelling.</summary>
    Sign,

    /// <summary>A character that has no meaning, or a quote that is never closed.</summary>
    Stray,

    End,
}

/// <summary>One word or sign of an expression.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Text">Its text, without quotes.</param>
/// <param name="At">The place of its first character.</param>
internal readonly record struct Token(TokenKind Kind, string Text, int At)
{
    public bool Is(string sign) => Kind == TokenKind.Sign && Text == sign;
}
