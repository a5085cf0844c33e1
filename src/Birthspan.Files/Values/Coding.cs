namespace Birthspan.Files;

/// <summary>Applies a source's <c>codes</c>, <c>missing</c>, <c>yes</c> and <c>scale</c> to a cell.</summary>
internal static class Coding
{
    /// <summary>Keeps a scaled amount such as 0.29 × 100, which is 28.999…, from being cut to 28.</summary>
    private const double RoundingSlack = 1e-9;

    private static readonly string[] YesWords = "yes y true t oui si sí sim vrai verdadero verdadeiro".Split(' ');
    private static readonly string[] NoWords = "no n false f non não nao faux falso".Split(' ');

    /// <summary>Whether a cell is among some values. Texts match in any case.</summary>
    public static bool Holds(IReadOnlyList<Cell> values, Cell cell)
    {
        for (int at = 0; at < values.Count; at++)
        {
            if (Same(values[at], cell))
            {
                return true;
            }
        }

        return false;
    }

    public static bool IsNo(string word) => NoWords.Contains(word.ToLowerInvariant());

    /// <summary>The cell after <c>codes</c> and <c>missing</c>.</summary>
    public static Cell Recode(Source source, Cell cell)
    {
        if (cell.IsMissing && source.Blank is { } meant)
        {
            cell = Cell.Of(meant);
        }

        for (int at = 0; at < source.Codes.Count; at++)
        {
            if (Same(source.Codes[at].Value, cell))
            {
                return Cell.Of(source.Codes[at].Code);
            }
        }

        return Holds(source.Missing, cell) ? Cell.Missing : cell;
    }

    /// <summary>A role's value; null if the cell cannot be one.</summary>
    public static short? ValueOf(string role, Source source, Cell plain)
    {
        var cell = Recode(source, plain);
        if (cell.IsMissing)
        {
            return RoleValue.Unknown;
        }

        // A list of words says that every other word is no; a list of numbers says nothing of words.
        if (source.Yes is { } yes && (cell.Text is null || yes.Any(value => value.Text is not null)))
        {
            return Holds(yes, cell) ? RoleValue.Yes : RoleValue.No;
        }

        Role? known = RoleNames.Optional.TryGetValue(role, out var found) ? found : null;
        if (known == Role.Sex)
        {
            return SexOf(WordOf(cell));
        }

        if (RoleNames.IsYesOrNo(role))
        {
            return YesOrNo(WordOf(cell), known);
        }

        if (cell.Text is null && cell.Number >= 0)
        {
            double amount = (cell.Number * source.Scale) + RoundingSlack;
            return amount <= short.MaxValue ? (short)amount : null;
        }

        return RoleNames.IsState(known) ? StateOf(cell, wasRecoded: cell != plain) : null;
    }

    /// <summary>A recoded cell as yes or no; null if it is neither.</summary>
    public static short? YesOrNoOf(Source source, Cell cell)
    {
        if (source.Yes is not { } yes)
        {
            return YesOrNo(WordOf(cell), role: null);
        }

        return Holds(yes, cell) ? RoleValue.Yes : RoleValue.No;
    }

    private static string WordOf(Cell cell) => cell.ToString().ToLowerInvariant().TrimEnd('.');

    private static short? SexOf(string word) =>
        word switch
        {
            "1" or "m" or "male" or "boy" or "masculin" or "masculino" => 1,
            "2" or "f" or "female" or "girl" or "féminin" or "feminin" or "femenino" or "feminino" => 2,
            _ => null,
        };

    private static short? YesOrNo(string word, Role? role) =>
        word switch
        {
            "1" => RoleValue.Yes,
            "0" => RoleValue.No,
            "alive" when role == Role.Alive => RoleValue.Yes,
            "dead" when role == Role.Alive => RoleValue.No,
            _ when YesWords.Contains(word) => RoleValue.Yes,
            _ when NoWords.Contains(word) => RoleValue.No,
            _ => null,
        };

    /// <summary>"Continuing" or "never", in words or by a layout's codes. A file's own −1 means neither.</summary>
    private static short? StateOf(Cell cell, bool wasRecoded) =>
        cell.Text?.ToLowerInvariant() switch
        {
            "continuing" => RoleValue.Continuing,
            "never" => RoleValue.Never,
            null when wasRecoded && cell.Number is RoleValue.Continuing or RoleValue.Never => (short)cell.Number,
            _ => null,
        };

    private static bool Same(Cell listed, Cell cell) =>
        listed.Text is null
            ? listed.Number == cell.Number
            : listed.Text.Equals(cell.Text, StringComparison.OrdinalIgnoreCase);
}
