using System.Runtime.Intrinsics;

namespace Birthspan;

// The part of a tally that takes records which have already been summed.
internal sealed partial class Tally
{
    /// <summary>Adds several records to a cell, as <see cref="Add"/> would add each.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="records">The records, which are of the present cluster.</param>
    /// <param name="total">The sum of each one's weight times its amount.</param>
    public void AddMany(int cell, in RecordSums records, double total)
    {
        if (records.Count > 0)
        {
            cell += Offset;
            sums[cell] += total;
            counts[cell].AddWeighed(Vector128.Create(records.Weight, records.SquaredWeight), records.Count);
            Touch(cell);
        }
    }
}
