namespace Birthspan.Files;

/// <summary>How one column writes its numbers, judged from all of them.</summary>
/// <remarks>Alone, <c>1,057</c> could be either; beside <c>0,75</c> it has a decimal comma.</remarks>
/// <param name="CommaIsDecimal">Whether <c>1,057</c> is just over 1.</param>
/// <param name="PointGroups">Whether <c>1.057</c> is over a thousand.</param>
internal sealed record NumberStyle(bool CommaIsDecimal, bool PointGroups)
{
    /// <summary>For a column of whole numbers only, where any mark before three digits parts thousands.</summary>
    public static NumberStyle Whole { get; } = new(CommaIsDecimal: false, PointGroups: true);

    /// <summary>A cell that could be read both ways, where no other cell of the column shows which is meant.</summary>
    public Cell? Guessed { get; private init; }

    /// <summary>
    /// Whether the guess stands among plain numbers that could be its like, so that the other reading is no mere
    /// change of scale.
    /// </summary>
    public bool GuessMatters { get; private init; }

    /// <summary>The style of a column, given whether its file is of a kind that has decimal commas.</summary>
    public static NumberStyle Of(Column column, bool hasDecimalCommas)
    {
        var evidence = new Evidence();
        if (column.HasText)
        {
            column.Visit(evidence.Note);
        }

        return evidence.Verdict(hasDecimalCommas);
    }

    /// <summary>The cell as a number if it is one, and otherwise as trimmed text.</summary>
    public Cell Read(Cell cell)
    {
        if (cell.Text is not { } text)
        {
            return double.IsFinite(cell.Number) ? cell : Cell.Missing;
        }

        return NumberText.Parse(text, CommaIsDecimal, PointGroups) is { } number
            ? Cell.Of(number)
            : Cell.Of(text.Trim());
    }

    private sealed class Evidence
    {
        private bool showsDecimalComma;
        private bool showsDecimalPoint;
        private bool showsPointGroups;
        private bool hasUnmarked;
        private bool hasUnmarkedHundreds;
        private Cell? doubtfulComma;
        private Cell? doubtfulPoint;

        public void Note(Cell cell)
        {
            if (cell.Text is not { } text || !text.AsSpan().ContainsAny('.', ','))
            {
                hasUnmarked |= !cell.IsMissing;
                hasUnmarkedHundreds |= cell.Number >= 100 || cell.Text?.Length >= 3;
            }
            else if (NumberText.IsDoubtful(text, ','))
            {
                doubtfulComma ??= cell;
            }
            else if (NumberText.IsDoubtful(text, '.'))
            {
                doubtfulPoint ??= cell;
            }
            else if (NumberText.MarkOf(text) == '.')
            {
                showsDecimalPoint = showsDecimalPoint || NumberText.Parse(text, commaIsDecimal: false) is not null;
            }
            else if (NumberText.Parse(text, commaIsDecimal: true) is not null)
            {
                showsDecimalComma = true;
                showsPointGroups |= text.Contains('.', StringComparison.Ordinal);
            }
        }

        public NumberStyle Verdict(bool hasDecimalCommas)
        {
            bool isCommaImplied = hasDecimalCommas && !showsDecimalPoint;
            var style = new NumberStyle(
                CommaIsDecimal: showsDecimalComma || isCommaImplied,
                PointGroups: showsPointGroups && !showsDecimalPoint
            );

            bool isCommaSettled = isCommaImplied || showsDecimalComma != showsDecimalPoint;
            if (doubtfulComma is not null && !isCommaSettled)
            {
                bool matters = hasUnmarked || doubtfulPoint is not null || showsDecimalPoint;
                return style with { Guessed = doubtfulComma, GuessMatters = matters };
            }

            bool isPointSettled = showsDecimalPoint || showsPointGroups;
            if (doubtfulPoint is not null && !isPointSettled)
            {
                return style with { Guessed = doubtfulPoint, GuessMatters = hasUnmarkedHundreds || showsDecimalComma };
            }

            return style;
        }
    }
}
