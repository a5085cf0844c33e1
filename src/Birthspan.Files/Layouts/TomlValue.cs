using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Birthspan.Files;

/// <summary>A value of a TOML file that knows its key and line, so that a wrong one can be pointed at.</summary>
internal sealed class TomlValue(string file, string key, int line, object value)
{
    private const int DeepestNesting = 16;

    public string Key => key;

    public string Place => $"{file}, line {line}";

    public bool IsNumber => value is double;

    public bool IsText => value is string;

    public bool IsList => value is TomlValue[];

    /// <summary>Its items, or itself if it is no list.</summary>
    public IReadOnlyList<TomlValue> Items => value as TomlValue[] ?? [this];

    public IReadOnlyList<TomlValue> Entries => value as List<TomlValue> ?? throw Wrong("a table");

    public string Text => value as string ?? throw Wrong("a text in quotes");

    public double Number => value is double number && double.IsFinite(number) ? number : throw Wrong("a number");

    public bool Flag => value as bool? ?? throw Wrong("true or false");

    public TomlValue? this[string name] => Entries.FirstOrDefault(entry => entry.Key == name);

    public static TomlValue Parse(string file, string text, string example = "interview = \"visit\"")
    {
        var document = ParseSyntax(file, text, example);
        var root = new TomlValue(file, "the file", 1, new List<TomlValue>());
        root.AddAll(document.KeyValues);
        foreach (var table in document.Tables)
        {
            var section = PathOf(table.Name!).Aggregate(root, (parent, name) => parent.Table(name, LineOf(table)));
            (
                table is TableArraySyntax
                    ? throw section.Fault(
                        "tables in double brackets are not used here",
                        "Write a list as role = [ … ]."
                    )
                    : section
            ).AddAll(table.Items);
        }

        return root;
    }

    public int Whole(int least, int most) =>
        double.IsInteger(Number) && Number >= least && Number <= most
            ? (int)Number
            : throw Wrong($"a whole number from {least} to {most}");

    public string OneOf(params string[] choices) =>
        choices.FirstOrDefault(choice => Header.Normal(choice) == Header.Normal(Text))
        ?? throw Fault(
            $"{key} cannot be \"{Text}\"",
            $"{Wording.Suggest(Text, choices)}It is {Wording.List(choices, "or")}."
        );

    /// <summary>Refuses any key but these.</summary>
    public TomlValue Only(IReadOnlyList<string> keys) =>
        Entries.FirstOrDefault(entry => !keys.Contains(entry.Key)) is { } unknown
            ? throw unknown.Fault(
                $"{key} takes no key {unknown.Key}",
                $"{Wording.Suggest(unknown.Key, keys)}It takes {Wording.List(keys)}."
            )
            : this;

    public UsageException Fault(string cause, string remedy) => new(Place, cause, remedy);

    public UsageException Wrong(string expected) => Fault($"{key} must be {expected}", "Correct that line.");

    private static DocumentSyntax ParseSyntax(string file, string text, string example)
    {
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(
                text,
                new Tomlyn.TomlSerializerOptions { MaxDepth = DeepestNesting },
                file,
                true
            );
        }
        catch (Tomlyn.TomlException failure)
        {
            throw new UsageException(
                file,
                $"it is not valid TOML ({failure.Message.TrimEnd('.', '\n', '\r')})",
                "Correct the file."
            );
        }

        if (document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } error)
        {
            throw new UsageException(
                $"{file}, line {error.Span.Start.Line + 1}",
                $"it is not valid TOML ({error.Message.TrimEnd('.')})",
                $"Write each line as key = value, once, with text in straight quotes: {example}."
            );
        }

        return document;
    }

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private static string[] PathOf(KeySyntax name) =>
        [
            .. name
                .DotKeys.Select(part => part.Key)
                .Prepend(name.Key)
                .Select(part => part is BareKeySyntax bare ? bare.Key!.Text! : ((StringValueSyntax)part!).Value!),
        ];

    private void AddAll(IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            string[] path = PathOf(pair.Key!);
            path[..^1]
                .Aggregate(this, (parent, name) => parent.Table(name, LineOf(pair)))
                .Add(From(path[^1], pair.Value!));
        }
    }

    private TomlValue Table(string name, int at) => this[name] ?? Add(new(file, name, at, new List<TomlValue>()));

    private TomlValue Add(TomlValue entry)
    {
        ((List<TomlValue>)Entries).Add(entry);
        return entry;
    }

    private TomlValue From(string name, ValueSyntax syntax)
    {
        var made = new TomlValue(
            file,
            name,
            LineOf(syntax),
            syntax switch
            {
                StringValueSyntax text => text.Value ?? "",
                IntegerValueSyntax whole => (double)whole.Value,
                FloatValueSyntax number => number.Value,
                BooleanValueSyntax flag => flag.Value,
                ArraySyntax list => list.Items.Select(item => From(name, item.Value!)).ToArray(),
                InlineTableSyntax => new List<TomlValue>(),
                _ => syntax,
            }
        );
        made.AddAll((syntax as InlineTableSyntax)?.Items.Select(item => item.KeyValue!) ?? []);
        return made;
    }
}
