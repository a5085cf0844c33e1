using System.Runtime.InteropServices;

namespace Birthspan;

// The tuned part of Cox's likelihood: every interval's score passes through here.
internal sealed partial class CoxLikelihood
{
    private const int StretchesAtOnce = 256;

    /// <summary>Births less expected births, in each month times x less its mean among those at risk.</summary>
    /// <remarks>
    /// A stretch of weight w and risk r, with d births, adds
    /// <c>w(d − r·hazardTo)·x + wr·meanHazardTo − w·meanAtBirth</c>. The first part is summed by level, and the others
    /// eight terms at a time.
    /// </remarks>
    public override void AddScores(ReadOnlySpan<Stretch> stretches, Span<double> score)
    {
        var design = table.Design;
        Span<double> ofLevel = stackalloc double[design.LevelSums];
        Span<Multiple> risks = stackalloc Multiple[Math.Min(stretches.Length, StretchesAtOnce)];
        Span<Multiple> births = stackalloc Multiple[risks.Length];
        Span<double> residuals = stackalloc double[risks.Length];
        for (int first = 0; first < stretches.Length; first += StretchesAtOnce)
        {
            var some = stretches[first..Math.Min(stretches.Length, first + StretchesAtOnce)];
            int birthCount = Weigh(some, risks, births, residuals);
            design.AddToLevels(some, residuals, ofLevel);
            AddLines(meanHazardTo, risks[..some.Length], score);
            AddLines(meanAtBirth, births[..birthCount], score);
        }

        design.AddToTerms(ofLevel, score);
    }

    /// <summary>Adds multiples of some lines, whose width is a whole number of eights.</summary>
    private static void AddLines(Grid grid, ReadOnlySpan<Multiple> multiples, Span<double> score)
    {
        var eights = MemoryMarshal.Cast<double, Eight>(grid.Numbers);
        int width = grid.Width / Eight.Count;
        Span<Eight> sums = stackalloc Eight[width];
        for (int part = 0; part < width; part++)
        {
            Eight sum = default;
            foreach (var (line, factor) in multiples)
            {
                sum = sum.Plus(factor, eights[(line * width) + part]);
            }

            sums[part] = sum;
        }

        var ofTerm = MemoryMarshal.Cast<Eight, double>(sums);
        for (int term = 0; term < score.Length; term++)
        {
            score[term] += ofTerm[term];
        }
    }

    /// <summary>Finds the factors of the three parts of some stretches' scores, and says how many are births.</summary>
    private int Weigh(ReadOnlySpan<Stretch> some, Span<Multiple> risks, Span<Multiple> births, Span<double> residuals)
    {
        int birthCount = 0;
        for (int at = 0; at < some.Length; at++)
        {
            var (row, exit, weight) = some[at];
            int isBirth = Unbranched.OneIf(Exit.IsBirth(exit));
            double risk = weight * riskOfRow[row];
            risks[at] = new Multiple(exit, risk);
            births[birthCount] = new Multiple(exit, -weight);
            birthCount += isBirth;
            residuals[at] = (weight * isBirth) - (risk * hazardTo[exit]);
        }

        return birthCount;
    }

    /// <summary>A line of a grid, times a factor.</summary>
    private readonly record struct Multiple(int Line, double Factor);
}
