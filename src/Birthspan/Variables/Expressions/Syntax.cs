namespace Birthspan;

/// <summary>A part of a parsed expression.</summary>
/// <param name="At">Its place in the text: that of its sign, if it has one.</param>
internal abstract record Syntax(int At)
{
    /// <summary>A number, with its digits as they were typed, by which a code such as 007 is found.</summary>
    public sealed record Number(int At, double Value, string Typed) : Syntax(At);

    public sealed record Text(int At, string Value) : Syntax(At);

    /// <summary>A variable; or, where a value is expected, a label or the word <c>missing</c>.</summary>
    public sealed record Name(int At, string Value) : Syntax(At)
    {
        public bool IsMissing => Value.Equals(Key.Missing.Code, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The numbers from one to another, both included.</summary>
    public sealed record Range(int At, double From, double To) : Syntax(At);

    public sealed record Not(int At, Syntax Operand) : Syntax(At);

    public sealed record Binary(int At, string Sign, Syntax Left, Syntax Right) : Syntax(At);

    public sealed record In(int At, Syntax Subject, IReadOnlyList<Syntax> Values) : Syntax(At);

    public sealed record Call(int At, string Function, IReadOnlyList<Syntax> Arguments) : Syntax(At);

    public sealed record Recode(int At, Syntax Subject, IReadOnlyList<RecodeRule> Rules) : Syntax(At);
}

/// <summary>Some values, and what <c>recode</c> makes of them. The rule for <c>else</c> has no values.</summary>
internal sealed record RecodeRule(IReadOnlyList<Syntax> Values, Syntax Result);
