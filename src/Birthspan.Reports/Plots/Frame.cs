namespace Birthspan.Reports;

/// <summary>The part of a sketch's width that one chart has, from some height down.</summary>
internal readonly record struct Bay(double Left, double Top, double Width)
{
    public double Right => Left + Width;
}

/// <summary>A chart's axes, once they are drawn: where its points go.</summary>
/// <param name="Values">The scale of the estimates.</param>
/// <param name="SpotOf">The spot of a point's position, shifted by some part of a category, and a value.</param>
/// <param name="Bottom">Where the axes and their titles end.</param>
internal sealed record Frame(AxisScale Values, Func<ChartPoint, double, double, Spot> SpotOf, double Bottom);
