namespace Birthspan;

/// <summary>
/// The record of a calculation, from which one backward sweep gives a result's derivative by every total.
/// </summary>
/// <remarks>
/// Reverse-mode differentiation. Node 0 absorbs constants, and the totals are nodes 1 to their number. Each later node
/// is one operation, with the two nodes that it took and its slope by each.
/// <para>
/// Take the share b/(b + c) with b = 1 and c = 3. Node 3 is the sum, 4, with slopes 1 and 1. Node 4 is the quotient,
/// with slopes 1/4 by b and −1/16 by node 3. The sweep gives node 4 the derivative 1, and each node passes its own on,
/// times the slopes. So c gets −1/16, and b gets 1/4 − 1/16 = 3/16.
/// </para>
/// </remarks>
internal sealed class Tape
{
    [ThreadStatic]
    private static Tape? current;

    private Step[] steps = new Step[1024];

    /// <summary>During a sweep, the derivative of the result by each node.</summary>
    private double[] adjoints = [];
    private int leaves;
    private int count;

    /// <summary>
    /// Each thread has one tape, so an estimator must do its arithmetic on the thread that called it.
    /// </summary>
    public static Tape Current => current ??= new();

    /// <summary>Forgets the last calculation, and makes these totals the leaves of a new one.</summary>
    public Linearized[] Begin(ReadOnlySpan<double> totals)
    {
        leaves = totals.Length;
        count = leaves + 1;
        var variables = new Linearized[leaves];
        for (int cell = 0; cell < leaves; cell++)
        {
            variables[cell] = new Linearized(totals[cell], node: cell + 1);
        }

        return variables;
    }

    /// <summary>Notes an operation on two nodes, and returns the node of its result.</summary>
    public int Record(int a, double slopeA, int b, double slopeB)
    {
        if (count >= steps.Length)
        {
            Array.Resize(ref steps, 2 * count);
        }

        int node = count;
        steps[node] = new Step(a, b, slopeA, slopeB);
        count = node + 1;
        return node;
    }

    /// <summary>The derivative of a result by each total. The span is good until the next call.</summary>
    public ReadOnlySpan<double> Gradient(Linearized result)
    {
        if (adjoints.Length < count)
        {
            adjoints = new double[2 * count];
        }

        int last = Math.Max(result.Node, 0);
        Array.Clear(adjoints, 0, Math.Max(last, leaves) + 1);
        adjoints[last] = 1;
        for (int node = last; node > leaves; node--)
        {
            // Nodes that the result does not use are skipped, so that one 0/0 spoils no other statistic.
            double adjoint = adjoints[node];
            if (adjoint != 0)
            {
                var step = steps[node];
                adjoints[step.A] += adjoint * step.SlopeA;
                adjoints[step.B] += adjoint * step.SlopeB;
            }
        }

        return adjoints.AsSpan(1, leaves);
    }

    private readonly record struct Step(int A, int B, double SlopeA, double SlopeB);
}
