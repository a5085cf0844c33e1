namespace Birthspan;

/// <summary>Gives errors to figures whose formulas are written in plain numbers.</summary>
internal static class NumericalSlopes
{
    private const double Nudge = 1e-5;

    /// <summary>Some smooth functions of some estimates, with slopes from central differences.</summary>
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

    /// <summary>The slope of each function by one argument.</summary>
    public static double[] Of(Func<double[], double[]> function, double[] values, int argument)
    {
        double[] up = [.. values];
        double[] down = [.. values];
        up[argument] += Nudge;
        down[argument] -= Nudge;
        return [.. function(up).Zip(function(down), (higher, lower) => (higher - lower) / (2 * Nudge))];
    }
}
