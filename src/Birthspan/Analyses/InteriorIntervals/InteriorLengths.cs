using MathNet.Numerics;

namespace Birthspan;

/// <summary>The model's interior intervals of the ranks taken, at a point of a <see cref="CountLikelihood"/>.</summary>
internal sealed class InteriorLengths(ContraceptionOptions options)
{
    /// <summary>The powers 0 to 3.</summary>
    public const int Powers = 4;

    /// <summary>For one woman of a class, the expected sum of each power of the length less the dead time.</summary>
    public double[] SumsOfPowers(double rate, double effectiveness)
    {
        var law = LawOf(rate, effectiveness);
        int[] ranks = law.Ranks(options.Window.Rank);
        return [.. Enumerable.Range(0, Powers).Select(power => ranks.Sum(rank => law.Moment(power, rank)))];
    }

    /// <summary>The means, over the intervals of all women, of the powers 1 to 3.</summary>
    public double[] Moments(double[] point)
    {
        var (rate, effectiveness, users) = ValuesOf(point);
        var mixed = SumsOfPowers(rate, effectiveness)
            .Zip(SumsOfPowers(rate, effectiveness: 0), (user, other) => (users * user) + ((1 - users) * other))
            .ToArray();
        return [.. mixed.Skip(1).Select(sum => sum / mixed[0])];
    }

    /// <summary>The share of the intervals in each class.</summary>
    public double[] Shares(double[] point, Classes classes)
    {
        var (rate, effectiveness, users) = ValuesOf(point);
        var longer = new double[classes.Count + 1];
        for (int place = 0; place < classes.Count; place++)
        {
            // A difference of two months' codes is m for lengths from m − ½ to m + ½.
            double length = classes.LowerEnd(place) - 0.5;
            longer[place] =
                (users * LongerThan(length, rate, effectiveness))
                + ((1 - users) * LongerThan(length, rate, effectiveness: 0));
        }

        return [.. longer.Zip(longer.Skip(1), (from, beyond) => (from - beyond) / longer[0])];
    }

    private static (double Rate, double Effectiveness, double Users) ValuesOf(double[] point) =>
        (
            Math.Exp(point[CountLikelihood.LogRate]),
            SpecialFunctions.Logistic(point[CountLikelihood.LogitEffectiveness]),
            SpecialFunctions.Logistic(point[CountLikelihood.LogitUsers])
        );

    private double LongerThan(double length, double rate, double effectiveness)
    {
        var law = LawOf(rate, effectiveness);
        return law.LongerThan(length, law.Ranks(options.Window.Rank));
    }

    private WindowLaw LawOf(double rate, double effectiveness) =>
        new(rate, effectiveness, options.DeadTime, Pregnancy.Months, options.Window.Months);
}
