namespace Birthspan;

/// <summary>A request as a catalogue entry reads it: its table, and its options as typed values.</summary>
internal sealed class Call(Request request)
{
    private TableEntry? table;

    public Request Request => request;

    /// <summary>The table that was asked for, in the form that the request's method gives it.</summary>
    public TableEntry Table => table ??= FindTable();

    public T Get<T>(Option<T> option) => option.Read(request[option.Name]);

    /// <summary>The value of an option that this call needs, though others do not.</summary>
    public double Require(Option<double?> option) => Get(option) ?? throw Option.Missing(option);

    public bool IsGiven(RequestOption option) => request[option.Name].Count > 0;

    /// <summary>The first circumstance that keeps an option from having any effect; null if it has one.</summary>
    public Circumstance? Obstacle(RequestOption option) =>
        option.Circumstances.FirstOrDefault(circumstance => !circumstance.Holds(this));

    /// <summary>Whether the command has an option of this name, and it would have an effect here.</summary>
    public bool CanUse(string option) =>
        request.Entry.Options.Any(known => known.Name == option && Obstacle(known) is null);

    /// <summary>Refuses an option that is given together with one that says otherwise.</summary>
    /// <param name="option">The option that decides.</param>
    /// <param name="does">What it does, to follow "which".</param>
    /// <param name="others">The options that contradict it.</param>
    public void Exclude(RequestOption option, Phrase does, params RequestOption[] others)
    {
        if (IsGiven(option) && Array.Find(others, IsGiven) is { } other)
        {
            throw new UsageException(
                id: "options-conflict",
                place: Mention.Option(other.Name),
                cause: $"it cannot go with {Mention.Option(option.Name)}, which {does}",
                remedy: $"Leave out one of the two."
            );
        }
    }

    private TableEntry FindTable()
    {
        var names = request.Entry.TableChoice!.Choices;
        string name = request.Table is { } typed
            ? names[OptionText.PlaceAmong(Request.TableOption, typed, names)]
            : names[0];
        TableEntry[] forms = [.. request.Entry.Tables.Where(form => form.Name == name)];
        if (Array.Find(forms, form => form.When?.Holds(this) ?? true) is { } found)
        {
            return found;
        }

        var conditions = Phrase.List(forms.Select(form => form.When!.Description!), "or");
        throw new UsageException(
            id: "table-of-another-method",
            place: Mention.Option(Request.TableOption, name),
            cause: $"this table is given only with {conditions}",
            remedy: $"Ask for that, or for another table."
        );
    }
}
