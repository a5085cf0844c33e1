namespace Birthspan.Files;

/// <summary>
/// Decides what NA means in a typed file's groups and ids: it is a code among others of two capitals.
/// </summary>
internal static class NaCodes
{
    private static readonly Cell Na = Cell.Of(TypedText.Na);

    public static Table Settle(Table table)
    {
        var columns = table.Columns.ToDictionary();
        foreach (
            var (name, column) in table.Columns.Where(named => named.Value is { Info.MayHoldNa: true, HasText: true })
        )
        {
            bool hasNa = false;
            bool hasCodes = false;
            bool hasOthers = false;
            column.Visit(cell =>
            {
                hasNa |= cell == Na;
                hasCodes |= cell != Na && TypedText.IsLikeNa(cell);
                hasOthers |= !cell.IsMissing && !TypedText.IsLikeNa(cell);
            });
            if (hasNa && hasCodes && !hasOthers)
            {
                table = table.Noting(Note(column));
            }
            else if (hasNa)
            {
                columns[name] = new Column(column.Info, column.Segments.Select(WithoutNa), column.Labels);
            }
        }

        return table with
        {
            Columns = columns,
        };
    }

    private static Message Note(Column column) =>
        new(
            "na-is-a-code",
            $"In {column.Info.Name}, NA is taken as a code like the others. If it means missing, "
                + $"leave those cells empty."
        );

    private static Segment WithoutNa(Segment segment) =>
        segment.HasText ? Segment.Of(segment.Length, row => segment[row] == Na ? Cell.Missing : segment[row]) : segment;
}
