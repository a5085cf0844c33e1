namespace Birthspan.Files;

/// <summary>How one column writes its numbers, judged from all of them.</summary>
/// <param name="CommaIsDecimal">Whether <c>1,057</c> is just over 1.</param>
/// <param name="PointGroups">Whether <c>1.057</c> is over a thousand.</param>
internal sealed record NumberStyle(bool CommaIsDecimal, bool PointGroups)
{
    /// <summary>For a column that can hold only whole numbers, where any mark before three digits parts thousands.</summary>
    public static NumberStyle Whole { get; } = new(false, true);

    /// <summary>A cell that could be read both ways, where no other cell of the column shows which is meant.</summary>
    public Cell? Guessed { get; private init; }

    /// <summary>Whether the guess stands among plain numbers that could be its like, so that the other reading is no mere change of scale.</summary>
    public bool GuessMatters { get; private init; }

    public static NumberStyle Of(Column column, bool hasDecimalCommas)
    {
        bool showsComma = false,
            showsPoint = false,
            showsPointGroups = false,
            hasPlain = false,
            hasHundreds = false;
        Cell? comma = null,
            point = null;
        if (column.HasText)
        {
            column.Visit(cell =>
            {
                if (cell.Text is not { } text || !text.AsSpan().ContainsAny('.', ','))
                {
                    hasPlain |= !cell.IsMissing;
                    hasHundreds |= cell.Number >= 100 || cell.Text?.Length >= 3;
                }
                else if (NumberText.IsDoubtful(text, ',') || NumberText.IsDoubtful(text, '.'))
                {
                    comma ??= text[^4] == ',' ? cell : null;
                    point ??= text[^4] == '.' ? cell : null;
                }
                else if (NumberText.MarkOf(text) == '.')
                {
                    showsPoint = showsPoint || NumberText.Parse(text, commaIsDecimal: false) is not null;
                }
                else if (NumberText.Parse(text, commaIsDecimal: true) is not null)
                {
                    showsComma = true;
                    showsPointGroups |= text.Contains('.', StringComparison.Ordinal);
                }
            });
        }

        var guessedComma = showsComma == showsPoint && (!hasDecimalCommas || showsPoint) ? comma : null;
        var guessedPoint = showsPoint || showsPointGroups ? null : point;
        return new(showsComma || (hasDecimalCommas && !showsPoint), showsPointGroups && !showsPoint)
        {
            Guessed = guessedComma ?? guessedPoint,
            GuessMatters = guessedComma is not null
                ? hasPlain || point is not null || showsPoint
                : guessedPoint is not null && (hasHundreds || showsComma),
        };
    }

    /// <summary>The cell as a number if it is one, and otherwise as trimmed text.</summary>
    public Cell Read(Cell cell) =>
        cell.Text is not { } text ? (double.IsFinite(cell.Number) ? cell : Cell.Missing)
        : NumberText.Parse(text, CommaIsDecimal, PointGroups) is { } number ? Cell.Of(number)
        : Cell.Of(text.Trim());
}
