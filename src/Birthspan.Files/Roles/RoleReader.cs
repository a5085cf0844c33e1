using System.Collections.Concurrent;

namespace Birthspan.Files;

/// <summary>What came of reading one source.</summary>
/// <param name="Values">Null if it gave none.</param>
/// <param name="Fault">Why the next source should be tried, such as "is empty"; null if this one will do.</param>
internal readonly record struct Attempt<T>(T? Values, string? Fault)
    where T : class;

/// <summary>Reads roles from a table: takes each one's first source that holds anything, and notes why.</summary>
/// <remarks>Threads may read different roles at once.</remarks>
internal sealed class RoleReader(Table table, IReadOnlyDictionary<string, Source[]> roles, Layout layout)
{
    public const string IsEmpty = "is empty";

    private const int Thousand = 1000;

    private readonly ConcurrentDictionary<string, (Source? Source, RoleChoice Choice)> choices = new();
    private readonly ConcurrentQueue<(string Role, Message Note)> notes = new();

    public Table Table => table;

    public Layout Layout => layout;

    public IReadOnlyDictionary<string, Source[]> Roles => roles;

    /// <summary>In an order that does not depend on the threads.</summary>
    public IEnumerable<Message> Notes =>
        notes.OrderBy(entry => entry.Role, StringComparer.Ordinal).Select(entry => entry.Note);

    /// <summary>The source that was taken for a role; null if none was.</summary>
    public Source? SourceOf(string role) => choices.GetValueOrDefault(role).Source;

    /// <summary>Null if the role has not been looked for.</summary>
    public RoleChoice? ChoiceOf(string role) => choices.GetValueOrDefault(role).Choice;

    public void Warn(string role, string id, Phrase words) => notes.Enqueue((role, new Message(id, words)));

    /// <summary>The values of the first source that has no fault.</summary>
    /// <param name="role">The name under which the choice is noted.</param>
    /// <param name="read">Reads one source from its columns.</param>
    /// <param name="takesAny">Whether, if all have a fault, the first that gave values is taken.</param>
    /// <param name="sources">The sources to try; null for the role's own.</param>
    public T? Choose<T>(
        string role,
        Func<Source, Column[], Attempt<T>> read,
        bool takesAny = false,
        Source[]? sources = null
    )
        where T : class
    {
        sources ??= roles.GetValueOrDefault(role) ?? [];
        var passedOver = new List<Phrase>();
        (T Values, Source Source, string Name)? fallback = null;
        foreach (var source in sources)
        {
            if (table.ColumnsOf(source) is not { } columns)
            {
                passedOver.Add($"{source} is not in the file");
                continue;
            }

            RefuseRenumbered(role, source, columns);
            string name = NameInFile(source, columns);
            bool isSkipped = !takesAny && columns.Any(column => column.IsEmpty);
            var (values, fault) = isSkipped ? new Attempt<T>(Values: null, IsEmpty) : read(source, columns);
            if (fault is null)
            {
                choices[role] = (source, new RoleChoice(role, name, WhyTaken(role, passedOver)));
                return values;
            }

            passedOver.Add($"{name} {fault}");
            if (takesAny && values is not null)
            {
                fallback ??= (values, source, name);
            }
        }

        var reason = WhyNoneIsGood(role, passedOver);
        choices[role] = (fallback?.Source, new RoleChoice(role, fallback?.Name, reason));
        if (fallback is null)
        {
            WarnIfMissed(role, sources, reason);
        }

        return fallback?.Values;
    }

    public WomanIds? Ids(bool isRequired) => Choose(RoleNames.WomanId, ReadIds, takesAny: isRequired);

    /// <summary>Says so if a column's marks could be read in two ways, and one was guessed.</summary>
    public void WarnOfGuess(string role, Column column, NumberStyle style)
    {
        if (style.Guessed is { } cell)
        {
            var read = style.Read(cell);
            string mark = Math.Abs(read.Number) < Thousand ? "a decimal mark" : "a thousands separator";
            var example = Phrase.OfRecord($", such as {cell.Quoted()}: it is read as {read}");
            Warn(
                role,
                id: "decimal-mark-guessed",
                $"In {column.Info.Name}, the numbers could have a decimal mark or a thousands separator{example}. "
                    + $"All are taken to have {mark}."
            );
        }
    }

    private Attempt<WomanIds> ReadIds(Source source, Column[] columns)
    {
        foreach (var column in columns)
        {
            RoundedCodes.Warn(this, RoleNames.WomanId, column);
        }

        return new Attempt<WomanIds>(
            new WomanIds(columns),
            Fault: columns.Any(column => column.IsEmpty) ? IsEmpty : null
        );
    }

    /// <summary>A source, with its columns spelt as the file spells them.</summary>
    private static string NameInFile(Source source, Column[] columns)
    {
        var spelt = source with { Columns = Array.ConvertAll(columns, column => column.Info.Name) };
        return spelt.ToString();
    }

    private void RefuseRenumbered(string role, Source source, Column[] columns)
    {
        bool codesHaveMeaning = roles.ContainsKey(role) && !RoleNames.IsGrouping(role) && !source.IsYearAndMonth;
        if (codesHaveMeaning)
        {
            Renumbering.Refuse(table.File, columns[0], source, areCodesKnown: layout.IsBuiltIn);
        }
    }

    private Phrase WhyTaken(string role, List<Phrase> passedOver)
    {
        if (layout.Mapped.Contains(role))
        {
            return $"named by {Mention.Option("map")}";
        }

        return passedOver.Count == 0 ? $"the layout's first choice" : Phrase.Join("; ", passedOver);
    }

    private Phrase WhyNoneIsGood(string role, List<Phrase> passedOver)
    {
        if (passedOver.Count > 0)
        {
            return Phrase.Join("; ", passedOver);
        }

        if (layout.Mapped.Contains(role))
        {
            return $"dropped by {Mention.Option("map")}";
        }

        return $"the layout has no column for it";
    }

    /// <summary>A built-in layout lists columns that many files lack, but a user expects those she names.</summary>
    private void WarnIfMissed(string role, Source[] sources, Phrase reason)
    {
        bool isNamedByUser = layout.Mapped.Contains(role) || !layout.IsBuiltIn;
        bool isExplained = notes.Any(entry => entry.Role == role);
        if (sources.Length == 0 || !roles.ContainsKey(role) || !isNamedByUser || isExplained)
        {
            return;
        }

        var header = table.Header;
        string suggestion = header.HasAny(sources) ? "" : Wording.Suggest(sources[0].Columns[0], header.Names);
        string ending = $" {suggestion}".TrimEnd();
        Warn(role, id: "role-not-used", $"The role {role} is not used: {reason}.{ending}");
    }
}
