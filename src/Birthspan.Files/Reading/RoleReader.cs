using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Birthspan.Files;

/// <summary>Reads roles from a table: takes each one's first source that holds anything, and notes why. Threads may read different roles at once.</summary>
internal sealed partial class RoleReader(Table table, IReadOnlyDictionary<string, Source[]> roles, Layout layout)
{
    private readonly ConcurrentDictionary<string, (Source? Source, RoleChoice Choice)> choices = new();
    private readonly ConcurrentQueue<(string Role, string Text)> warnings = new();

    public Table Table => table;

    public IReadOnlyDictionary<string, Source[]> Roles => roles;

    /// <summary>In an order that does not depend on the threads.</summary>
    public IEnumerable<string> Warnings =>
        warnings.OrderBy(warning => warning.Role, StringComparer.Ordinal).Select(warning => warning.Text);

    public Source? SourceOf(string role) => choices.GetValueOrDefault(role).Source;

    public RoleChoice? ChoiceOf(string role) => choices.GetValueOrDefault(role).Choice;

    public void Warn(string role, string text) => warnings.Enqueue((role, text));

    /// <summary>The first source's values that have no fault; or, if all have one and <paramref name="takesAny"/>, the first that there are.</summary>
    public T? Choose<T>(
        string role,
        Func<Source, Column[], (T? Values, string? Fault)> read,
        bool takesAny = false,
        Source[]? sources = null
    )
        where T : class
    {
        sources ??= roles.GetValueOrDefault(role) ?? [];
        bool isMapped = layout.Mapped.Contains(role);
        var passed = new List<string>();
        (T Values, Source Source, string Name)? fallback = null;
        foreach (var source in sources)
        {
            if (table.ColumnsOf(source) is not { } columns)
            {
                passed.Add($"{source} is not in the file");
                continue;
            }

            if (roles.ContainsKey(role) && !RoleNames.IsGrouping(role) && !source.IsYearAndMonth)
            {
                Renumbering.Refuse(table.File, columns[0], source, layout.IsBuiltIn);
            }

            string name = (source with { Columns = Array.ConvertAll(columns, column => column.Info.Name) }).ToString();
            var (values, fault) =
                !takesAny && columns.Any(column => column.IsEmpty) ? (null, "is empty") : read(source, columns);
            if (fault is null)
            {
                choices[role] = (
                    source,
                    new(
                        role,
                        name,
                        isMapped ? "named by --map"
                            : passed.Count == 0 ? "the layout's first choice"
                            : string.Join("; ", passed)
                    )
                );
                return values;
            }

            passed.Add($"{name} {fault}");
            fallback ??= takesAny && values is not null ? (values, source, name) : null;
        }

        string reason =
            passed.Count > 0 ? string.Join("; ", passed)
            : isMapped ? "dropped by --map"
            : "the layout has no column for it";
        choices[role] = (fallback?.Source, new(role, fallback?.Name, reason));
        if (
            fallback is null
            && sources.Length > 0
            && roles.ContainsKey(role)
            && (isMapped || !layout.IsBuiltIn)
            && warnings.All(warning => warning.Role != role)
        )
        {
            Warn(
                role,
                $"The role {role} is not used: {reason}. {(table.Header.HasAny(sources) ? "" : Wording.Suggest(sources[0].Columns[0], table.Header.Names))}".TrimEnd()
            );
        }

        return fallback?.Values;
    }

    public WomanIds? Ids(bool isRequired) =>
        Choose<WomanIds>(
            RoleNames.WomanId,
            (_, columns) => (new(columns), columns.Any(column => column.IsEmpty) ? "is empty" : null),
            isRequired
        );

    /// <summary>A role of small whole numbers. Other text in its column drops it, unless it decides which rows count.</summary>
    public short[]? Codes(string role) => Choose<short[]>(role, (source, columns) =>
        {
            var style = NumberStyle.Of(columns[0], table.HasDecimalCommas);
            Cell? strange = null;
            bool hasValue = false;
            short[] values = columns[0]
                .Map(cell =>
                {
                    // Where the layout gives no codes, a label such as 1 "female" knows better than our convention.
                    string? label = source is { Yes: null, Codes: [], Missing: [] }
                        ? columns[0].Labels?.GetValueOrDefault(cell)
                        : null;
                    short? value = (
                        label is [_, ..] && char.IsLetter(label[0])
                            ? Coding.ValueOf(role, source, Cell.Of(label))
                            : null
                    ) ?? Coding.ValueOf(role, source, style.Read(cell));
                    strange ??= value is null ? cell : null;
                    hasValue |= value != RoleValue.Unknown;
                    return value ?? RoleValue.Unknown;
                });
            if (strange is not { } example)
            {
                return (values, hasValue ? null : "is empty");
            }

            const string Remedy = "Correct it, or say what it means with codes, yes or missing in a layout file.";
            string place = table.Place(columns[0], example),
                cause = $"{example.Quoted()} is not a value of {role}";
            if (role is RoleNames.Keep or RoleNames.Children)
            {
                throw new SurveyDataException(table.File, place, cause, Remedy);
            }

            Warn(role, $"The role {role} is not used: in {place}, {cause}. {Remedy}");
            return (null, $"holds {example.Quoted()}, in {table.Place(columns[0].FirstRowOf(example))}");
        });

