namespace Birthspan;

/// <summary>A part of an expression, ready to run.</summary>
/// <param name="Step">Gives a quantity's amounts, a test's 0 or 1, or a factor's places among its levels.</param>
/// <param name="Kind">Which of these it is.</param>
/// <param name="IsOfWoman">Whether it reads only the woman's variables, and so can be run once for each woman.</param>
internal sealed record Compiled(Step Step, VariableKind Kind, bool IsOfWoman)
{
    /// <summary>A factor's groups, in the order written.</summary>
    public IReadOnlyList<Level> Levels { get; init; } = [];

    /// <summary>A test of a variable's levels.</summary>
    public static Compiled Test(Classifier variable, IEnumerable<bool> passes, double ofMissing = double.NaN) =>
        new(Steps.Lookup(variable, passes.Select(Steps.Truth), ofMissing), VariableKind.Test, variable.IsOfWoman);

    /// <summary>A variable's levels, put into groups. A level with no group is missing.</summary>
    public static Compiled Factor(
        Classifier variable,
        IEnumerable<Level> groups,
        IEnumerable<Level?> groupOfLevels,
        Level? groupOfMissing = null
    )
    {
        Level[] distinct = [.. groups.DistinctBy(group => group.Key.Code)];
        var places = distinct.Index().ToDictionary(group => group.Item.Key.Code, group => group.Index);
        double PlaceOf(Level? group) => group is null ? double.NaN : places[group.Key.Code];

        var step = Steps.Lookup(variable, groupOfLevels.Select(PlaceOf), PlaceOf(groupOfMissing));
        return new Compiled(step, VariableKind.Factor, variable.IsOfWoman) { Levels = distinct };
    }

    public Compiled Negated() => this with { Step = Steps.Map(Step, truth => 1 - truth) };

    /// <summary>The same factor, with its groups numbered as in a longer list.</summary>
    public Step Among(IReadOnlyList<Level> groups)
    {
        var placeOf = groups.Index().ToDictionary(group => group.Item.Key.Code, group => group.Index);
        int[] places = [.. Levels.Select(level => placeOf[level.Key.Code])];
        return Steps.Map(Step, place => places[(int)place]);
    }
}
