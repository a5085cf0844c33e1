namespace Birthspan;

/// <summary>Finds the few weights that stand far above all the others, as a code such as 9999 does.</summary>
/// <remarks>
/// True weights can be very unequal, but they thin out by degrees. So it is a gap that is looked for. To spare a sort,
/// the weights are put into classes by their powers of two; a gap as wide as this cannot lie inside one.
/// </remarks>
internal static class StrayWeights
{
    public const int LeastRatio = 10;

    private const int FewInOneOf = 10;
    private const double LeastShare = 0.01;
    private const int FractionBits = 52;
    private const int Classes = 1 << 11;

    /// <summary>The least of the stray weights, and their share of all the weight; null if there are none.</summary>
    public static (double Least, double Share)? Find(double[] weights, bool[] kept)
    {
        var classes = Classify(weights, kept);
        int women = classes.Sum(each => each.Count);
        double total = classes.Sum(each => each.Sum);

        (double Least, double Share)? found = null;
        long above = 0;
        double share = 0;
        for (int at = classes.Length - 1; at > 0; at--)
        {
            above += classes[at].Count;
            share += classes[at].Sum / total;
            bool isGap = classes[at].Least >= LeastRatio * classes[at - 1].Most;
            if (isGap && above * FewInOneOf <= women && share >= LeastShare)
            {
                found = (classes[at].Least, share);
            }
        }

        return found;
    }

    /// <summary>The classes that have a weight, in rising order.</summary>
    private static WeightClass[] Classify(double[] weights, bool[] kept)
    {
        var classes = new WeightClass[Classes];
        int woman = 0;
        while (woman < weights.Length)
        {
            // A cluster's women mostly share a weight, and are added together.
            double weight = weights[woman];
            int count = 0;
            do
            {
                count += Unbranched.OneIf(kept[woman]);
                woman++;
            } while (woman < weights.Length && weights[woman] == weight);

            if (count > 0)
            {
                classes[BitConverter.DoubleToInt64Bits(weight) >> FractionBits].Add(weight, count);
            }
        }

        return Array.FindAll(classes, each => each.Count > 0);
    }

    private struct WeightClass
    {
        public int Count;
        public double Sum;
        public double Least;
        public double Most;

        public void Add(double weight, int women)
        {
            Least = Count == 0 ? weight : double.MinNative(Least, weight);
            Most = double.MaxNative(Most, weight);
            Sum += women * weight;
            Count += women;
        }
    }
}
