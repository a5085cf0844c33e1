namespace Birthspan;

/// <summary>The records of a domain that have a value of an outcome.</summary>
internal sealed class OutcomeSample<T>
    where T : struct, IRecord
{
    private readonly IEnumerable<Message> selection;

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

        var offered = take();
        int count = offered.Count;
        Records = Outcome.KeepKnown(offered, noun.Many);
        scope.Domain.RequireRecords();
        if (Records.Count == 0)
        {
            throw NoneHasIt(count);
        }
    }

    public Scope Scope { get; }

    public RecordNoun Noun { get; }

    /// <summary>The outcome as it was typed.</summary>
    public string Name { get; }

    public OutcomeVariable Outcome { get; }

    public List<T> Records { get; }

    /// <summary>Whether the outcome is 1 or 0, for yes or no.</summary>
    public bool IsTest => Outcome.Kind == VariableKind.Test;

    public IEnumerable<Message> Methods() =>
        [.. selection, new Message("outcome", $"The outcome is {Name}, and {Noun.Many} that lack it are left out.")];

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

    private SurveyDataException NoneHasIt(int offered)
    {
        Phrase missing = $"it is missing for each of the {Wording.Count(offered, Noun.One, Noun.Many)} selected";
        return new SurveyDataException(
            id: "no-outcome",
            Scope.Histories.Source.Name,
            place: Mention.QuotedOption("outcome", Name),
            cause: offered == 0 ? $"no {Noun.One} is selected" : missing,
            remedy: Outcome.Variable.Notes is [var note, ..]
                ? $"{note.ToString()} To ask about such a code, test for it with =."
                : (Phrase)$"See whether the survey asked it of these {Noun.Many}, or take others."
        );
    }
}
