using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// A number that remembers how it depends on the weighted totals, or the reason why there is no number.
/// </summary>
/// <remarks>
/// Arithmetic on it is recorded on the thread's <see cref="Tape"/>. Constants, and so all jackknife replicates, record
/// nothing.
/// </remarks>
internal readonly struct Linearized(double value, int node)
{
    /// <summary>The number; NaN if there is none, so that every comparison with it is false.</summary>
    public double Value => value;

    /// <summary>Its place on the tape; 0 for a constant, and minus the status for no answer.</summary>
    public int Node => node;

    public bool IsNone => node < 0;

    public Status Status => node < 0 ? (Status)(-node) : Status.Ok;

    /// <summary>No answer. It spreads to whatever is computed from it.</summary>
    public static Linearized None(Status reason) => new(double.NaN, -(int)reason);

    public static implicit operator Linearized(double constant) => new(constant, node: 0);

    public static Linearized operator +(Linearized a, Linearized b) =>
        Record(a.Value + b.Value, a, slopeA: 1, b, slopeB: 1);

    public static Linearized operator -(Linearized a, Linearized b) =>
        Record(a.Value - b.Value, a, slopeA: 1, b, slopeB: -1);

    public static Linearized operator -(Linearized a) => a.Through(-a.Value, slope: -1);

    public static Linearized operator *(Linearized a, Linearized b) =>
        Record(a.Value * b.Value, a, slopeA: b.Value, b, slopeB: a.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Linearized operator /(Linearized a, Linearized b)
    {
        double ratio = a.Value / b.Value;
        return AreConstants(a, b) ? ratio : OnTape(ratio, a, slopeA: 1 / b.Value, b, slopeB: -ratio / b.Value);
    }

    public static Linearized Log(Linearized a) => a.Through(Math.Log(a.Value), slope: 1 / a.Value);

    public static Linearized Exp(Linearized a) => a.Through(Math.Exp(a.Value), slope: Math.Exp(a.Value));

    public static Linearized Sqrt(Linearized a) => a.Through(Math.Sqrt(a.Value), slope: 0.5 / Math.Sqrt(a.Value));

    /// <summary>The share that has these log odds.</summary>
    public static Linearized Logistic(Linearized logOdds) => 1 / (1 + Exp(-logOdds));

    public static Linearized Sum(IEnumerable<Linearized> terms) =>
        terms.Aggregate((Linearized)0, (sum, term) => sum + term);

    /// <summary>Any smooth function of this number, given its value and slope here.</summary>
    public Linearized Through(double result, double slope) => Record(result, this, slope, b: 0, slopeB: 0);

    /// <summary>This number if the condition holds, and otherwise no answer. An earlier reason stands.</summary>
    public Linearized If(bool condition, Status otherwise) => condition || IsNone ? this : None(otherwise);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Linearized Record(double result, Linearized a, double slopeA, Linearized b, double slopeB) =>
        AreConstants(a, b) ? result : OnTape(result, a, slopeA, b, slopeB);

    private static Linearized OnTape(double result, Linearized a, double slopeA, Linearized b, double slopeB)
    {
        if (a.IsNone)
        {
            return a;
        }

        if (b.IsNone)
        {
            return b;
        }

        return new Linearized(result, Tape.Current.Record(a.Node, slopeA, b.Node, slopeB));
    }

    /// <summary>Whether both nodes are 0, in one test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreConstants(Linearized a, Linearized b) => (a.Node | b.Node) == 0;
}
