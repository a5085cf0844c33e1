namespace Birthspan;

/// <summary>A table of <c>differences</c>: for each variable alone, a measure in its groups, their differences from the first, and a test.</summary>
internal sealed class Comparison
{
    /// <summary>The derivatives of every group's estimate by every group's cells are held at once; this many take 32 MB.</summary>
    private const int MostDerivatives = 4_000_000;

    private readonly Scope scope;
    private readonly IReadOnlyList<Grouping> variables;
    private readonly Tabulation tabulation;

    public Comparison(Scope scope, params KeyColumn[] leadingKeys)
    {
        this.scope = scope;
        variables = new Tabulation(scope, "order").Groupings;
        tabulation = new(scope, groupings: [])
        {
            LeadingKeys = [.. leadingKeys, new("variable")],
            OwnKeys = [.. variables.Select(variable => variable.Column)],
        };
    }

    /// <summary>Compares the groups of each variable by an estimator of one statistic.</summary>
    public void Add<T>(List<T> records, Estimator<T> measure, params Key[] leading)
        where T : struct, IRecord
    {
        int most = (int)Math.Sqrt(MostDerivatives / (2.0 * measure.Cells));
        foreach (var variable in variables)
        {
            Key[] shown = Partition.Classify(records, variable).Keys;
            if (shown.Length > most)
            {
                throw new UsageException(
                    $"--by {variable.Column.Name}",
                    $"it has {Wording.Count(shown.Length)} groups, and this table compares at most {Wording.Count(most)}",
                    "Cut it into classes, like --by v012:15,25,35."
                );
            }

            int[] placeOf = [.. variable.Groups.Select(group => Array.IndexOf(shown, group))];
            Key[] KeysOf(Key group) => [.. variables.Select(other => other == variable ? group : Key.All)];
            var differences = new Differences<T>(
                [.. shown.Select(KeysOf)],
                KeysOf(Key.All),
                record => placeOf[variable.GroupOf(ref record)],
                measure
            );
            tabulation.Add(records, differences, [.. leading, new(variable.Column.Name)]);
        }
    }

    public ResultTable Table(string command, string title, IEnumerable<Message> methods)
    {
        if (scope.Analysis.Variance == VarianceMethod.None)
        {
            scope.Warn("no-test-without-variance", $"With {Mention.Option("variance", "none")} there is no test.");
        }

        var alone = new Message(
            "compared-with-first",
            $"Each variable is taken alone, and its groups are compared with the first."
        );
        var test = new Message(
            "adjusted-wald-test",
            $"The p-value is that of an adjusted Wald test that they are all equal (Korn and Graubard 1990), "
                + $"leaving out any group that lies in one cluster.",
            Works.KornAndGraubard1990
        );
        return tabulation.Table(command, name: "differences", title, [.. methods, alone, test]);
    }

    // TRANSITIONAL
    public ResultTable Table(string command, string title, string methods) =>
        Table(command, title, Wording.Sentences(methods).Select(Message.Legacy));

    private sealed class Differences<T>(Key[][] groups, Key[] margin, Func<T, int> groupOf, Estimator<T> measure)
        : InBlocks<T>(groups.Length, groupOf, measure)
    {
        public override IEnumerable<Statistic> Estimate(Totals totals)
        {
            Statistic[] measured = [.. groups.Select((keys, group) => In(totals, group).At(keys))];
            var filled = Array.FindAll(measured, group => totals.Count(group.Parts[0]) > 0);
            var tested = Array.FindAll(filled, group => totals.SpansClusters(group.Parts[0]));
            yield return new EqualityTest([.. tested.Select(group => group.Value)])
            {
                Keys = margin,
                Parts = [.. tested.Select(group => group.Parts[0])],
            };
            foreach (var group in measured)
            {
                yield return group;
                if (filled is [var first, ..] && !ReferenceEquals(group, first))
                {
                    yield return group with
                    {
                        Name = "difference",
                        Value = group.Value - first.Value,
                        Scale = Scale.Linear,
                        Parts = [group.Parts[0], first.Parts[0]],
                        Support = Math.Min(group.Support, first.Support),
                    };
                }
            }
        }
    }
}
