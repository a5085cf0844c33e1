namespace Birthspan;

/// <summary>Births for each month of waiting, by age and duration: observed, and as the projection has them.</summary>
/// <remarks>
/// The fit is exact by duration alone, and by age alone. The two together show whether age acts alike at every
/// duration. Each class has a cell for its intervals, its months, its births, and its expected births.
/// </remarks>
internal sealed class HazardsByAge(LengthsSeen seen, RecentHazards hazards) : Estimator<SeenLength>
{
    private const int MonthsCell = 1;
    private const int BirthsCell = 2;
    private const int ExpectedCell = 3;
    private const int CellsInClass = 4;

    private static readonly Key[] Ages = [new("under 25"), new("25-34"), new("35+")];

    /// <summary>The place among <see cref="Ages"/> of each column of the <see cref="HazardCells"/>.</summary>
    private static readonly int[] AgeOfColumn = [0, 0, 1, 1, 2, 2, 2, 2, 2, 2];

    private static readonly Classes Durations = new([.. HazardCells.DurationStarts]);

    public override int Cells => Ages.Length * HazardCells.Durations * CellsInClass;

    public override void Count(SeenLength length, Tally tally)
    {
        int last = -1;
        var wait = seen.RecentPartOf(length);
        for (int from = wait.From; from < wait.End; )
        {
            var stay = wait.StayFrom(from);
            int first = FirstCellOf(AgeOfColumn[stay.Column], duration: stay.Row % HazardCells.Durations);
            if (first != last)
            {
                tally.Add(first);
            }

            tally.Add(first + MonthsCell, stay.Months);
            tally.Add(first + ExpectedCell, stay.Months * hazards.Rate[stay.Cell]);
            last = first;
            from += stay.Months;
        }

        if (wait.Births > 0)
        {
            tally.Add(last + BirthsCell);
        }
    }

    public override IEnumerable<Statistic> Estimate(Totals totals)
    {
        foreach (var (age, ageKey) in Ages.Index())
        {
            for (int duration = 0; duration < HazardCells.Durations; duration++)
            {
                int first = FirstCellOf(age, duration);
                var months = totals[first + MonthsCell];
                var expected = totals[first + ExpectedCell].If(hazards.IsSettled, Status.NotConverged);
                var observed = new Statistic(StraddlingMeasures.Hazard, totals[first + BirthsCell] / months)
                {
                    Needs = Needs.Mean,
                    Support = totals.Count((first + BirthsCell)..(first + BirthsCell + 1)),
                };
                var fitted = new Statistic(StraddlingMeasures.FittedHazard, expected / months) { HasError = false };
                yield return observed.Of(first..(first + 1)).At(ageKey, Durations.KeyOf(duration));
                yield return fitted.Of(first..(first + 1)).At(ageKey, Durations.KeyOf(duration));
            }
        }
    }

    private static int FirstCellOf(int age, int duration) => ((age * HazardCells.Durations) + duration) * CellsInClass;
}
