namespace Birthspan;

/// <summary>The variables that one expression reads, and what must be said of them.</summary>
internal sealed class Operands(ExpressionText source, VariableSet variables)
{
    private readonly List<Classifier> read = [];
    private readonly List<Message> notes = [];

    public ExpressionText Source => source;

    public UnitRecords Records => variables.Records;

    public bool IsKnown(string name) => variables.IsKnown(name);

    public void Note(Message note) => notes.Add(note);

    /// <summary>A variable whose special codes stand for themselves.</summary>
    public Classifier Categories(Syntax.Name name)
    {
        variables.RequireKnown(source, name);
        return Take(variables.AsCategories(name.Value));
    }

    /// <summary>A variable whose special codes are missing. One that holds text is refused.</summary>
    public Classifier Amounts(Syntax.Name name)
    {
        variables.RequireKnown(source, name);
        var quantity = variables.AsQuantity(name.Value);
        var amounts = Take(quantity.Classifier);
        RequireNumbers(name.At, name.Value, amounts.Levels);
        notes.AddRange(quantity.NotesFor(amounts.Levels));
        return amounts;
    }

    public void RequireNumbers(int at, string what, IReadOnlyList<Level> levels)
    {
        if (levels.FirstOrDefault(level => level.Number is null) is { } text)
        {
            throw source.Mistake(
                "comparison-needs-numbers",
                at,
                $"a number is needed here, and {what} holds text, such as '{text.Key.Code}'",
                $"Use =, !=, in or recode for text."
            );
        }
    }

    /// <summary>Runs a part of the expression, and gives its values as a variable.</summary>
    public Classifier Compute(Compiled part, string name, WantedRecords? wanted = null)
    {
        var column = new ComputedColumn(part, Records);
        if (column.HasInfinity)
        {
            Note(
                new Message(
                    "infinite-values",
                    $"In {source.Text}, some values are infinite, as after a division by zero, and count as missing."
                )
            );
        }

        return column.AsVariable(name, wanted);
    }

    /// <summary>The whole expression's variable, with what it read and what must be said.</summary>
    public Classifier Finish(Compiled whole, string name, WantedRecords? wanted = null) =>
        Compute(whole, name, wanted) with
        {
            Parts = [.. read.DistinctBy(variable => variable.Name, StringComparer.OrdinalIgnoreCase)],
            Notes = [.. notes.Distinct()],
        };

    private Classifier Take(Classifier variable)
    {
        UnitRule.Require(Records.Histories, variable, Records.Unit);
        read.AddRange(variable.Sources);
        notes.AddRange(variable.Notes);
        return variable;
    }
}
