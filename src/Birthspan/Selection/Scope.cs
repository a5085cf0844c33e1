using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>What one table covers: its domain and groups, the records it left out, and what it must warn of.</summary>
/// <remarks>An analysis opens a scope, takes its records through it, and hands it to a tabulation.</remarks>
internal sealed class Scope
{
    /// <summary>The ledger's reason for a record whose order is in no group.</summary>
    public const string OtherOrder = "other-order";

    private readonly List<Message> warnings = [];
    private readonly List<Classifier> sources = [];
    private readonly VariableSet variables;
    private readonly Condition[] conditions;
    private readonly UnitOfAnalysis unit;
    private readonly UnitRecords ofUnit;
    private int offered;
    private int inDomain;

    /// <summary>Checks the analysis's options against its survey.</summary>
    /// <param name="analysis">The survey and the options.</param>
    /// <param name="unit">What the table counts. Orders and an interval's variables do not apply to women.</param>
    /// <param name="shape">Which interval goes with each of its records.</param>
    public Scope(Analysis analysis, UnitOfAnalysis unit, RecordShape shape = RecordShape.Usual)
    {
        if (analysis.Level is not (> 0 and < 1))
        {
            throw new UsageException(
                id: "level-outside-limits",
                place: Mention.Option("level"),
                cause: $"{Wording.Number(analysis.Level)} is not between 0 and 1",
                remedy: $"Write 95% as {Mention.Option("level", "0.95")}."
            );
        }

        this.unit = unit;
        Analysis = analysis;
        Orders = new OrderGroups(analysis.Orders, Histories);
        Precision = new Precision(Histories.Design, analysis.Variance, analysis.Level);
        LeftOut.Add(Histories.LeftOut);
        warnings.AddRange(Histories.Source.Notes);
        if (Precision.HasErrors && LoneClusters.AreMany(Histories.Design))
        {
            Warn(LoneClusters.Warning(Histories.Design));
        }

        if (Histories.Given is not null && unit == UnitOfAnalysis.Birth)
        {
            Warn("twins-unseen", $"A file of intervals shows twins only where it skips an order. Others count once.");
        }

        if (Orders.AreNamed && !SelectsOrders)
        {
            Warn(
                "orders-have-no-effect",
                $"{Mention.Option("orders")} has no effect: this table counts women, not intervals."
            );
        }

        ofUnit = new UnitRecords(Histories, unit, shape);
        variables = new VariableSet(ofUnit, analysis.Missing, new Definitions(analysis.Define), analysis.Columns);
        conditions = [.. analysis.Where.Select(typed => Condition.Of(variables, typed))];
        foreach (var condition in conditions)
        {
            Admit(condition.Classifier, condition.Notes);
        }
    }

    public Analysis Analysis { get; }

    public BirthHistories Histories => Analysis.Histories;

    public OrderGroups Orders { get; }

    /// <summary>Whether the records of some orders are left out.</summary>
    public bool SelectsOrders => Orders.AreNamed && unit != UnitOfAnalysis.Woman;

    /// <summary>Whether there is neither a domain nor a choice of orders, so that no record is restricted.</summary>
    public bool TakesAll => conditions.Length == 0 && !SelectsOrders;

    public Precision Precision { get; }

    /// <summary>Each woman's weight; null if all are 1.</summary>
    public double[]? Weights => Analysis.Weighted ? Histories.Weight : null;

    public Ledger LeftOut { get; } = new();

    /// <summary>The variable that each of the analysis's conditions tests, in their order.</summary>
    public IEnumerable<Classifier> Tested => conditions.Select(condition => condition.Classifier);

    /// <summary>The columns and derived variables on which the domain rests.</summary>
    public IEnumerable<Classifier> DomainVariables => conditions.SelectMany(condition => condition.Classifier.Sources);

    /// <summary>The warnings. They are whole only when the table has taken all its variables.</summary>
    public IReadOnlyList<Message> Notes => [.. warnings, .. variables.Warnings, .. OfLaterBirths];

    /// <summary>Whether the table is about intervals that later births may have followed or ended.</summary>
    public bool ExplainsIntervals { get; set; }

    private Message[] OfLaterBirths =>
        ExplainsIntervals && LaterBirths.Warning(Histories, sources) is { } warning ? [warning] : [];

