namespace Birthspan.Files;

/// <summary>A value of a TOML file that knows its key and line, so that a wrong one can be pointed at.</summary>
/// <param name="file">The file.</param>
/// <param name="key">Its key; an item of a list has the list's.</param>
/// <param name="line">Its line, from 1.</param>
/// <param name="value">A string, double or bool; an array for a list; a <see cref="List{T}"/> for a table.</param>
internal sealed class TomlValue(string file, string key, int line, object value)
{
    public string Key => key;

    public string Place => $"{file}, line {line}";

    public bool IsNumber => value is double;

    public bool IsText => value is string;

    public bool IsList => value is TomlValue[];

    /// <summary>Its items, or itself if it is no list.</summary>
    public IReadOnlyList<TomlValue> Items => value as TomlValue[] ?? [this];

    public List<TomlValue> Entries => value as List<TomlValue> ?? throw Wrong($"a table");

    public string Text => value as string ?? throw Wrong($"a text in quotes");

    public bool Flag => value as bool? ?? throw Wrong($"true or false");

    public double Number =>
        value switch
        {
            double number when double.IsFinite(number) => number,
            _ => throw Wrong($"a number"),
        };

    public TomlValue? this[string name] => Entries.Find(entry => entry.Key == name);

    public int Whole(int least, int most)
    {
        if (!double.IsInteger(Number) || Number < least || Number > most)
        {
            throw Wrong($"a whole number from {least} to {most}");
        }

        return (int)Number;
    }

    public string OneOf(params string[] choices) =>
        choices.FirstOrDefault(choice => ColumnName.AreSame(choice, Text))
        ?? throw Fault(
            id: "unknown-toml-choice",
            cause: $"{key} cannot be \"{Text}\"",
            remedy: $"{Wording.Suggest(Text, choices)}It is {Wording.List(choices, "or")}."
        );

    public void RefuseOtherKeys(IReadOnlyList<string> keys)
    {
        if (Entries.Find(entry => !keys.Contains(entry.Key)) is { } unknown)
        {
            throw unknown.Fault(
                id: "unknown-toml-key",
                cause: $"{key} takes no key {unknown.Key}",
                remedy: $"{Wording.Suggest(unknown.Key, keys)}It takes {Wording.List(keys)}."
            );
        }
    }

    public UsageException Fault(string id, Phrase cause, Phrase remedy) => new(id, place: $"{Place}", cause, remedy);

    public UsageException Wrong(Phrase expected) =>
        Fault(id: "wrong-toml-value", cause: $"{key} must be {expected}", remedy: $"Correct that line.");
}
