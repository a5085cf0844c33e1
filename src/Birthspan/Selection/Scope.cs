using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>What one table covers: its domain and groups, the records that it left out, and what it must warn of.</summary>
/// <remarks>An analysis opens a scope, takes its records through it, and hands it to a <see cref="Tabulation"/>.</remarks>
internal sealed class Scope
{
    private readonly List<Message> warnings = [];
    private readonly Condition[] conditions;
    private readonly bool isOfWomen;
    private readonly UnitOfAnalysis unit;
    private int offered;
    private int inDomain;

    /// <summary>Checks the analysis's options against its survey.</summary>
    /// <param name="analysis">The survey and the options.</param>
    /// <param name="unit">What the table counts. Orders and an interval's variables do not apply to women.</param>
    public Scope(Analysis analysis, UnitOfAnalysis unit)
    {
        if (analysis.Level is not (> 0 and < 1))
        {
            throw new UsageException(
                "--level",
                $"{Wording.Number(analysis.Level)} is not between 0 and 1",
                "Write 95% as --level 0.95."
            );
        }

        this.unit = unit;
        isOfWomen = unit == UnitOfAnalysis.Woman;
        Analysis = analysis;
        Orders = new(analysis.Orders, Histories);
        Precision = new(Histories.Design, analysis.Variance, analysis.Level);
        LeftOut.Add(Histories.LeftOut);
        warnings.AddRange(Histories.Source.Notes);
        Warn(isOfWomen && Orders.AreNamed ? "--orders has no effect: this table counts women, not intervals." : null);
        conditions = [.. analysis.Where.Select(typed => new Condition(Histories, typed))];
        foreach (var condition in conditions)
        {
            Admit(condition.Classifier, condition.Warning);
        }
    }

    public Analysis Analysis { get; }

    public BirthHistories Histories => Analysis.Histories;

    public OrderGroups Orders { get; }

    public Precision Precision { get; }

    /// <summary>Each woman's weight; null if all are 1.</summary>
    public double[]? Weights => Analysis.Weighted ? Histories.Weight : null;

    public Ledger LeftOut { get; } = new();

    public IReadOnlyList<Message> Notes => warnings;

    // TRANSITIONAL
    public IReadOnlyList<string> Warnings => [.. warnings.Select(note => note.ToString())];

