namespace Birthspan;

/// <summary>Finds the parameters that the data cannot tell apart, by Gauss-Jordan elimination.</summary>
/// <remarks>
/// <para>
/// The parameters are eliminated from the information in turn. One that has no information left when its turn comes
/// is a combination of earlier ones, and its column then holds that combination.
/// </para>
/// <para>
/// Take four records in which the term c is always a + b: (1, 0, 1) twice, (0, 1, 1) and (1, 1, 2).
/// <code>
///      information       a eliminated        b eliminated
/// a    3   1   4         ·  1/3  4/3         ·   ·   1
/// b    1   2   3         ·  5/3  5/3         ·   ·   1
/// c    4   3   7         ·  5/3  5/3         ·   ·   0
/// </code>
/// Nothing is left on c's diagonal, and the column above it reads c = 1·a + 1·b. So none of the three has a value of
/// its own. Holding c still lets the rest of the model be fitted as it should be.
/// </para>
/// </remarks>
internal static class Collinearity
{
    /// <summary>What is left on a diagonal is rounding, if it is under this share of its magnitude.</summary>
    private const double RoundingOfMagnitude = 1e-9;

    /// <summary>The same, as a share of the events' weight, for a parameter whose magnitude is all but 0.</summary>
    private const double RoundingOfWeight = 1e-14;

    /// <summary>A parameter is in a combination if it accounts for more than this share of its magnitude.</summary>
    private const double LeastPart = 1e-8;

    /// <summary>Holds one parameter of each collinear set still, and marks all of the set in their fates.</summary>
    public static FreeLikelihood HoldDependent(FreeLikelihood likelihood, Fate[] fates)
    {
        int[] free = likelihood.Free;
        double[] magnitudes = Array.ConvertAll(free, parameter => likelihood.Likelihood.Magnitude[parameter]);
        double[,] matrix = likelihood.Information();
        var kept = new List<int>();
        for (int column = 0; column < free.Length; column++)
        {
            double rounding = (RoundingOfMagnitude * magnitudes[column]) + (RoundingOfWeight * likelihood.EventWeight);
            if (matrix[column, column] > rounding)
            {
                Eliminate(matrix, pivot: column);
                kept.Add(column);
                continue;
            }

            var fate = magnitudes[column] == 0 ? Fate.Absent : Fate.Collinear;
            Mark(fates, free[column], fate);
            foreach (int earlier in kept)
            {
                double coefficient = matrix[earlier, column];
                if (coefficient * coefficient * magnitudes[earlier] > LeastPart * magnitudes[column])
                {
                    Mark(fates, free[earlier], fate);
                }
            }
        }

        return likelihood with
        {
            Free = [.. kept.Select(column => free[column])],
        };
    }

    /// <summary>A parameter's first trouble stands.</summary>
    private static void Mark(Fate[] fates, int parameter, Fate fate)
    {
        if (fates[parameter] == Fate.Estimated)
        {
            fates[parameter] = fate;
        }
    }

    /// <summary>One step of the elimination, on the columns after the pivot.</summary>
    private static void Eliminate(double[,] matrix, int pivot)
    {
        int size = matrix.GetLength(0);
        for (int column = pivot + 1; column < size; column++)
        {
            double factor = matrix[pivot, column] / matrix[pivot, pivot];
            matrix[pivot, column] = factor;
            for (int row = 0; row < size; row++)
            {
                if (row != pivot)
                {
                    matrix[row, column] -= factor * matrix[row, pivot];
                }
            }
        }
    }
}
