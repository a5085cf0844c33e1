namespace Birthspan;

/// <summary>The unweighted records and events at some of a model's levels.</summary>
/// <remarks>Each level has a cell for its records, and after all those a cell for its events.</remarks>
internal sealed class LevelCounts<T>(Model<T> model, IReadOnlyList<(int Level, Key[] Keys)> lines, Measure? events)
    : Estimator<T>
    where T : struct, IRecord
{
    private readonly int levels = model.Terms.Levels;
    private readonly Func<T, bool>? isEvent = model.IsEvent;

    public override int Cells => 2 * levels;

    public override void Count(T record, Tally tally)
    {
        model.CountLevels(record, tally, firstCell: 0);
        if (isEvent?.Invoke(record) == true)
        {
            model.CountLevels(record, tally, firstCell: levels);
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        foreach (var (level, keys) in lines)
        {
            Statistic CountIn(Measure measure, int cell) =>
                new(measure, totals.Count(cell..(cell + 1)))
                {
                    Keys = keys,
                    Counted = level..(level + 1),
                    HasError = false,
                    Needs = Needs.Nothing,
                };

            yield return CountIn(RegressionMeasures.Records, level);
            if (events is not null && isEvent is not null)
            {
                yield return CountIn(events, levels + level);
            }
        }
    }
}
