using System.Buffers;

namespace Birthspan;

/// <summary>Fills a column with a value for each of some records. A missing value is NaN.</summary>
internal delegate void Step(ReadOnlySpan<Episode> records, Span<double> values);

/// <summary>The steps of which a compiled expression is made, with R's rules for missing values.</summary>
internal static class Steps
{
    public static Step Constant(double value) => (_, values) => values.Fill(value);

    /// <summary>A value for each level of a variable, and one for the records that have none.</summary>
    public static Step Lookup(Classifier variable, IEnumerable<double> ofLevels, double ofMissing = double.NaN)
    {
        // One place on, so that the missing level, −1, has the first place.
        double[] table = [ofMissing, .. ofLevels];
        int[] places = [.. Enumerable.Range(0, table.Length)];
        return (records, values) =>
        {
            Span<int> found = stackalloc int[records.Length];
            variable.LookUp(records, places, found);
            for (int at = 0; at < found.Length; at++)
            {
                values[at] = table[found[at]];
            }
        };
    }

    /// <summary>Changes the values that are not missing.</summary>
    public static Step Map(Step operand, Func<double, double> change) =>
        (records, values) =>
        {
            operand(records, values);
            foreach (ref double value in values)
            {
                value = double.IsNaN(value) ? value : change(value);
            }
        };

    /// <param name="sign">An operator, <c>min</c> or <c>max</c>.</param>
    /// <param name="left">Its first operand.</param>
    /// <param name="right">Its second.</param>
    public static Step Binary(string sign, Step left, Step right)
    {
        var combine = OperationOf(sign);
        return (records, values) =>
        {
            left(records, values);
            double[] others = Run(right, records);
            for (int at = 0; at < values.Length; at++)
            {
                values[at] = combine(values[at], others[at]);
            }

            ArrayPool<double>.Shared.Return(others);
        };
    }

    public static Step If(Step test, Step whenTrue, Step whenFalse) =>
        (records, values) =>
        {
            test(records, values);
            double[] ifTrue = Run(whenTrue, records);
            double[] ifFalse = Run(whenFalse, records);
            for (int at = 0; at < values.Length; at++)
            {
                values[at] = values[at] switch
                {
                    1 => ifTrue[at],
                    0 => ifFalse[at],
                    _ => double.NaN,
                };
            }

            ArrayPool<double>.Shared.Return(ifTrue);
            ArrayPool<double>.Shared.Return(ifFalse);
        };

    public static double Truth(bool holds) => holds ? 1 : 0;

    /// <summary>The values of a step, in an array that the caller returns to the pool.</summary>
    private static double[] Run(Step step, ReadOnlySpan<Episode> records)
    {
        double[] values = ArrayPool<double>.Shared.Rent(records.Length);
        step(records, values.AsSpan(0, records.Length));
        return values;
    }

    private static Func<double, double, double> OperationOf(string sign) =>
        sign switch
        {
            "+" => (a, b) => a + b,
            "-" => (a, b) => a - b,
            "*" => (a, b) => a * b,
            "/" => (a, b) => a / b,
            "min" => Math.Min,
            "max" => Math.Max,
            "=" => (a, b) => Compared(a, b, a == b),
            "<" => (a, b) => Compared(a, b, a < b),
            "<=" => (a, b) => Compared(a, b, a <= b),
            ">" => (a, b) => Compared(a, b, a > b),
            ">=" => (a, b) => Compared(a, b, a >= b),

            // False and missing is false, and true or missing is true. Otherwise the missing value spreads.
            "and" => (a, b) => a == 0 || b == 0 ? 0 : a * b,
            "or" => (a, b) => a == 1 || b == 1 ? 1 : a + b,
            _ => throw new ArgumentOutOfRangeException(nameof(sign)),
        };

    private static double Compared(double a, double b, bool holds) =>
        double.IsNaN(a) || double.IsNaN(b) ? double.NaN : Truth(holds);
}
