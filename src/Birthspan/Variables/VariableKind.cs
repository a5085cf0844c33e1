namespace Birthspan;

/// <summary>What a variable's values are.</summary>
internal enum VariableKind
{
    /// <summary>A column's codes, which may be either amounts or categories.</summary>
    Column,

    /// <summary>0 for false and 1 for true.</summary>
    Test,

    /// <summary>Categories.</summary>
    Factor,

    /// <summary>Amounts.</summary>
    Quantity,
}
