namespace Birthspan;

/// <summary>The records of a domain that have a value of an outcome.</summary>
internal sealed class OutcomeSample<T>
    where T : struct, IRecord
{
    private readonly IEnumerable<Message> selection;

    /// <summary>The records with and without an outcome. Other tables may have the same list.</summary>
    private readonly List<T> offered;

    public OutcomeSample(
        Scope scope,
        string typed,
        RecordNoun noun,
        Func<List<T>> take,
        IEnumerable<Message> selection,
        WantedRecords? wanted = null
    )
    {
        Scope = scope;
        Noun = noun;
        Name = typed.Trim();
        this.selection = selection;
        Outcome = scope.OutcomeIn(option: "outcome", typed, wanted);
        RequireNumbers();

        offered = take();
        Outcomes = Outcome.TakeKnown(offered, noun.Many);
        scope.Domain.RequireRecords();
        if (Outcomes.Count == 0)
        {
            throw NoneHasIt();
        }
    }

    public Scope Scope { get; }

    public RecordNoun Noun { get; }

    /// <summary>The outcome as it was typed.</summary>
    public string Name { get; }

    public OutcomeVariable Outcome { get; }

    /// <summary>The woman and the outcome of each record.</summary>
    public List<WomansOutcome> Outcomes { get; }

    /// <summary>The records in full, in a list that is made only if it is wanted. The caller may change it.</summary>
    public List<T> Records => field ??= ListRecords();

    /// <summary>Whether the outcome is 1 or 0, for yes or no.</summary>
    public bool IsTest => Outcome.Kind == VariableKind.Test;

    public IEnumerable<Message> Methods() =>
        [.. selection, new Message("outcome", $"The outcome is {Name}, and {Noun.Many} that lack it are left out.")];

    private List<T> ListRecords()
    {
        var records = new List<T>(Outcomes.Count);
        foreach (var record in offered)
        {
            if (Outcome.IsKnown(record))
            {
                records.Add(record);
            }
        }

        return records;
    }

    /// <summary>The mean of the codes of some categories would look like a result.</summary>
    private void RequireNumbers()
    {
        if (Outcome.Kind != VariableKind.Factor)
        {
            return;
        }

        var example = Outcome.Variable.Levels is [.., var last] ? last : Level.Of(1, label: "1");
        string value = example.Number is null ? $"\"{example.Key.Code}\"" : example.Key.Code;
        var asTest = Mention.QuotedOption("outcome", $"{Name} = {value}");
        throw new UsageException(
            id: "outcome-is-categories",
            place: Mention.QuotedOption("outcome", Name),
            cause: $"this is a set of categories, and an outcome must be a quantity, or 0 or 1",
            remedy: $"Ask whether a record is in one category, like {asTest}."
        );
    }

    private SurveyDataException NoneHasIt()
    {
        Phrase missing = $"it is missing for each of the {Wording.Count(offered.Count, Noun.One, Noun.Many)} selected";
        return new SurveyDataException(
            id: "no-outcome",
            Scope.Histories.Source.Name,
            place: Mention.QuotedOption("outcome", Name),
            cause: offered.Count == 0 ? $"no {Noun.One} is selected" : missing,
            remedy: Outcome.Variable.Notes is [var note, ..]
                ? $"{note.ToString()} To ask about such a code, test for it with =."
                : (Phrase)$"See whether the survey asked it of these {Noun.Many}, or take others."
        );
    }
}
