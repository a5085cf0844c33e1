using Products = Birthspan.CurveChanges.Sums<double>;

namespace Birthspan;

/// <summary>The variances that <see cref="Linearization"/> gives, for all the points of a curve in one pass.</summary>
/// <remarks>
/// <para>
/// The plain way visits every entry for every point. But a point of a survival curve has one derivative, v, by all
/// the cells from its own month on. By an earlier cell it has u times the derivative, a, that the curve's last point
/// has. So a cluster's score is uA + vR, where A sums a times its totals before the month, and R sums its later ones.
/// </para>
/// <para>
/// The squares of the scores then need only ΣA², ΣAR and ΣR² in each month. A cluster changes those only at its own
/// entries, so the changes are noted there, and are added up at the end.
/// </para>
/// </remarks>
internal sealed class CurveVariances
{
    /// <summary>With fewer points, the plain way is as quick.</summary>
    private const int FewestPoints = 16;

    /// <summary>Derivatives that differ by less than this share are equal but for rounding.</summary>
    private const double Rounding = 1e-13;

    /// <summary>A variance under this share of its terms has lost digits, and is left to the plain way.</summary>
    private const double LeastShareOfTerms = 1e-4;

    private readonly double[] ofLast;

    /// <summary>The sums over the clusters where each month begins.</summary>
    private readonly Products[] ofClusters;

    /// <summary>The same for whole strata.</summary>
    private readonly Products[] ofStrata;

    /// <remarks>The sums are k/(k − 1)·Σz² − (Σz)²/(k − 1), where Σz is the score of the whole stratum.</remarks>
    private CurveVariances(ClusterTotals tally, SampleDesign design, double[] ofLast)
    {
        this.ofLast = ofLast;
        var (clusters, strata) = (new CurveChanges(ofLast), new CurveChanges(ofLast));
        foreach (var (stratum, from, to) in tally.Strata(design))
        {
            var (ofEach, ofWhole) = design.FactorsOf(stratum);
            for (int cluster = from; cluster < to; cluster++)
            {
                var entries = tally.EntriesOf(cluster);
                if (tally.IsMargin)
                {
                    clusters.Gather(entries);
                    clusters.EndUnit(ofEach);
                }
                else
                {
                    clusters.Add(entries, ofEach);
                }

                strata.Gather(entries);
            }

            strata.EndUnit(ofWhole);
        }

        ofClusters = clusters.BeforeMonths();
        ofStrata = strata.BeforeMonths();
    }

    /// <summary>Each point's variance; null for those that must be left to the plain way.</summary>
    public static double?[] Of(ClusterTotals tally, SampleDesign design, Linearized[] points)
    {
        int last = Array.FindLastIndex(points, point => point.Value > 0);
        if (points.Length < FewestPoints || last < 0)
        {
            return new double?[points.Length];
        }

        var curve = new CurveVariances(tally, design, Tape.Current.Gradient(points[last]).ToArray());
        return Array.ConvertAll(points, point => curve.VarianceOf(Tape.Current.Gradient(point)));
    }

    private double? VarianceOf(ReadOnlySpan<double> derivatives)
    {
        double v = derivatives[^1];
        int month = CurveChanges.MonthsOf(cells: derivatives.LastIndexOfAnyExcept(v) + 1);
        int cut = CurveChanges.CellsOfMonth * month;
        if (MultipleOfLast(derivatives[..cut]) is not { } u)
        {
            return null;
        }

        double Squares(Products sums) => (u * u * sums.OfEarlier) + (v * v * sums.OfLater);
        double Whole(Products sums) => Squares(sums) + (2 * u * v * sums.Mixed);

        double variance = Whole(ofClusters[month]) - Whole(ofStrata[month]);
        double terms = Squares(ofClusters[month]) + Squares(ofStrata[month]);
        return variance >= LeastShareOfTerms * terms ? variance : null;
    }

    /// <summary>The number by which the last point's first derivatives give these; null if there is none.</summary>
    private double? MultipleOfLast(ReadOnlySpan<double> derivatives)
    {
        int largest = 0;
        for (int cell = 0; cell < derivatives.Length; cell++)
        {
            largest = Math.Abs(derivatives[cell]) > Math.Abs(derivatives[largest]) ? cell : largest;
        }

        double multiple = derivatives.IsEmpty ? 0 : derivatives[largest] / ofLast[largest];
        for (int cell = 0; cell < derivatives.Length; cell++)
        {
            double gap = Math.Abs(derivatives[cell] - (multiple * ofLast[cell]));
            if (!(gap <= Rounding * Math.Abs(derivatives[largest])))
            {
                return null;
            }
        }

        return multiple;
    }
}
