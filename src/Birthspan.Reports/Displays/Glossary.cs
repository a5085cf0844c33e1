namespace Birthspan.Reports;

/// <summary>What the catalogue and the survey call a result's statistics and variables.</summary>
internal sealed class Glossary
{
    private readonly ResultTable result;
    private readonly TableEntry[] forms;

    public Glossary(ResultTable result)
    {
        this.result = result;
        var tables = Catalogue.Entries.Where(entry => entry.Name == result.Command).SelectMany(entry => entry.Tables);
        forms = [.. tables.Where(table => table.Name == result.Name)];
    }

    /// <summary>A statistic's label with its unit, as the title of an axis.</summary>
    public static string WithUnit(Measure measure) =>
        measure.Label.EndsWith(')') ? measure.Label : measure.Label + Figures.Suffix(measure.Unit);

    /// <summary>A code such as <c>last-closed</c>, as words.</summary>
    public static string InWords(string code) =>
        code is [var first, ..] && char.IsLetter(first) && !code.Any(char.IsDigit)
            ? Prose.Head(code.Replace('-', ' '))
            : code;

    /// <summary>A row's statistic, in its own unit and in the first words that are found for it.</summary>
    public Measure MeasureOf(ResultRow row, params IEnumerable<Measure> preferred)
    {
        var known = preferred.Concat(result.Measures).Concat(forms.SelectMany(form => form.Statistics));
        string label = known.FirstOrDefault(row.Is)?.Label ?? InWords(row.Statistic);
        return new Measure(row.Statistic, row.Unit, label);
    }

    /// <summary>Whether a key belongs to the table itself, so that its codes are ours and not the survey's.</summary>
    public bool IsOwnKey(string key) => Array.Exists(forms, form => form.Keys.Contains(key));

    /// <summary>A variable's label in the file, or else its name. A product of variables names each.</summary>
    public string VariableOf(string name) => string.Join(" × ", name.Split('*').Select(LabelOf));

    private string LabelOf(string name)
    {
        var labelled = result.VariableLabels.Where(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return labelled.Select(each => Prose.Head(each.Label)).FirstOrDefault() ?? InWords(name);
    }
}
