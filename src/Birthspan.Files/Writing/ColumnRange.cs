using System.Text;

namespace Birthspan.Files;

/// <summary>What a column's values need of its type.</summary>
internal sealed class ColumnRange(bool isDeclaredText)
{
    /// <summary>A 32-bit integer holds this, with room for Stata's missing values.</summary>
    public const double LargestWhole = 2_000_000_000;

    /// <summary>Room for any number that stands among texts.</summary>
    private const int NumberBytes = 24;

    private int longestText = 1;
    private bool hasNumbers;
    private bool hasFractions;

    public bool IsText { get; private set; } = isDeclaredText;

    /// <summary>The largest number, without its sign.</summary>
    public double Largest { get; private set; }

    public int TextBytes => Math.Max(longestText, hasNumbers ? NumberBytes : 0);

    public bool IsWhole => !hasFractions && Largest <= LargestWhole;

    public void Add(Segment segment)
    {
        int rows = segment is ConstantSegment ? Math.Min(1, segment.Length) : segment.Length;
        for (int row = 0; row < rows; row++)
        {
            var (number, text) = segment[row];
            if (text is not null)
            {
                IsText = true;
                longestText = Math.Max(longestText, Encoding.UTF8.GetByteCount(text));
            }
            else if (double.IsFinite(number))
            {
                hasNumbers = true;
                hasFractions |= !double.IsInteger(number);
                Largest = Math.Max(Largest, Math.Abs(number));
            }
        }
    }
}