    /// <summary>Adds a warning, once.</summary>
    public void Warn(Message warning)
    {
        if (!warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }

    public void Warn(string id, Phrase warning) => Warn(new Message(id, warning));

    // TRANSITIONAL
    public void Warn(string? warning)
    {
        if (warning is not null)
        {
            Warn(Message.Legacy(warning));
        }
    }

    /// <summary>The groups of a variable, written as in <c>--by</c>.</summary>
    public Grouping GroupingOf(string typed)
    {
        var grouping = Grouping.Parse(Histories, typed, Orders);
        Admit(grouping.Classifier, grouping.Warning);
        return grouping;
    }

    /// <summary>The women of the domain.</summary>
    public List<Woman> Women() =>
        Restrict([.. Enumerable.Range(0, Histories.Women).Select(woman => new Woman(woman))], "women");

    /// <summary>Removes, and counts, the records outside the domain and those whose order is in no group.</summary>
    /// <param name="records">The records, in order of woman. The list is changed and returned.</param>
    /// <param name="noun">What the ledger calls them.</param>
    public List<T> Restrict<T>(List<T> records, string noun)
        where T : struct, IRecord
    {
        offered += records.Count;
        foreach (var condition in conditions)
        {
            var levelOf = condition.Classifier.LevelOf;
            Drop(records, noun, record => levelOf(record.Episode) is var level && condition.Passes(level) ? null
                : level == Variable.Missing ? "missing-in-where"
                : "outside-where");
        }

        inDomain += records.Count;
        return Orders.AreNamed && !isOfWomen
            ? Drop(records, noun, record => Orders.GroupOf(record.Order) is null ? "other-order" : null)
            : records;
    }

    /// <summary>Removes the records for which there is a reason, and enters each in the ledger under it. Reasons are asked for on several threads.</summary>
    public List<T> Drop<T>(List<T> records, string noun, Func<T, string?> reasonOf)
    {
        var blocks = Threads.InBlocks(records.Count, (first, end) =>
        {
            var all = CollectionsMarshal.AsSpan(records);
            var dropped = new List<(string Reason, int Count)>();
            int next = first;
            foreach (var record in all[first..end])
            {
                if (reasonOf(record) is { } reason)
                {
                    CountIn(dropped, reason);
                }
                else
                {
                    all[next++] = record;
                }
            }

            return (Kept: first..next, Dropped: dropped);
        });

        Buckets.Compact(records, blocks.Select(block => block.Kept));
        foreach (
            var (reason, count) in blocks
                .SelectMany(block => block.Dropped)
                .OrderBy(entry => entry.Reason, StringComparer.Ordinal)
        )
        {
            LeftOut.Add(noun, reason, count);
        }

        return records;
    }

    /// <summary>Refuses a domain that none of the records offered was in.</summary>
    public void RequireRecords()
    {
        if (offered > 0 && inDomain == 0)
        {
            throw new SurveyDataException(
                Histories.Source.Name,
                string.Join(" ", Analysis.Where.Select(typed => $"--where '{typed}'")),
                $"the domain is empty: none of the {Wording.Count(offered)} records is in it",
                $"Loosen the conditions. {string.Join(" ", conditions.Select(condition => condition.ValuesPresent()).Distinct())}"
            );
        }
    }

    /// <summary>The domain, weights and errors, in sentences for a paper.</summary>
    public string Describe()
    {
        var design = Histories.Design;
        string domain = conditions.Length == 0 ? "" : $"The domain is {Wording.List(Analysis.Where)}. ";
        string orders = Orders.AreNamed && !isOfWomen ? $"The orders taken are {Wording.List(Analysis.Orders)}. " : "";
        string weights = Weights is null ? "Figures are unweighted." : "Figures are weighted.";
        string method =
            Analysis.Variance == VarianceMethod.Jackknife ? "the stratified jackknife" : "Taylor linearisation";
        string units = design.IsClustered
            ? Wording.Count(design.Clusters, "cluster", "clusters")
            : $"{Wording.Count(design.Clusters, "woman", "women")} as clusters";
        return domain
            + orders
            + weights
            + (
                !Precision.HasErrors
                    ? ""
                    : $" Standard errors come from {method}, with {units} in {Wording.Count(design.Strata, "stratum", "strata")}; "
                        + $"{Wording.Percent(Analysis.Level)} limits use Student's t on {Wording.Count(design.DegreesOfFreedom)} degrees of freedom."
            );
    }

    /// <summary>Reasons are a few constants, so a search by reference beats a dictionary. Two copies of one add up in the ledger.</summary>
    private static void CountIn(List<(string Reason, int Count)> counts, string reason)
    {
        foreach (ref var entry in CollectionsMarshal.AsSpan(counts))
        {
            if (ReferenceEquals(entry.Reason, reason))
            {
                entry.Count++;
                return;
            }
        }

        counts.Add((reason, 1));
    }

    private void Admit(Classifier classifier, string? warning)
    {
        if (!classifier.Units.HasFlag(unit))
        {
            throw Histories
                .Variables.FirstOrDefault(variable =>
                    variable.Name.Equals(classifier.Name, StringComparison.OrdinalIgnoreCase)
                )
                ?.VariesAt
                is { } rows
                ? new UsageException(
                    $"{Histories.Source.Name}, {rows}",
                    $"{classifier.Name} differs between one woman's rows, so it describes births, and the table counts women",
                    "If it is hers, make her rows agree."
                )
                : new UsageException(
                    classifier.Name,
                    "this describes a birth or an interval, and the table counts women",
                    "Use a variable of the woman, such as residence or age."
                );
        }

        Warn(warning);
    }
}
