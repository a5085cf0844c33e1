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

    /// <summary>At each cell, what A² gains once the cell is passed, and what AR and R² lose.</summary>
    private readonly Products[] changes;

    /// <summary>The same for whole strata.</summary>
    private readonly Products[] changesOfStrata;

    /// <summary>The total of the entries after each of the present ones.</summary>
    private readonly double[] later;

    private CurveVariances(double[] ofLast)
    {
        this.ofLast = ofLast;
        changes = new Products[ofLast.Length];
        changesOfStrata = new Products[ofLast.Length];
        later = new double[ofLast.Length];
    }

    /// <summary>Each point's variance; null for those that must be left to the plain way.</summary>
    public static double?[] Of(ClusterTotals tally, SampleDesign design, Linearized[] points)
    {
        int last = Array.FindLastIndex(points, point => point.Value > 0);
        if (points.Length < FewestPoints || last < 0)
        {
            return new double?[points.Length];
        }

        var curve = new CurveVariances(Tape.Current.Gradient(points[last]).ToArray());
        curve.AddStrata(tally, design);
        var ofClusters = SumsBeforeCells(curve.changes);
        var ofStrata = SumsBeforeCells(curve.changesOfStrata);
        return Array.ConvertAll(points, point => curve.VarianceOf(Tape.Current.Gradient(point), ofClusters, ofStrata));
    }

    /// <summary>The sums are k/(k − 1)·Σz² − (Σz)²/(k − 1), where Σz is the score of the whole stratum.</summary>
    private void AddStrata(ClusterTotals tally, SampleDesign design)
    {
        var ofCluster = new EntryMerger(tally.Cells);
        var ofStratum = new EntryMerger(tally.Cells);
        foreach (var (stratum, from, to) in tally.Strata(design))
        {
            var (ofClusters, ofWhole) = design.FactorsOf(stratum);
            for (int cluster = from; cluster < to; cluster++)
            {
                var entries = tally.EntriesOf(cluster);
                if (tally.IsMargin)
                {
                    ofCluster.Add(entries);
                    entries = ofCluster.Take();
                }

                Add(entries, ofClusters, changes);
                ofStratum.Add(entries);
            }

            Add(ofStratum.Take(), ofWhole, changesOfStrata);
        }
    }

    /// <summary>Notes the changes at some entries, which are in order of cell.</summary>
    private void Add(ReadOnlySpan<CellTotal> entries, double factor, Products[] into)
    {
        // Summed from the end, so that it is exactly 0 after the last.
        var after = later.AsSpan(0, entries.Length);
        double remaining = 0;
        for (int at = entries.Length - 1; at >= 0; at--)
        {
            after[at] = remaining;
            remaining += entries[at].Total;
        }

        double passed = 0;
        for (int at = 0; at < entries.Length; at++)
        {
            ref readonly var entry = ref entries[at];
            double own = ofLast[entry.Cell] * entry.Total;
            ref var change = ref into[entry.Cell];
            change.OfEarlier += factor * own * (passed + passed + own);
            change.Mixed += factor * ((passed * entry.Total) - (own * after[at]));
            change.OfLater += factor * entry.Total * (after[at] + after[at] + entry.Total);
            passed += own;
        }
    }

    /// <summary>The three sums where each cell begins. Each is added up from the end at which it is 0.</summary>
    private static Products[] SumsBeforeCells(Products[] changes)
    {
        var sums = new Products[changes.Length + 1];
        for (int cell = 0; cell < changes.Length; cell++)
        {
            sums[cell + 1].OfEarlier = sums[cell].OfEarlier + changes[cell].OfEarlier;
        }

        for (int cell = changes.Length - 1; cell >= 0; cell--)
        {
            sums[cell].Mixed = sums[cell + 1].Mixed + changes[cell].Mixed;
            sums[cell].OfLater = sums[cell + 1].OfLater + changes[cell].OfLater;
        }

        return sums;
    }

    private double? VarianceOf(ReadOnlySpan<double> derivatives, Products[] ofClusters, Products[] ofStrata)
    {
        double v = derivatives[^1];
        int cut = derivatives.LastIndexOfAnyExcept(v) + 1;
        if (MultipleOfLast(derivatives[..cut]) is not { } u)
        {
            return null;
        }

        double Squares(Products sums) => (u * u * sums.OfEarlier) + (v * v * sums.OfLater);
        double Whole(Products sums) => Squares(sums) + (2 * u * v * sums.Mixed);

        double variance = Whole(ofClusters[cut]) - Whole(ofStrata[cut]);
        double terms = Squares(ofClusters[cut]) + Squares(ofStrata[cut]);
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

    /// <summary>A², AR and R².</summary>
    private struct Products
    {
        public double OfEarlier;
        public double Mixed;
        public double OfLater;
    }
}
