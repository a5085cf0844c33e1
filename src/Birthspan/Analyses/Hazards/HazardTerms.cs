namespace Birthspan;

/// <summary>The terms of a hazard model: those that are fixed throughout an interval, then <c>child-died</c>.</summary>
internal sealed class HazardTerms
{
    private static readonly RecordNoun Noun = new(One: "interval", Many: "intervals");

    /// <summary>Removes from the spells, and counts, those that lack a covariate.</summary>
    public HazardTerms(Scope scope, List<Spell> spells, ModelFormula formula)
    {
        var fixedOnes = formula.Covariates.Where(typed => !ChildDeaths.IsNamed(typed));
        Covariate[] covariates = [.. fixedOnes.Select(typed => new Covariate(scope, typed, formula, Noun))];
        if (formula.Covariates.Any(ChildDeaths.IsNamed))
        {
            Deaths = new ChildDeaths(scope.Histories);
        }

        CompleteCases.Keep(scope, spells, covariates, Noun, Deaths is null ? null : Deaths.ReasonAgainst);
        Patterns = new Patterns<Spell>(scope.Histories, spells, covariates);
        ReferenceGroups.WarnIfTiny(scope, spells, Patterns, fixedOnes);
        Terms = Patterns.Terms;
        Levels = Patterns.Levels;
        if (Deaths is not null)
        {
            Bereaved = new Entry(Term: Terms.Count, Level: Levels, Value: 1);
            Terms = [.. Terms, new Term(ChildDeaths.Key, Levels: [Bereaved.Level])];
            Levels++;
        }
    }

    /// <summary>The covariates that are fixed throughout an interval.</summary>
    public Patterns<Spell> Patterns { get; }

    public IReadOnlyList<Term> Terms { get; }

    /// <summary>The number of levels, over all covariates.</summary>
    public int Levels { get; }

    /// <summary>Null unless <c>child-died</c> is a covariate.</summary>
    public ChildDeaths? Deaths { get; }

    /// <summary>What the months after a child's death add to a pattern.</summary>
    public Entry Bereaved { get; }
}
