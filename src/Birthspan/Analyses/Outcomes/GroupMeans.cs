namespace Birthspan;

/// <summary>The mean of an outcome, which is a share if the outcome is 1 or 0.</summary>
internal abstract class OutcomeMean<T>(OutcomeVariable outcome) : MeanOf<T>
    where T : struct, IRecord
{
    protected OutcomeVariable Outcome => outcome;

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        bool isTest = outcome.Kind == VariableKind.Test;
        yield return new Statistic(
            isTest ? OutcomeMeasures.Prevalence : OutcomeMeasures.Mean,
            totals[Sum] / totals[Weight]
        )
        {
            Keys = [Key.All, Key.All],
            Counted = Weight..Sum,
            Needs = isTest ? Needs.Usual : Needs.Mean,
        };
    }
}

/// <summary>The mean of records in full.</summary>
internal sealed class MeanOfRecords<T>(OutcomeVariable outcome) : OutcomeMean<T>(outcome)
    where T : struct, IRecord
{
    protected override double AmountOf(in T record) => Outcome.ValueOf(record);
}

/// <summary>The mean of outcomes that have been looked up.</summary>
internal sealed class MeanOfOutcomes(OutcomeVariable outcome) : OutcomeMean<WomansOutcome>(outcome)
{
    protected override double AmountOf(in WomansOutcome record) => Outcome.NumberOf(record);

    protected override void AmountsOf(ReadOnlySpan<WomansOutcome> records, Span<double> amounts)
    {
        for (int at = 0; at < amounts.Length; at++)
        {
            amounts[at] = Outcome.NumberOf(records[at]);
        }
    }
}

/// <summary>Each group's share of the records and its mean, and the test that the means are alike.</summary>
/// <remarks>Each group has two cells: the weight of its records, and the weighted sum of their outcomes.</remarks>
/// <param name="variable">The variable.</param>
/// <param name="groups">The places of its groups that have records.</param>
/// <param name="mean">The outcome's mean.</param>
/// <param name="isRaoScott">Whether the test is Rao and Scott's, and not the score test.</param>
internal sealed class GroupMeans<T>(Grouping variable, int[] groups, OutcomeMean<T> mean, bool isRaoScott)
    : InBlocks<T>(groups.Length, variable.PlacesAmong<T>(groups), mean)
    where T : struct, IRecord
{
    private readonly Key name = new(variable.Column.Name);

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        int[] blocks = [.. Enumerable.Range(0, groups.Length)];
        var all = Linearized.Sum(blocks.Select(block => WeightOf(totals, block)));
        Statistic[] means = Array.ConvertAll(blocks, block =>
            In(totals, block).At(name, variable.Groups[groups[block]])
        );
        foreach (int block in blocks)
        {
            yield return new Statistic(OutcomeMeasures.Share, WeightOf(totals, block) / all)
            {
                Keys = means[block].Keys,
                MayBeCertain = groups.Length == 1,
            };
            yield return means[block];
        }

        int[] known = Array.FindAll(blocks, block => groups[block] < variable.Groups.Length - 1);
        yield return TestOf(totals, known) with
        {
            Keys = [name, Key.All],
            Counted = known is [.., int last] ? ..((2 * last) + 1) : null,
            Parts = [.. known.SelectMany(block => means[block].Parts)],
            Compared = Array.ConvertAll(known, block => means[block]),
        };
    }

    private static Linearized WeightOf(Totals totals, int block) => totals[2 * block];

    private static Linearized SumOf(Totals totals, int block) => totals[(2 * block) + 1];

    private Test TestOf(Totals totals, int[] known)
    {
        if (isRaoScott)
        {
            return new RaoScottTest(() =>
                Array.ConvertAll(known, block => (SumOf(totals, block), WeightOf(totals, block) - SumOf(totals, block)))
            );
        }

        var weights = new double[groups.Length];
        foreach (int block in known)
        {
            weights[block] = WeightOf(totals, block).Value;
        }

        Linearized TotalOf(Func<Totals, int, Linearized> part) => Linearized.Sum(known.Select(at => part(totals, at)));

        return new GroupTest(weights, Pooled: () => TotalOf(SumOf) / TotalOf(WeightOf));
    }
}
