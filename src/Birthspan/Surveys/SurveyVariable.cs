namespace Birthspan;

/// <summary>A variable that a request can name.</summary>
/// <param name="Name">The name by which it is asked for, in any case of letters.</param>
/// <param name="Label">The file's label for it, or the meaning of a derived variable.</param>
/// <param name="IsDerived">Whether it is worked out from the histories, and so is no column.</param>
/// <param name="Units">The units that have it; null for a column that no request has loaded yet.</param>
public sealed record SurveyVariable(string Name, string? Label, bool IsDerived, UnitOfAnalysis? Units)
{
    /// <summary>Of a derived variable and a column with one name, it lists the one that a request gets.</summary>
    internal static IReadOnlyList<SurveyVariable> AllOf(BirthHistories histories, ColumnSource? source)
    {
        bool HasColumn(string name) =>
            VariableRegistry.ColumnNamed(histories, name) is not null || source?.Has(name) == true;

        var derived = DerivedVariables
            .All.Where(variable => DerivedVariables.Meant(variable.Name, HasColumn) is not null)
            .Select(variable => new SurveyVariable(variable.Name, variable.Meaning, IsDerived: true, variable.Units));
        var loaded = histories.Variables.Select(variable => (variable.Name, Label: variable.Description));
        var columns = (source?.Columns ?? [])
            .Concat(loaded)
            .Select(column => new SurveyVariable(
                column.Name,
                column.Label,
                IsDerived: false,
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
