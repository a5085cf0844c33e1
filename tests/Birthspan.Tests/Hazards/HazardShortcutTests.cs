namespace Birthspan.Tests;

/// <summary>Each tuned step of a hazard model, against the plain way.</summary>
public class HazardShortcutTests
{
    private static readonly Group Everyone = new(Keys: [], Members: null);

    [Theory]
    [InlineData("residence order age-at-start")]
    [InlineData("residence order age-at-start calendar-year:2010")]
    [InlineData("residence*months:0,12,24,48 calendar-year:2005,2010,2015")]
    public void Counting_the_levels_of_many_records_at_once_is_counting_each(string covariates)
    {
        var (_, model, stretches) = Fitted(covariates);
        int levels = model.Terms.Levels;
        var together = new Tally(levels, groups: 1, stretches.Length, clusters: 1);
        var each = new Tally(levels, groups: 1, stretches.Length, clusters: 1);

        together.NextAlike(recordCluster: 0, weight: 1.5, group: 0, stretches.Length);
        model.Design.CountLevels(stretches, together, firstCell: 0);
        foreach (var stretch in stretches)
        {
            each.Next(recordCluster: 0, weight: 1.5);
            model.Design.CountLevels(stretch.Row, each, firstCell: 0);
        }

        Assert.True(stretches.Length > 2 * byte.MaxValue);
        Assert.Equal(CountsIn(each), CountsIn(together));
    }

    [Theory]
    [InlineData("residence order calendar-year:2010")]
    [InlineData("z*residence")]
    [InlineData("residence*months:0,12,24,48 calendar-year:2005,2010,2015")]
    public void Sums_by_level_are_multiples_of_the_rows(string covariates)
    {
        var (_, model, stretches) = Fitted(covariates);
        var design = model.Testing(term: 0).Design;
        stretches = [.. stretches.Select((stretch, at) => stretch with { Row = at % model.Patterns.Count })];
        double[] amounts = [.. stretches.Select(stretch => stretch.Weight * stretch.Exit)];
        var expected = new double[design.Terms.Count];
        foreach (var (stretch, amount) in stretches.Zip(amounts))
        {
            foreach (var entry in design.Row(stretch.Row, new Entry[design.Width]))
            {
                expected[entry.Term] += amount * entry.Value;
            }
        }

        var ofLevel = new double[design.LevelSums];
        var ofTerm = new double[design.Terms.Count];
        design.AddToLevels(stretches, amounts, ofLevel);
        design.AddToTerms(ofLevel, ofTerm);

        Assert.Equal(expected, ofTerm, (a, b) => Math.Abs(a - b) < 1e-8);
    }

    [Fact]
    public void The_grid_and_the_sort_both_give_the_total_weight_of_each_row_and_exit()
    {
        var (regression, model, stretches) = Fitted("residence order calendar-year:2010");
        var weights = new FitWeights(regression.Scope, replicate: null);
        GroupStretches<Spell> All() => new(model, regression.Fits.Records, Everyone, weights);
        var expected = stretches
            .GroupBy(stretch => (stretch.Row, stretch.Exit), stretch => stretch.Weight)
            .Select(cell => new Stretch(cell.Key.Row, cell.Key.Exit, cell.Sum()))
            .Where(cell => cell.Weight != 0)
            .ToHashSet();
        var ofExit = new ExitTotal[Exit.CountIn(model.Design.Months)];

        Assert.Equal(expected, CellsIn(ExitCells.ByGrid(model.Design.Rows, All(), ofExit)));
        Assert.Equal(expected, CellsIn(ExitCells.BySorting(model.Design.Rows, All(), ofExit)));

        HashSet<Stretch> CellsIn((int[] Starts, ExitCell[] Cells) table) =>
            [
                .. from row in Enumerable.Range(0, model.Design.Rows)
                from cell in table.Cells[table.Starts[row]..table.Starts[row + 1]]
                select new Stretch(row, cell.Exit, cell.Weight),
            ];
    }

    [Fact]
    public void A_pattern_knows_how_many_records_it_has_in_a_model_and_in_its_parts()
    {
        var (regression, model, _) = Fitted("order residence age-at-start z");
        var part = (WaitModel<Spell>)model.With(regression.Fits.Formula.EachAlone()[0]);

        foreach (var patterns in new[] { model.Patterns, part.Patterns })
        {
            var counted = regression.Fits.Records.CountBy(patterns.Of).OrderBy(count => count.Key);
            Assert.Equal(counted.Select(count => count.Value), patterns.Sizes);
        }
    }

    private static (double Total, RecordCount Records)[] CountsIn(Tally tally)
    {
        tally.Finish();
        var cells = new CellCount[tally.Cells];
        tally.AddTo(cells, group: 0);
        return [.. cells.Append(tally.RecordsOf(group: 0)).Select(cell => (cell.Total, cell.Records))];
    }

    private static (HazardRegression, WaitModel<Spell>, Stretch[]) Fitted(string covariates)
    {
        var women = Enumerable
            .Range(0, 300)
            .Select(at => new Woman(200 - (at % 37), 150 - (at % 53), at % 90) { X = at % 3, Z = at % 11 });
        var options = new HazardOptions { Covariates = covariates.Split(' ') };
        var regression = new HazardRegression(Woman.Survey([.. women]), options, needsTerms: true);
        var model = regression.Model;
        var stretches = regression.Fits.Records.SelectMany(spell =>
            model.StretchesOf(spell, new Stretch[model.Design.MostStretches]).ToArray()
        );
        return (regression, model, [.. stretches]);
    }
}
