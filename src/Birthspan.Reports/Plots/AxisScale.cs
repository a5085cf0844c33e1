using System.Globalization;

namespace Birthspan.Reports;

internal readonly record struct Tick(double At, string Label);

/// <summary>The range of an axis, with round ends and ticks, and the place of any value along it.</summary>
internal sealed record AxisScale(double Low, double High, Tick[] Ticks, bool IsLogarithmic = false)
{
    /// <summary>A scale of ratios shows limits up to this, so that one wild limit does not flatten the rest.</summary>
    private const double WidestRatio = 8;

    private static readonly double[] FineRatios = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2];
    private static readonly double[] CoarseRatios = [0.12, 0.18, 0.25, 0.35, 0.5, 0.7, 1, 1.5, 2, 3, 4, 6, 8];

    /// <summary>A scale that holds every estimate, and every limit but those of estimates from few records.</summary>
    public static AxisScale OfValues(Chart chart, IReadOnlyList<ChartPoint> points)
    {
        var plot = chart.Plot;
        var sound = points.Any(point => !point.IsFew) ? points.Where(point => !point.IsFew) : points;
        var limits = sound.SelectMany(point => new[] { point.Lower, point.Upper }).OfType<double>();
        var held = points.Select(point => point.Value).Concat(plot.Covers);
        if (plot.Reference is { } reference)
        {
            held = held.Append(reference);
        }

        if (plot.IsLogarithmic)
        {
            var tamed = limits.Select(limit => Math.Clamp(limit, 1 / WidestRatio, WidestRatio));
            return OfRatios([1, .. held.Concat(tamed).Where(ratio => ratio > 0)]);
        }

        int steps = chart.Shape == Shape.Down ? 5 : 6;
        return OfNumbers([.. held.Concat(limits).Where(double.IsFinite)], steps, chart.ValueUnit);
    }

    /// <summary>The scale along the bottom of a chart whose estimates go up.</summary>
    public static AxisScale OfPositions(Chart chart, IReadOnlyList<ChartPoint> points) =>
        chart.Shape switch
        {
            Shape.Across => OfCategories(chart.CategoriesInOrder()),
            Shape.ByMonth => OfMonths(points.Select(point => point.Number).DefaultIfEmpty().Max()),
            _ => OfNumbers([0, .. points.Select(point => point.Number)], steps: 6, chart.Plot.PositionUnit),
        };

    /// <summary>Round ends that hold some values, in about so many steps.</summary>
    public static AxisScale OfNumbers(double[] values, int steps, Unit unit)
    {
        const double Rounding = 1e-9;
        double least = values.DefaultIfEmpty().Min();
        double most = values.DefaultIfEmpty().Max();

        // One value alone has no range, so it is given some.
        double range = most > least ? most - least : Math.Max(Math.Abs(most) / 10, 1e-4);
        double leastStep = Math.Max(range, Math.Abs(most) * Rounding) / steps;
        double step = unit == Unit.Months && leastStep > 3 ? StepInMonths(leastStep) : RoundStep(leastStep);
        double low = step * Math.Floor((least / step) + Rounding);
        double high = Math.Max(low + step, step * Math.Ceiling((most / step) - Rounding));
        return Stepped(low, high, step);
    }

    /// <summary>Durations from 0, with ticks at whole years or half years.</summary>
    public static AxisScale OfMonths(double last)
    {
        double high = Math.Max(12, last);
        return Stepped(low: 0, high, step: high <= 36 ? 6 : 12 * Math.Ceiling(high / 120));
    }

    /// <summary>Categories at 0, 1, 2 and so on.</summary>
    public static AxisScale OfCategories(IReadOnlyList<Category> categories) =>
        new(-0.6, categories.Count - 0.4, [.. categories.Select((category, place) => new Tick(place, category.Name))]);

    /// <summary>How far along a value is, from 0 to 1. One beyond an end stays at that end.</summary>
    public double Fraction(double value)
    {
        double Scaled(double number) => IsLogarithmic ? Math.Log(number) : number;

        return (Scaled(Math.Clamp(value, Low, High)) - Scaled(Low)) / (Scaled(High) - Scaled(Low));
    }

    public bool Holds(double value)
    {
        double rounding = IsLogarithmic ? 0 : 1e-6 * (High - Low);
        return value >= Low - rounding && value <= High + rounding;
    }

    private static AxisScale Stepped(double low, double high, double step)
    {
        int count = 1 + (int)Math.Floor(((high - low) / step) + 1e-6);
        var values = Enumerable.Range(0, count).Select(tick => step * Math.Round((low / step) + tick));
        return new AxisScale(low, high, [.. values.Select(value => TickAt(value, digits: 10))]);
    }

    private static Tick TickAt(double value, int digits)
    {
        var invariant = CultureInfo.InvariantCulture;
        double rounded = double.Parse(value.ToString($"G{digits}", invariant), invariant) + 0.0;
        bool isExtreme = rounded != 0 && Math.Abs(rounded) is >= 1e9 or < 1e-6;
        return new Tick(value, rounded.ToString(isExtreme ? "0.##e0" : "#,##0.##########", invariant));
    }

    private static AxisScale OfRatios(double[] ratios)
    {
        double least = ratios.Min();
        double most = ratios.Max();
        bool Spans(double[] ladder) => ladder[0] <= least && most <= ladder[^1];

        double[] ladder = Array.Find([FineRatios, CoarseRatios], Spans) ?? Powers(least, most);
        int first = Math.Clamp(Array.FindLastIndex(ladder, ratio => ratio < least), 0, ladder.Length - 2);
        int last = Array.FindIndex(ladder, ratio => ratio > most) is >= 0 and var above ? above : ladder.Length - 1;
        Tick[] ticks = Array.ConvertAll(ladder[first..(last + 1)], ratio => TickAt(ratio, digits: 3));
        return new AxisScale(ladder[first], ladder[last], ticks, IsLogarithmic: true);
    }

    /// <summary>Doublings, or powers of ten where those would be too many.</summary>
    private static double[] Powers(double least, double most)
    {
        double factor = most / least <= 256 ? 2 : 10;
        int first = (int)Math.Floor(Math.Log(least, factor));
        int last = (int)Math.Ceiling(Math.Log(most, factor));
        return [.. Enumerable.Range(first, last - first + 1).Select(power => Math.Pow(factor, power))];
    }

    /// <summary>Half a year, or whole years.</summary>
    private static double StepInMonths(double least) => least <= 6 ? 6 : 12 * Math.Ceiling(least / 12);

    /// <summary>1, 2 or 5 times a power of ten.</summary>
    private static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        int multiple = (least / power) switch
        {
            <= 1 => 1,
            <= 2 => 2,
            <= 5 => 5,
            _ => 10,
        };
        return power * multiple;
    }
}