    /// <summary>Adds a warning, once.</summary>
    public void Warn(Message warning)
    {
        if (!warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }

    public void Warn(string id, Phrase warning) => Warn(new Message(id, warning));

    /// <summary>The groups of a variable, written as in <see cref="Analysis.By"/>.</summary>
    public Grouping GroupingOf(string typed) => GroupingIn(Analysis.Each.Contains(typed) ? "each" : "by", typed);

    /// <summary>The same for a variable that was typed in another option, which a refusal then names.</summary>
    public Grouping GroupingIn(string option, string typed)
    {
        var grouping = Grouping.Parse(variables, typed, option, Orders);
        Admit(grouping.Classifier, grouping.Notes);
        if (grouping.Classifier.Name.Equals("period", StringComparison.OrdinalIgnoreCase))
        {
            CalendarWarnings.OfPeriods(this, grouping);
        }

        return grouping;
    }

    /// <summary>A variable's own values, or the groups of its cuts, to be written beside each record.</summary>
    public Classifier ValuesIn(string option, string typed)
    {
        if (Grouping.HasCuts(typed))
        {
            return GroupingIn(option, typed).AsVariable();
        }

        var classifier = variables.AsCategories(typed);
        Admit(classifier, notes: []);
        return classifier;
    }

    /// <summary>A variable as amounts. Its caller knows which levels are used, and so gives its notes.</summary>
    public Quantity QuantityOf(string name)
    {
        var quantity = variables.AsQuantity(name);
        Admit(quantity.Classifier, notes: []);
        return quantity;
    }

    /// <summary>The value of an expression for each record. Its special codes are missing.</summary>
    /// <param name="option">The option in which it was typed, for a refusal to name.</param>
    /// <param name="typed">The expression.</param>
    /// <param name="wanted">The records that the table may take, if they are only some.</param>
    public OutcomeVariable OutcomeIn(string option, string typed, WantedRecords? wanted = null)
    {
        var variable = Compiler.VariableOf(new ExpressionText(option, typed), variables, name: typed.Trim(), wanted);
        Admit(variable, notes: []);
        ExplainsIntervals |= variable.Sources.Any(DerivedVariables.IsIntervalOfBirth);
        return new OutcomeVariable(this, variable);
    }

    /// <summary>The columns and derived variables on which a variable rests.</summary>
    public IReadOnlyList<Classifier> SourcesOf(string name) => variables.AsCategories(name).Sources;

    /// <summary>The women of the domain.</summary>
    public List<Woman> Women()
    {
        var women = new List<Woman>(Histories.Women);
        CollectionsMarshal.SetCount(women, Histories.Women);
        var all = CollectionsMarshal.AsSpan(women);
        for (int woman = 0; woman < all.Length; woman++)
        {
            all[woman] = new Woman(woman);
        }

        return Restrict(women, "women");
    }

    /// <summary>Removes, and counts, the records outside the domain and those whose order is in no group.</summary>
    /// <param name="records">The records, in order of woman. The list is changed and returned.</param>
    /// <param name="noun">What the ledger calls them.</param>
    public List<T> Restrict<T>(List<T> records, string noun)
        where T : struct, IRecord
    {
        offered += records.Count;
        foreach (var condition in conditions)
        {
            Drop(records, noun, ScreenOf<T>(condition));
        }

        inDomain += records.Count;
        if (SelectsOrders)
        {
            Drop(records, noun, record => Orders.Takes(record.Order) ? null : OtherOrder);
        }

        return records;
    }

    /// <summary>Removes the records for which there is a reason, and enters each in the ledger under it.</summary>
    /// <remarks>Reasons are asked for on several threads. The list is changed and returned.</remarks>
    public List<T> Drop<T>(List<T> records, string noun, Func<T, string?> reasonOf)
    {
        Enter(noun, Sieve.Remove(records, reasonOf));
        return records;
    }

    /// <summary>The same for the records that fail a screen, which is quicker where they are millions.</summary>
    public List<T> Drop<T>(List<T> records, string noun, Screen<T> screen)
    {
        Enter(noun, Sieve.Remove(records, screen));
        return records;
    }

    /// <summary>Enters in the ledger some records that were left out.</summary>
    public void Enter(string noun, IEnumerable<(string Reason, int Count)> dropped)
    {
        foreach (var (reason, count) in dropped)
        {
            LeftOut.Add(noun, reason, count);
        }
    }

    /// <summary>Takes records that the caller will not change, so that other tables may have the same list.</summary>
    /// <remarks>
    /// A list is shared only where there is no domain. What it left out is counted again in the ledger of each table
    /// that has it.
    /// </remarks>
    /// <param name="recipe">
    /// All that decides the list but the dates: the histories too, if it reads their roles.
    /// </param>
    /// <param name="take">Makes the list. It may add to the ledger, but must give no warning.</param>
    public List<T> Shared<T>(object recipe, Func<List<T>> take)
    {
        if (!TakesAll || Analysis.Cache is not { } cache)
        {
            return take();
        }

        // The ledger has a key of its own, so that the list can be found in the cache by itself.
        var key = new ListKey(recipe, Histories.IdentityOfDates);
        if (cache.Find(key) is List<T> kept && cache.Find(new LedgerKey(key)) is Ledger leftOut)
        {
            LeftOut.Add(leftOut);
            return kept;
        }

        LedgerEntry[] before = [.. LeftOut.Entries];
        var records = take();
        cache.Keep(key, records, bytes: (long)Unsafe.SizeOf<T>() * records.Capacity);
        cache.Keep(new LedgerKey(key), LeftOut.Since(before), bytes: 0);
        return records;
    }

    /// <summary>Refuses a domain that none of the records offered was in.</summary>
    public void RequireRecords()
    {
        if (offered == 0 || inDomain > 0)
        {
            return;
        }

        var valuesPresent = conditions.SelectMany(condition => condition.ValuesPresent()).Distinct();
        throw new SurveyDataException(
            id: "empty-domain",
            Histories.Source.Name,
            place: Phrase.Join(" ", Analysis.Where.Select(typed => Mention.QuotedOption("where", typed))),
            cause: $"the domain is empty: none of the {Wording.Count(offered)} records is in it",
            remedy: $"Loosen the conditions. {string.Join(" ", valuesPresent)}"
        );
    }

    /// <summary>The domain, weights and errors, in sentences for a paper.</summary>
    public IEnumerable<Message> Methods()
    {
        if (conditions.Length > 0)
        {
            yield return new Message("domain", $"The domain is {Wording.List(Analysis.Where)}.");
        }

        if (SelectsOrders)
        {
            yield return new Message("orders-taken", $"The orders taken are {Wording.List(Analysis.Orders)}.");
        }

        foreach (var sentence in variables.Methods)
        {
            yield return sentence;
        }

        foreach (var sentence in Histories.Source.Pooling)
        {
            yield return sentence;
        }

        yield return Weights is null
            ? new Message("unweighted", $"Figures are unweighted.")
            : new Message("weighted", $"Figures are weighted.");
        if (Precision.HasErrors)
        {
            yield return Precision.Methods();
        }

        if (Precision.HasErrors && Histories.Design.LoneClusters > 0)
        {
            yield return LoneClusters.Rule(Histories.Design);
        }

        if (Histories.Source.FilesRead is { } files)
        {
            yield return files;
        }
    }

    private static Screen<T> ScreenOf<T>(Condition condition)
        where T : struct, IRecord
    {
        const int Missing = 1;
        const int Outside = 2;
        int VerdictOf(int level) => Screen.If(!condition.Passes(level), level == Variable.Missing ? Missing : Outside);

        var variable = condition.Classifier;
        int[] ofLevel = [.. Enumerable.Range(Variable.Missing, variable.Levels.Count + 1).Select(VerdictOf)];
        return new Screen<T>(["missing-in-where", "outside-where"], (records, verdicts) =>
            variable.LookUp(records, ofLevel, verdicts)
        );
    }

    /// <summary>Refuses a variable that the table's unit does not have, and otherwise passes on its notes.</summary>
    private void Admit(Classifier classifier, IReadOnlyList<Message> notes)
    {
        UnitRule.Require(Histories, classifier, unit);
        sources.AddRange(classifier.Sources);
        foreach (var note in classifier.Notes.Concat(notes))
        {
            Warn(note);
        }

        foreach (var note in classifier.Sources.Select(source => VariableNotes.Of(source, ofUnit)).OfType<Message>())
        {
            Warn(note);
        }
    }

    private sealed record ListKey(object Recipe, object Dates);

    private sealed record LedgerKey(ListKey List);
}
