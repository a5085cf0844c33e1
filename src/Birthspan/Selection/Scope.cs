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
    private readonly UnitOfAnalysis unit;
    private readonly UnitRecords ofUnit;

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
        Domain = new Domain(analysis, variables);
        foreach (var condition in Domain.Conditions)
        {
            Admit(condition.Classifier, condition.Notes);
        }
    }

    public Analysis Analysis { get; }

    public BirthHistories Histories => Analysis.Histories;

    public Domain Domain { get; }

    public OrderGroups Orders { get; }

    /// <summary>Whether the records of some orders are left out.</summary>
    public bool SelectsOrders => Orders.AreNamed && unit != UnitOfAnalysis.Woman;

    /// <summary>Whether there is neither a domain nor a choice of orders, so that no record is restricted.</summary>
    public bool TakesAll => Domain.Conditions.Count == 0 && !SelectsOrders;

    public Precision Precision { get; }

    /// <summary>Each woman's weight; null if all are 1.</summary>
    public double[]? Weights => Analysis.Weighted ? Histories.Weight : null;

    public Ledger LeftOut { get; } = new();

    /// <summary>The warnings. They are whole only when the table has taken all its variables.</summary>
    public IReadOnlyList<Message> Notes => [.. warnings, .. variables.Warnings, .. OfLaterBirths];

    /// <summary>How the user's own variables were defined, and which codes were set aside.</summary>
    public IEnumerable<Message> MethodsOfVariables => variables.Methods;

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
        if (grouping.Classifier.RestsOn("period"))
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
    public List<Woman> Women() => SourceOfWomen().ToList();

    /// <summary>The same, for one pass.</summary>
    public RecordSource<Woman> SourceOfWomen() =>
        Restrict(new MadeRecords<Woman>(Histories.Women, mostOfWoman: 1, WriteWomen), "women");

    /// <summary>Removes, and counts, the records outside the domain and those whose order is in no group.</summary>
    /// <param name="records">The records, in order of woman. The list is changed and returned.</param>
    /// <param name="noun">What the ledger calls them.</param>
    public List<T> Restrict<T>(List<T> records, string noun)
        where T : struct, IRecord => Restrict(new HeldRecords<T>(records), noun).ToList();

    /// <summary>The same for records that may not have been made yet. Then they are counted as they are.</summary>
    public RecordSource<T> Restrict<T>(RecordSource<T> records, string noun)
        where T : struct, IRecord
    {
        records = Domain.Restrict(records, screened => Enter(noun, screened.Failures));
        return SelectsOrders ? Drop(records, noun, ScreenOfOrders<T>()) : records;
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

    /// <summary>The same for records that may not have been made yet.</summary>
    public RecordSource<T> Drop<T>(RecordSource<T> records, string noun, Screen<T> screen)
        where T : struct, IRecord => records.Passing(screen, screened => Enter(noun, screened.Failures));

    /// <summary>Enters in the ledger some records that were left out.</summary>
    public void Enter(string noun, IEnumerable<(string Reason, int Count)> dropped)
    {
        foreach (var (reason, count) in dropped)
        {
            LeftOut.Add(noun, reason, count);
        }
    }

    private static int WriteWomen(Range women, Span<Woman> into)
    {
        int count = women.End.Value - women.Start.Value;
        Buckets.Number(from: women.Start.Value, MemoryMarshal.Cast<Woman, int>(into[..count]));
        return count;
    }

    private Screen<T> ScreenOfOrders<T>()
        where T : struct, IRecord
    {
        int[] ofOrder =
        [
            .. Enumerable.Range(0, Screening.MostBirths + 1).Select(order => Screen.If(!Orders.Takes(order), 1)),
        ];
        return new Screen<T>([OtherOrder], (records, verdicts) =>
        {
            for (int at = 0; at < records.Length; at++)
            {
                verdicts[at] = ofOrder[records[at].Order];
            }
        });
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
}