    public double[]? Weights() => Choose<double[]>(RoleNames.Weight, (source, columns) =>
        {
            var column = columns[0];
            var style = NumberStyle.Of(column, table.HasDecimalCommas);
            SurveyDataException Refusal(Cell cell, string cause, string remedy) =>
                new(table.File, table.Place(column, cell), $"the weight {cell.Quoted()} {cause}", remedy);

            if (style is { GuessMatters: true, Guessed: { } doubt })
            {
                throw Refusal(
                    doubt,
                    "could have a decimal mark or a thousands separator",
                    "Save the weights with a decimal point, four decimals and no thousands separator."
                );
            }

            WarnOfGuess(RoleNames.Weight, column, style);

            Cell? wrong = null;
            double[] weights = column.Map(raw =>
            {
                var cell = Coding.Recode(source, style.Read(raw));
                wrong ??= cell.Text is not null || cell.Number is < 0 or > 1e100 ? raw : null;
                return cell.Number;
            });
            if (wrong is { } example)
            {
                throw Refusal(
                    example,
                    style.Read(example).Number switch
                    {
                        < 0 => "is negative",
                        > 0 => "is too large",
                        _ => "is not a number",
                    },
                    "Correct it, or leave it empty to leave her out; --map weight=none reads the file without weights."
                );
            }

            var (sum, count) = (0.0, 0);
            foreach (double weight in weights)
            {
                (sum, count) = double.IsNaN(weight) ? (sum, count) : (sum + weight, count + 1);
            }

            // DHS stores weights in millionths, and users often save them already divided.
            double divisor = layout.Is("dhs") && sum < 1000.0 * count ? 1 : 1 / source.Scale;
            foreach (ref double weight in divisor == 1 ? [] : weights.AsSpan())
            {
                weight /= divisor;
            }

            return (weights, count > 0 ? null : "is empty");
        });

    /// <summary>A cluster, stratum or survey code. A cluster or stratum that is the same for all gives way to the next source.</summary>
    public Variable? Groups(string role) =>
        Choose<Variable>(
            role,
            (source, columns) =>
                Crossed(role, source, columns, isId: true) switch
                {
                    { Levels.Count: 0 } => (null, "is empty"),
                    { Levels.Count: 1 } one when role != RoleNames.Survey => (one, "is constant"),
                    var groups => (groups, null),
                },
            takesAny: true
        );

    public Variable? Variable(WantedVariable wanted) =>
        Choose<Variable>(
            NoteName(wanted.Name),
            (source, columns) =>
                Crossed(wanted.Name, source, columns, isId: false) is var variable
                    ? (variable, variable.Levels.Count > 0 ? null : "is empty")
                    : default,
            wanted.IsNamed,
            wanted.Sources
        );

    /// <summary>A variable may be called what a role is, so the notes of all but the background variables are kept apart.</summary>
    private static string NoteName(string variable) =>
        Birthspan.Variable.Background.FirstOrDefault(name => name.Equals(variable, StringComparison.OrdinalIgnoreCase))
        ?? $"variable {variable}";

    /// <summary>Whether an accent is a character of its own, as macOS writes it. The runtime cannot join them without a system library.</summary>
    private static bool HasLooseAccent(string text) => text.AsSpan().ContainsAnyInRange('\u0300', '\u036F');

    [GeneratedRegex(@".[\u0300-\u036F]+|[\u00C0-\u024F\u1E00-\u1EFF]")]
    private static partial Regex AccentedLetter();

    private Variable Crossed(string name, Source source, Column[] columns, bool isId) =>
        columns
            .Select(column =>
            {
                var style = NumberStyle.Of(column, table.HasDecimalCommas);
                var variable = Levels.Of(name, column, source, style, isId);
                if (!isId)
                {
                    WarnOfGuess(NoteName(name), column, style);
                }

                if (
                    variable
                        .Levels.Where(level => level.Number is null)
                        .GroupBy(level => level.Key.Code, StringComparer.OrdinalIgnoreCase)
                        .FirstOrDefault(same => same.Count() > 1) is
                    { } alike
                )
                {
                    Warn(
                        NoteName(name),
                        $"In {column.Info.Name}, {Wording.List(alike.Select(level => Cell.Of(level.Key.Code).Quoted()))} differ only in case, and are separate groups."
                    );
                }

                if (
                    variable.Levels.Any(level => HasLooseAccent(level.Key.Code))
                    && variable
                        .Levels.GroupBy(level => AccentedLetter().Replace(level.Key.Code, "?"))
                        .FirstOrDefault(same => same.DistinctBy(level => HasLooseAccent(level.Key.Code)).Count() > 1)
                        is { } twice
                )
                {
                    Warn(
                        NoteName(name),
                        $"In {column.Info.Name}, {Cell.Of(twice.First().Key.Code).Quoted()} seems to be stored with two kinds of accent, which makes separate groups. Retype it one way."
                    );
                }

                return variable;
            })
            .Aggregate(Levels.Cross);

    private void WarnOfGuess(string role, Column column, NumberStyle style)
    {
        if (style.Guessed is { } cell)
        {
            Warn(
                role,
                $"In {column.Info.Name}, {cell.Quoted()} could have a decimal mark or a thousands separator; it is read as {style.Read(cell)}, and the rest likewise."
            );
        }
    }
}
