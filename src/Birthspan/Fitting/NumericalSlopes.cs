namespace Birthspan;

/// <summary>Derivatives by differences, for formulas that are written in plain numbers.</summary>
internal static class NumericalSlopes
{
    private const double UsualNudge = 1e-5;

    /// <summary>Some smooth functions of some estimates, which then carry their errors.</summary>
    /// <param name="arguments">The estimates. If one has no value, no result has.</param>
    /// <param name="function">The functions.</param>
    /// <param name="count">How many results there are.</param>
    public static Linearized[] Through(Linearized[] arguments, Func<double[], double[]> function, int count)
    {
        if (Array.FindIndex(arguments, argument => argument.IsNone) is >= 0 and var failed)
        {
            return [.. Enumerable.Repeat(arguments[failed], count)];
        }

        double[] values = Array.ConvertAll(arguments, argument => argument.Value);
        var results = Array.ConvertAll(function(values), result => (Linearized)result);
        foreach (var (at, argument) in arguments.Index().Where(each => each.Item.Node != 0))
        {
            // Its value is 0, but it remembers how the argument depends on the totals.
            var change = argument - argument.Value;
            foreach (var (result, slope) in Of(function, values, at).Index())
            {
                results[result] += slope * change;
            }
        }

        return results;
    }

    /// <summary>The slope of each function along one coordinate, which is nudged each way.</summary>
    public static double[] Of(
        Func<double[], double[]> function,
        double[] point,
        int coordinate,
        double nudge = UsualNudge
    )
    {
        double[] up = function(Moved(point, coordinate, nudge));
        double[] down = function(Moved(point, coordinate, -nudge));
        return [.. up.Zip(down, (higher, lower) => (higher - lower) / (2 * nudge))];
    }

    /// <summary>One function's slope by the five-point rule, which is exact enough to be applied twice.</summary>
    public static double ByFivePoints(Func<double[], double> function, double[] point, int coordinate)
    {
        // This step leaves errors near 1e-9 of a derivative, both from rounding and from the rule.
        const double Step = 0.005;
        double After(int steps) => function(Moved(point, coordinate, steps * Step));

        return ((8 * (After(1) - After(-1))) - (After(2) - After(-2))) / (12 * Step);
    }

    /// <summary>A copy of a point, with one coordinate moved.</summary>
    public static double[] Moved(double[] point, int coordinate, double by)
    {
        double[] moved = [.. point];
        moved[coordinate] += by;
        return moved;
    }
}
