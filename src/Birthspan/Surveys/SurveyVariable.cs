namespace Birthspan;

/// <summary>A variable that a request can name.</summary>
public sealed class SurveyVariable
{
    private SurveyVariable(string name, string? label, bool isDerived, UnitOfAnalysis? units)
    {
        Name = name;
        Label = label;
        IsDerived = isDerived;
        Units = units;
    }

    /// <summary>The name by which it is asked for, in any case of letters.</summary>
    public string Name { get; }

    /// <summary>The file's label for it, or the meaning of a derived variable.</summary>
    public string? Label { get; }

    /// <summary>Whether it is worked out from the histories, and so is no column.</summary>
    public bool IsDerived { get; }

    /// <summary>The units that have it; null for a column that no request has loaded yet.</summary>
    internal UnitOfAnalysis? Units { get; }

    /// <summary>Of a derived variable and a column with one name, it lists the one that a request gets.</summary>
    internal static IReadOnlyList<SurveyVariable> AllOf(BirthHistories histories, ColumnSource? source)
    {
        bool HasColumn(string name) =>
            VariableRegistry.ColumnNamed(histories, name) is not null || source?.Has(name) == true;

        var derived = DerivedVariables
            .All.Where(variable => DerivedVariables.Meant(variable.Name, HasColumn) is not null)
            .Select(variable => new SurveyVariable(variable.Name, variable.Meaning, isDerived: true, variable.Units));
        var loaded = histories.Variables.Select(variable => (variable.Name, Label: variable.Description));
        var columns = (source?.Columns ?? [])
            .Concat(loaded)
            .Select(column => new SurveyVariable(
                column.Name,
                column.Label,
                isDerived: false,
                UnitsOf(histories, column.Name)
            ));
        return [.. derived.Concat(columns).DistinctBy(variable => variable.Name, StringComparer.OrdinalIgnoreCase)];
    }

    private static UnitOfAnalysis? UnitsOf(BirthHistories histories, string column) =>
        VariableRegistry.ColumnNamed(histories, column) switch
        {
            null => null,
            { IsOfBirth: true } => Classifier.WithinHistory,
            _ => Classifier.EveryUnit,
        };
}
