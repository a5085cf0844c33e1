using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>
/// The gradient and information of one row of a <see cref="PiecewiseLikelihood"/>, in its local terms: each piece's log
/// rate, then xβ, then the log odds of going on. One thread uses it for row after row.
/// </summary>
/// <param name="pieces">The number of pieces.</param>
/// <param name="intercept">The place of γ₀ among the parameters.</param>
/// <param name="isMixture">Whether the log odds have parameters.</param>
internal sealed class LocalDerivatives(int pieces, int intercept, bool isMixture)
{
    private readonly double[] gradient = new double[pieces + 2];

    /// <summary>Only its upper half is filled.</summary>
    private readonly double[,] information = new double[pieces + 2, pieces + 2];

    /// <summary>The slopes of H less the log odds, for the exit whose exposure was added last.</summary>
    private readonly double[] slopes = new double[pieces + 2];
    private readonly List<Link> links = [];

    /// <summary>The place of xβ among the local terms.</summary>
    private int Timing => pieces;

    /// <summary>The place of the log odds.</summary>
    private int Odds => pieces + 1;

    public void Clear()
    {
        Array.Clear(gradient);
        Array.Clear(information);
    }

    public void AddBirths(int piece, double weight)
    {
        gradient[piece] += weight;
        gradient[Timing] += weight;
    }

    /// <summary>Adds the births expected on the way to an exit.</summary>
    /// <param name="weightGoingOn">The exit's weight, times the chance that its women will go on.</param>
    /// <param name="risk">The row's exp(xβ).</param>
    /// <param name="rates">The baseline rate in each piece.</param>
    /// <param name="times">The months lived in each piece.</param>
    /// <param name="hazard">The integrated hazard H, which is the sum of risk × rate × time.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddExposure(
        double weightGoingOn,
        double risk,
        double[] rates,
        ReadOnlySpan<double> times,
        double hazard
    )
    {
        Array.Clear(slopes);
        slopes[Timing] = hazard;
        slopes[Odds] = -1;
        for (int piece = 0; piece < times.Length; piece++)
        {
            double hazardInPiece = risk * rates[piece] * times[piece];
            double expectedInPiece = weightGoingOn * hazardInPiece;
            slopes[piece] = hazardInPiece;
            gradient[piece] -= expectedInPiece;
            information[piece, piece] += expectedInPiece;
            information[piece, Timing] += expectedInPiece;
        }

        double expected = weightGoingOn * hazard;
        gradient[Timing] -= expected;
        information[Timing, Timing] += expected;
    }

    /// <summary>Adds an exit to a logistic regression, in which its outcome is its chance of going on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProgression(double weight, double goesOn, double shareGoingOn, double shareStopping)
    {
        gradient[Odds] += weight * (goesOn - shareGoingOn);
        information[Odds, Odds] += weight * shareGoingOn * shareStopping;
    }

    /// <summary>Takes away the information that is lost by not knowing who of the last exit has stopped.</summary>
    /// <param name="variance">The weighted variance of going on, w·u(1 − u).</param>
    public void TakeAwayDoubt(double variance)
    {
        for (int a = 0; a < slopes.Length; a++)
        {
            for (int b = a; b < slopes.Length; b++)
            {
                information[a, b] -= variance * slopes[a] * slopes[b];
            }
        }
    }

    /// <summary>Adds the row's derivatives to those of the parameters, by the chain rule.</summary>
    public void SpreadOver(ReadOnlySpan<Entry> row, DerivativeSums sums)
    {
        ListLinks(row);
        foreach (var a in links)
        {
            sums.GradientOf(a.Parameter) += gradient[a.Local] * a.Slope;
            var line = sums.InformationOf(a.Parameter);
            foreach (var b in links)
            {
                double between = information[Math.Min(a.Local, b.Local), Math.Max(a.Local, b.Local)];
                line[b.Parameter] += between * a.Slope * b.Slope;
            }
        }
    }

    private void ListLinks(ReadOnlySpan<Entry> row)
    {
        links.Clear();
        for (int piece = 0; piece < pieces; piece++)
        {
            links.Add(new Link(Local: piece, Parameter: piece, Slope: 1));
        }

        foreach (var entry in row)
        {
            links.Add(new Link(Timing, Parameter: pieces + entry.Term, entry.Value));
        }

        if (isMixture)
        {
            links.Add(new Link(Odds, intercept, Slope: 1));
            foreach (var entry in row)
            {
                links.Add(new Link(Odds, Parameter: intercept + 1 + entry.Term, entry.Value));
            }
        }
    }

    /// <summary>The derivative of a local term by a parameter on which it depends.</summary>
    private readonly record struct Link(int Local, int Parameter, double Slope);
}
