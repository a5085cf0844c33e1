namespace Birthspan;

/// <summary>A mean log-likelihood whose parameters have limits, and whose gradient is known.</summary>
internal abstract class Surface
{
    /// <summary>How far a parameter is moved each way to find the slope of a chance.</summary>
    protected const double Nudge = 5e-4;

    /// <summary>How far it is moved one way to find the slope of the gradient.</summary>
    private const double GradientNudge = 1e-4;

    /// <summary>The parameters that are fitted. The others stay as they are.</summary>
    public required int[] Fitted { get; init; }

    public IReadOnlyList<Bounds> Limits { get; init; } = RenewalPoint.Limits;

    public abstract SurfacePoint At(double[] point);

    /// <summary>Minus the change in the gradient as one parameter rises: a column of the information.</summary>
    public double[] InformationBy(SurfacePoint here, int parameter)
    {
        double by = here.Point[parameter] + GradientNudge > Limits[parameter].Highest ? -GradientNudge : GradientNudge;
        double[] there = At(NumericalSlopes.Moved(here.Point, parameter, by)).Gradient;
        return [.. here.Gradient.Zip(there, (before, after) => (before - after) / by)];
    }

    /// <summary>Minus the second derivatives by the fitted parameters.</summary>
    public double[,] Information(SurfacePoint here)
    {
        var information = new double[RenewalPoint.Count, RenewalPoint.Count];
        foreach (int parameter in Fitted)
        {
            // A woman's likelihood is a product of terms that each hold one chance of stopping, to the first power.
            // So those chances need no nudge: their block is diagonal, and comes with the gradient.
            if (parameter >= RenewalPoint.Stopping)
            {
                information[parameter, parameter] = here.StoppingInformation[parameter - RenewalPoint.Stopping];
                continue;
            }

            double[] column = InformationBy(here, parameter);
            foreach (int other in Fitted.Where(other => other >= parameter))
            {
                information[parameter, other] = column[other];
                information[other, parameter] = column[other];
            }
        }

        return information;
    }
}

/// <summary>A <see cref="Surface"/> at one point.</summary>
internal sealed record SurfacePoint(double[] Point, double Height, double[] Gradient)
{
    /// <summary>Minus the second derivative by each chance of stopping.</summary>
    public double[] StoppingInformation { get; init; } = [];
}
