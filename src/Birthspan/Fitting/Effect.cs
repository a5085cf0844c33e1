namespace Birthspan;

/// <summary>A covariate, or a product of several. It has a level for each combination of their groups.</summary>
/// <remarks>
/// The last variable changes fastest. With 2 residences and 3 classes of education, the second residence with the first
/// class is 3 levels after the product's first.
/// </remarks>
internal sealed class Effect(Coding[] variables, int firstLevel)
{
    public IReadOnlyList<Coding> Variables => variables;

    /// <summary>Such as <c>v025</c> or <c>v025*v106</c>.</summary>
    public string Name { get; } = string.Join(ModelFormula.Times, variables.Select(variable => variable.Name));

    /// <summary>The place of its first level among those of the whole model.</summary>
    public int FirstLevel => firstLevel;

    public IEnumerable<int> Levels => Enumerable.Range(firstLevel, LevelCount);

    public int LevelCount { get; } = variables.Aggregate(1, (count, variable) => count * variable.Groups.Length);

    /// <summary>Whether it has all the variables of another, as a product has those of its main effects.</summary>
    public bool Includes(Effect other) => other.Variables.All(variables.Contains);

    /// <summary>How far one step in a variable's groups moves the level; 0 if it does not have that variable.</summary>
    public int StrideOf(Coding variable)
    {
        int at = Array.IndexOf(variables, variable);
        return at < 0 ? 0 : variables[(at + 1)..].Aggregate(1, (stride, later) => stride * later.Groups.Length);
    }

    /// <summary>The group that one of its variables has at a level.</summary>
    public int PlaceOf(Coding variable, int level) =>
        (level - firstLevel) / StrideOf(variable) % variable.Groups.Length;

    public int LevelWith(Func<Coding, int> placeOf) =>
        firstLevel + variables.Sum(variable => placeOf(variable) * StrideOf(variable));

    /// <summary>A level has a term unless one of its groups is a reference.</summary>
    public bool HasTermAt(int level) => variables.All(variable => PlaceOf(variable, level) != variable.Reference);

    /// <summary>The groups of a level, such as <c>2*1</c>, "rural × primary".</summary>
    public Key GroupAt(int level)
    {
        Key[] groups = Array.ConvertAll(variables, variable => variable.Groups[PlaceOf(variable, level)]);
        return new Key(string.Join(ModelFormula.Times, groups.Select(group => group.Code)), string.Join(" × ", groups));
    }

    /// <summary>The name of a level's term, with a label that says what is compared with what.</summary>
    public Key TermAt(int level)
    {
        string code = string.Join(ModelFormula.Times, variables.Select(each => each.TermOf(PlaceOf(each, level))));
        string label = string.Join(" × ", variables.Select(each => each.WordsFor(PlaceOf(each, level))));
        if (variables is [{ IsQuantity: false } factor])
        {
            label += $" vs {factor.Groups[factor.Reference]}";
        }

        return new Key(code, label);
    }
}
