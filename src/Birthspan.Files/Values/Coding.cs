namespace Birthspan.Files;

/// <summary>Applies a source's <c>missing</c>, <c>codes</c>, <c>yes</c> and <c>scale</c> to a cell, in that order.</summary>
internal static class Coding
{
    private static readonly string[] YesWords =
    [
        "yes",
        "y",
        "true",
        "t",
        "oui",
        "si",
        "sí",
        "sim",
        "vrai",
        "verdadero",
        "verdadeiro",
    ];
    private static readonly string[] NoWords = ["no", "n", "false", "f", "non", "não", "nao", "faux", "falso"];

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

    /// <summary>The cell after <c>missing</c> and <c>codes</c>.</summary>
    public static Cell Recode(Source source, Cell cell)
    {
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
            return cell.ToString().ToLowerInvariant().TrimEnd('.') switch
            {
                "1" or "m" or "male" or "boy" or "masculin" or "masculino" => 1,
                "2" or "f" or "female" or "girl" or "féminin" or "feminin" or "femenino" or "feminino" => 2,
                _ => null,
            };
        }

        if (IsYesOrNo(role, known))
        {
            string word = cell.ToString().ToLowerInvariant().TrimEnd('.');
            return word == "1" || YesWords.Contains(word) || (known == Role.Alive && word == "alive") ? RoleValue.Yes
                : word == "0" || NoWords.Contains(word) || (known == Role.Alive && word == "dead") ? RoleValue.No
                : null;
        }

        bool isState = known is >= Role.BreastfeedingMonths or Role.FirstUse;
        return cell.Text?.ToLowerInvariant() switch
        {
            "continuing" when isState => RoleValue.Continuing,
            "never" when isState => RoleValue.Never,
            null when cell.Number < 0 => isState
            && cell != plain
            && cell.Number is RoleValue.Continuing or RoleValue.Never
                ? (short)cell.Number
                : null,
            null when (cell.Number * source.Scale) + 1e-9 is <= short.MaxValue and var amount => (short)amount,
            _ => null,
        };
    }

    private static bool IsYesOrNo(string role, Role? known) =>
        role is RoleNames.Keep or RoleNames.EverMarried or RoleNames.NeverUsed
        || known
            is <= Role.OneUnion
                or Role.Amenorrhoeic
                or Role.Abstaining
                or Role.Multiple
                or Role.Alive
                or Role.BirthFlag
                or Role.Breastfeeding;

    private static bool Same(Cell listed, Cell cell) =>
        listed.Text is null
            ? listed.Number == cell.Number
            : listed.Text.Equals(cell.Text, StringComparison.OrdinalIgnoreCase);
}
