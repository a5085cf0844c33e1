namespace Birthspan.Tests;

/// <summary>The values of an expression for each record of a worked example; null where it is missing.</summary>
internal static class Expressions
{
    public static double?[] OfWomen(this Analysis analysis, string expression)
    {
        var scope = new Scope(analysis, UnitOfAnalysis.Woman);
        return ValuesOf(scope, scope.Women(), expression);
    }

    public static double?[] OfChildren(this Analysis analysis, string expression)
    {
        var scope = new Scope(analysis, UnitOfAnalysis.Birth);
        return ValuesOf(scope, new ChildSelection(MonthsBefore: 600).Take(scope), expression);
    }

    public static double?[] OfSpells(this Analysis analysis, string expression, bool fromUnion = false)
    {
        var scope = new Scope(analysis, UnitOfAnalysis.Spell);
        var spells = new Selector(scope, new IntervalSelection { FromUnion = fromUnion }).Spells();
        return ValuesOf(scope, spells, expression);
    }

    public static double?[] ValuesOf<T>(Scope scope, List<T> records, string expression)
        where T : struct, IRecord
    {
        var outcome = scope.OutcomeIn(option: "where", expression);
        var values = records.Select(record => outcome.ValueOf(record));
        return [.. values.Select(value => double.IsNaN(value) ? (double?)null : value)];
    }
}
