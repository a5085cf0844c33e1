using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Birthspan.Files;

/// <summary>Turns the text of a TOML file into a tree of <see cref="TomlValue"/>.</summary>
internal sealed class TomlFile
{
    private const int DeepestNesting = 16;

    private readonly string file;

    private TomlFile(string file) => this.file = file;

    /// <summary>The table of the whole file.</summary>
    /// <param name="file">Its name, for messages.</param>
    /// <param name="text">Its content.</param>
    /// <param name="example">A right line, to show beside a wrong one.</param>
    public static TomlValue Parse(string file, string text, string example)
    {
        var document = ParseSyntax(file, text);
        if (document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } error)
        {
            throw new UsageException(
                id: "invalid-toml",
                place: $"{file}, line {error.Span.Start.Line + 1}",
                cause: $"it is not valid TOML ({error.Message.TrimEnd('.')})",
                remedy: $"Write each line as key = value, once, with text in straight quotes: {example}."
            );
        }

        return new TomlFile(file).RootOf(document);
    }

    private static DocumentSyntax ParseSyntax(string file, string text)
    {
        try
        {
            var options = new TomlSerializerOptions { MaxDepth = DeepestNesting };
            return SyntaxParser.Parse(text, options, file, validate: true);
        }
        catch (TomlException failure)
        {
            throw new UsageException(
                id: "invalid-toml",
                place: $"{file}",
                cause: $"it is not valid TOML ({failure.Message.TrimEnd('.', '\n', '\r')})",
                remedy: $"Correct the file."
            );
        }
    }

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    /// <summary>The parts of a dotted key: <c>women.weight</c> has two.</summary>
    private static string[] PathOf(KeySyntax name) =>
        [NameOf(name.Key), .. name.DotKeys.Select(part => NameOf(part.Key))];

    private static string NameOf(BareKeyOrStringValueSyntax? part) =>
        part is BareKeySyntax bare ? bare.Key!.Text! : ((StringValueSyntax)part!).Value!;

    private TomlValue RootOf(DocumentSyntax document)
    {
        var root = NewTable(key: "the file", line: 1);
        AddAll(root, document.KeyValues);
        foreach (var table in document.Tables)
        {
            var section = TableAt(root, PathOf(table.Name!), LineOf(table));
            if (table is TableArraySyntax)
            {
                throw section.Fault(
                    id: "toml-table-array",
                    cause: $"tables in double brackets are not used here",
                    remedy: $"Write a list as role = [ … ]."
                );
            }

            AddAll(section, table.Items);
        }

        return root;
    }

    private TomlValue NewTable(string key, int line) => new(file, key, line, new List<TomlValue>());

    /// <summary>The table at a path of keys. Those on the way that are not yet there are made.</summary>
    private TomlValue TableAt(TomlValue parent, string[] path, int line)
    {
        foreach (string key in path)
        {
            if (parent[key] is null)
            {
                parent.Entries.Add(NewTable(key, line));
            }

            parent = parent[key]!;
        }

        return parent;
    }

    private void AddAll(TomlValue table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            string[] path = PathOf(pair.Key!);
            var parent = TableAt(table, path[..^1], LineOf(pair));
            var value = ValueOf(path[^1], pair.Value!);
            parent.Entries.Add(value);
        }
    }

    private TomlValue ValueOf(string key, ValueSyntax syntax)
    {
        if (syntax is InlineTableSyntax inline)
        {
            var table = NewTable(key, LineOf(syntax));
            AddAll(table, inline.Items.Select(item => item.KeyValue!));
            return table;
        }

        object value = syntax switch
        {
            StringValueSyntax text => text.Value ?? "",
            IntegerValueSyntax whole => (double)whole.Value,
            FloatValueSyntax number => number.Value,
            BooleanValueSyntax flag => flag.Value,
            ArraySyntax list => list.Items.Select(item => ValueOf(key, item.Value!)).ToArray(),
            _ => syntax,
        };
        return new TomlValue(file, key, LineOf(syntax), value);
    }
}
