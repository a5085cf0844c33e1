namespace Birthspan;

/// <summary>A question as plain data: a command, a table and options. It holds no survey, and never changes.</summary>
/// <example>
/// <code>
/// var request = new Request("lifetable").WithTable("survival").With("by", "education").With("started-within", 120);
/// ResultTable curves = survey.Run(request);
/// </code>
/// </example>
public sealed class Request : IEquatable<Request>
{
    /// <summary>Among the options, the one that names the table.</summary>
    internal const string TableOption = "table";

    /// <summary>What a flag holds when it is on.</summary>
    internal const string On = "true";

    private readonly Dictionary<string, IReadOnlyList<string>> given;

    /// <summary>A request for a command's default table, with every option at its default.</summary>
    /// <exception cref="UsageException">The catalogue has no such command.</exception>
    public Request(string command)
        : this(Catalogue.Find(command), given: []) { }

    private Request(CatalogueEntry entry, Dictionary<string, IReadOnlyList<string>> given)
    {
        Entry = entry;
        this.given = given;
    }

    /// <summary>The command, such as <c>lifetable</c> or <c>model open</c>.</summary>
    public string Command => Entry.Name;

    /// <summary>The table that was asked for; null for the command's default.</summary>
    public string? Table => this[TableOption] is [var name] ? name : null;

    internal CatalogueEntry Entry { get; }

    /// <summary>The options that are given, in the catalogue's order.</summary>
    internal IEnumerable<RequestOption> Given => Entry.Options.Where(option => given.ContainsKey(option.Name));

    /// <summary>
    /// The values of an option as text: none if it is not given, and <c>true</c> for a flag that is on.
    /// </summary>
    public IReadOnlyList<string> this[string option] =>
        given.GetValueOrDefault(CatalogueEntry.NameOfOption(option), []);

    /// <summary>Reads the JSON that <see cref="ToJson"/> writes.</summary>
    /// <exception cref="UsageException">The text is not a request.</exception>
    public static Request FromJson(string json) => RequestJson.Read(json);

    /// <summary>Reads the words that <see cref="ToArguments"/> gives.</summary>
    /// <exception cref="UsageException">The words are not a request.</exception>
    public static Request FromArguments(IReadOnlyList<string> words) => RequestArguments.Read(words);

    /// <summary>The same request for another table.</summary>
    public Request WithTable(string table) => With(TableOption, table);

    /// <summary>
    /// The request for the table that a reader should see. A regression's coefficients give way to its crude and
    /// adjusted ratios, side by side. Any other request stays as it is.
    /// </summary>
    /// <remarks>A jackknife keeps its table, since it would refit every crude model for each cluster.</remarks>
    /// <exception cref="UsageException">The request names no table of its command.</exception>
    public Request ForPeople()
    {
        if (Entry.Tables.Count == 0)
        {
            return this;
        }

        var call = new Call(this);
        bool isQuick =
            Entry.Input != CommandInput.Survey || call.Get(AnalysisOptions.Variance) != VarianceMethod.Jackknife;
        return isQuick && call.Table.ForPeople is { } table ? WithTable(table) : this;
    }

    /// <summary>The same request with an option set, in place of any earlier value. A flag takes no value.</summary>
    /// <param name="option">Its name, such as <c>started-within</c>.</param>
    /// <param name="values">Its values. A list may be given item by item, or with commas between.</param>
    /// <exception cref="UsageException">The command has no such option, or it does not take so many values.</exception>
    public Request With(string option, params IReadOnlyList<string> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        if (values.Any(value => value is null))
        {
            throw new ArgumentNullException(nameof(values), "A value is null. Without gives an option its default.");
        }

        var known = Entry.OptionNamed(option);
        bool isFlag = known.Kind == OptionKind.Flag;
        if (isFlag && values.Count > 0)
        {
            throw new UsageException(
                id: "flag-with-value",
                place: Mention.Option(known.Name),
                cause: $"it takes no value",
                remedy: known.Help
            );
        }

        if (!isFlag && values.Count == 0)
        {
            throw Option.LacksValue(known);
        }

        return WithItems(known.Name, isFlag ? [On] : OptionText.ToItems(known, values));
    }

    /// <summary>The same request with an option set to a number.</summary>
    public Request With(string option, double value) => With(option, Wording.Number(value));

    /// <summary>The same request with an option back at its default.</summary>
    public Request Without(string option) => WithItems(Entry.OptionNamed(option).Name, []);

    /// <summary>The request as one JSON object, with the version of its format.</summary>
    public string ToJson() => RequestJson.Write(this);

    /// <summary>The words of the request on a command line, with no survey and no quotes.</summary>
    public IReadOnlyList<string> ToArguments() => [.. Command.Split(' '), .. RequestArguments.OptionsOf(this)];

    /// <summary>The whole command, in one form that sh, cmd.exe and PowerShell all read.</summary>
    /// <param name="survey">The words that name the survey, with any options for reading it.</param>
    public string ToCommandLine(params IEnumerable<string> survey) => RequestArguments.CommandLine(this, survey);

    /// <summary>Whether two requests give the same command the same options.</summary>
    public bool Equals(Request? other) =>
        other is not null
        && Command == other.Command
        && given.Count == other.given.Count
        && given.All(option => option.Value.SequenceEqual(other[option.Key]));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Request);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    /// <summary>The request as a command line, with no survey.</summary>
    public override string ToString() => ToCommandLine();

    /// <summary>Sets an option to items that are already apart. With none, it is not given.</summary>
    internal Request WithItems(string option, IReadOnlyList<string> items)
    {
        var changed = new Dictionary<string, IReadOnlyList<string>>(given) { [option] = items };
        if (items.Count == 0)
        {
            changed.Remove(option);
        }

        return new Request(Entry, changed);
    }
}
