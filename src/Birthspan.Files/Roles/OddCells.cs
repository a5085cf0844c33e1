namespace Birthspan.Files;

/// <summary>The cells of a column that cannot be values of its role.</summary>
/// <remarks>A few are slips, and cost only themselves. Many show that the column is coded in another way.</remarks>
internal sealed class OddCells
{
    private const int FewInOneOf = 10;

    private readonly RoleReader reader;
    private readonly Column column;
    private readonly int count;
    private readonly int firstRow;

    public OddCells(RoleReader reader, Column column, Func<Cell, bool> isOdd)
    {
        this.reader = reader;
        this.column = column;
        bool[] areOdd = column.Map(isOdd);
        count = areOdd.AsSpan().Count(true);
        firstRow = Array.IndexOf(areOdd, true);
        AreFew = (long)count * FewInOneOf <= column.Map(cell => !cell.IsMissing).AsSpan().Count(true);
    }

    public bool AreFew { get; }

    /// <param name="role">The role of which they are no values.</param>
    /// <param name="outcome">What is done with each.</param>
    public void Warn(string role, Phrase outcome)
    {
        var value = Phrase.OfRecord($" ({column[firstRow].Quoted()})");
        reader.Warn(
            role,
            id: "odd-cells",
            $"In {column.Info.Name}, {Wording.Count(count, "cell is", "cells are")} no value of {role}, "
                + $"as in {reader.Table.Place(firstRow)}{value}. {outcome}"
        );
    }
}
