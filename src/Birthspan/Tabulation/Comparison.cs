namespace Birthspan;

/// <summary>
/// A table of <c>differences</c>: for each variable alone, a measure in its groups, their differences from the first,
/// and a test.
/// </summary>
internal sealed class Comparison
{
    /// <summary>
    /// The derivatives of every group's estimate by every group's cells are held at once; this many take 32 MB.
    /// </summary>
    private const int MostDerivatives = 4_000_000;

    private readonly Scope scope;
    private readonly Tabulation tabulation;

    public Comparison(Scope scope, params KeyColumn[] leadingKeys)
    {
        this.scope = scope;
        Variables = new Tabulation(scope, defaultBy: "order").Groupings;
        tabulation = new Tabulation(scope, groupings: [])
        {
            LeadingKeys = [.. leadingKeys, new KeyColumn("variable")],
            OwnKeys = [.. Variables.Select(variable => variable.Column)],
        };
    }

    public IReadOnlyList<Grouping> Variables { get; }

    /// <summary>Has the records' tallies, if another table has just counted them by the only variable.</summary>
    public Handover? Handover { get; init; }

    /// <summary>Compares the groups of each variable by an estimator of one statistic.</summary>
    public void Add<T>(RecordSource<T> source, Estimator<T> measure, params Key[] leading)
        where T : struct, IRecord
    {
        // There is a count only where there is one variable.
        var counted = Handover?.Take(leading);
        List<T> records = [];
        if (counted is null && NeedsNoList(source, measure))
        {
            counted = CountInOnePass(source, measure);
        }
        else
        {
            // Even where the records have been counted, this enters in the ledger those that are left out.
            records = source.ToList();
        }

        foreach (var variable in Variables)
        {
            int[] shown = counted?.Shown ?? Classification.Shown(records, variable);
            RequireFewGroups(variable, shown.Length, measure.Cells);

            var differences = new Differences<T>(
                groups: [.. shown.Select(group => KeysOf(variable, variable.Groups[group]))],
                margin: KeysOf(variable, Key.All),
                variable.PlacesAmong<T>(shown),
                measure
            );
            int earlierRows = tabulation.Rows.Count;
            Key[] keys = [.. leading, new Key(variable.Column.Name)];
            if (counted is not null)
            {
                tabulation.AddCounted(counted.Parts, () => differences, keys);
            }
            else
            {
                tabulation.Add(records, differences, keys);
            }

            WarnIfFirstIsTiny(variable, tabulation.Rows.Skip(earlierRows));
        }
    }

    public ResultTable Table(string command, string title, IEnumerable<Message> methods)
    {
        if (scope.Analysis.Variance == VarianceMethod.None)
        {
            scope.Warn(MissingErrorNotes.NoTest);
        }

        var alone = new Message(
            "compared-with-first",
            $"Each variable is taken alone, and its groups are compared with the first."
        );
        var test = new Message(
            "score-test",
            $"The p-value is that of a design-based score test that they are all equal (Boos 1992).",
            Works.Boos1992
        );
        return tabulation.Table(command, name: "differences", title, [.. methods, alone, test]);
    }

    private static void RequireFewGroups(Grouping variable, int groups, int cellsInGroup)
    {
        int most = (int)Math.Sqrt(MostDerivatives / (2.0 * cellsInGroup));
        if (groups > most)
        {
            throw new UsageException(
                id: "too-many-groups-to-compare",
                place: Mention.Option("by", variable.Column.Name),
                cause: $"it has {Wording.Count(groups)} groups, and this table compares at most {Wording.Count(most)}",
                remedy: $"Cut it into classes, like {Mention.Option("by", "v012:15,25,35")}."
            );
        }
    }

    /// <summary>Whether the records are still to be made, and can be counted in their groups meanwhile.</summary>
    private bool NeedsNoList<T>(RecordSource<T> source, Estimator<T> measure)
        where T : struct, IRecord =>
        source.Held is null
        && measure.CountsByParts
        && Variables.Count == 1
        && OnePass.Suits(scope, Variables, measure.Cells);

    /// <summary>Null if no group has a row.</summary>
    private CountedGroups? CountInOnePass<T>(RecordSource<T> source, Estimator<T> measure)
        where T : struct, IRecord
    {
        var parts = OnePass.Count(scope, source, measure, Variables[0]);
        var counted = new Handover(measure.Cells, cellOf: cell => cell).InBlocks(Variables[0], parts);
        Array.ForEach(parts, part => part.Release());
        return counted;
    }

    private void WarnIfFirstIsTiny(Grouping variable, IEnumerable<ResultRow> rows)
    {
        int column = tabulation.LeadingKeys.Length + Variables.ToList().IndexOf(variable);
        var measured = rows.Where(row => !row.Is(ComparisonMeasures.PValue) && !row.Is(ComparisonMeasures.Difference));
        var sizes = measured.Select(row => (Group: row.Keys[column], Records: row.Estimate.N ?? 0)).ToList();
        sizes.RemoveAll(size => size.Records == 0);
        if (sizes.Count > 0)
        {
            Phrase remedy = $"Merge it with the next by cuts, or leave it out with {Mention.Option("where")}.";
            TinyReference.Warn(scope, variable.Column.Name, sizes[0].Group, sizes, _ => remedy);
        }
    }

    /// <summary>One variable's group, with the margin of every other.</summary>
    private Key[] KeysOf(Grouping variable, Key group) =>
        [.. Variables.Select(other => other == variable ? group : Key.All)];

    /// <summary>The test, and then each group's measure with its difference from the first that has records.</summary>
    private sealed class Differences<T>(Key[][] groups, Key[] margin, Categoriser<T> groupsOf, Estimator<T> measure)
        : InBlocks<T>(groups.Length, groupsOf, measure)
    {
        public override IEnumerable<Statistic> Estimate(Totals totals)
        {
            Statistic[] measured = [.. groups.Select((keys, group) => In(totals, group).At(keys))];
            var filled = Array.FindAll(measured, group => totals.Count(CellsOf(group)) > 0);
            double[] weights = Array.ConvertAll(measured, group => totals.Weight(CellsOf(group)));
            yield return new GroupTest(weights, Pooled: () => InAll(totals).Value)
            {
                Keys = margin,
                Parts = [.. filled.Select(CellsOf)],
                Compared = filled,
            };

            var first = filled.FirstOrDefault();
            foreach (var group in measured)
            {
                yield return group;
                if (first is not null && !ReferenceEquals(group, first))
                {
                    yield return Difference(group, first);
                }
            }
        }

        private static Range CellsOf(Statistic group) => group.Parts[0];

        private static Statistic Difference(Statistic group, Statistic first) =>
            group with
            {
                Name = ComparisonMeasures.Difference.Name,
                Value = group.Value - first.Value,
                Scale = Scale.Linear,
                Parts = [CellsOf(group), CellsOf(first)],
                Compared = [group, first],
            };
    }
}
