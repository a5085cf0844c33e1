namespace Birthspan;

/// <summary>The open interval in a population of several classes of women.</summary>
internal sealed class OpenIntervalMixture
{
    private readonly (OpenIntervalLaw Law, double Share)[] classes;

    public OpenIntervalMixture(IReadOnlyList<FertilityClass> given)
    {
        double total = given.Sum(one => one.Share);
        classes = [.. given.Select(one => (new OpenIntervalLaw(one.Rate, one.DeadTime), one.Share / total))];
    }

    /// <summary>The mean over women of a figure that each class has.</summary>
    public double Mean(Func<OpenIntervalLaw, double> figure) => classes.Sum(one => one.Share * figure(one.Law));

    /// <summary>The same mean, with each class weighted by its closed interval too: the paper's equation 7.</summary>
    public double PooledMean(Func<OpenIntervalLaw, double> figure)
    {
        double meanClosed = Mean(law => law.MeanClosed);
        return classes.Sum(one => one.Share * one.Law.MeanClosed / meanClosed * figure(one.Law));
    }

    /// <summary>The share who have given birth, at a finite duration.</summary>
    public double ShareWithBirth(double span) => Mean(law => law.ShareWithBirth(span));

    /// <summary>E (U − centre)ᵖ among the mothers, at a finite duration.</summary>
    public double Moment(int power, double centre, double span)
    {
        double mothers = ShareWithBirth(span);
        double sum = 0;
        foreach (var (law, share) in classes)
        {
            double shareOfMothers = share * law.ShareWithBirth(span) / mothers;
            sum += shareOfMothers * law.Moment(power, centre, span);
        }

        return sum;
    }

    /// <summary>The density among the mothers, long after union.</summary>
    public double Density(double length) => Mean(law => law.Density(length));

    /// <summary>The density among the mothers, at a finite duration.</summary>
    public double Density(double length, double span) => Mean(law => law.Density(length, span)) / ShareWithBirth(span);
}
