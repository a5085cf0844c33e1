namespace Birthspan;

/// <summary>The columns of a design matrix: each covariate's terms, and then those of each product.</summary>
internal sealed class ModelTerms
{
    /// <summary>Each step of a fit inverts a matrix of this size, and each cluster has a score for each term.</summary>
    private const int MostTerms = 300;

    /// <summary>A product of factors has a level for each of its cells, those with no term too.</summary>
    private const int MostLevels = 10 * MostTerms;

    private readonly List<Effect> effects = [];
    private readonly List<Term> terms = [];
    private readonly List<int> termOfLevel = [];

    /// <param name="variables">The covariates, in the order of their terms.</param>
    /// <param name="products">The names in each product.</param>
    public ModelTerms(IReadOnlyList<Coding> variables, IEnumerable<string[]> products)
    {
        Coding Named(string name) => variables.First(each => ModelFormula.AnyCase.Equals(each.Name, name));

        foreach (var variable in variables.Where(variable => variable.HasMainEffect))
        {
            AddEffect([variable]);
        }

        foreach (string[] names in products)
        {
            AddEffect(Array.ConvertAll(names, Named));
        }

        effects.ForEach(AddTerms);
    }

    public IReadOnlyList<Effect> Effects => effects;

    public IReadOnlyList<Term> Terms => terms;

    /// <summary>The number of levels, over all covariates and products.</summary>
    public int Levels { get; private set; }

    /// <summary>A level's term, or <see cref="Entry.NoTerm"/>.</summary>
    public int TermAt(int level) => termOfLevel[level];

    /// <summary>A term's coefficient for the variables as the user has them, neither centred nor scaled.</summary>
    /// <remarks>
    /// The fit of a*x has β₁a + β₂(x − c)/s + β₃a(x − c)/s. Multiplied out, a has the coefficient β₁ − β₃c/s.
    /// </remarks>
    /// <param name="term">The term.</param>
    /// <param name="fitted">The fitted coefficients of all the terms.</param>
    public Linearized CoefficientOf(Term term, ReadOnlySpan<Linearized> fitted)
    {
        var own = term.Effect;
        return Gather(own.Variables, variable => own.PlaceOf(variable, term.Level), fitted) / term.Scale;
    }

    /// <summary>
    /// What the terms add to the predictor with every factor at its reference, and every quantity at 0.
    /// </summary>
    public Linearized AtZero(ReadOnlySpan<Linearized> fitted) => Gather(own: [], placeOf: _ => 0, fitted);

    private static UsageException TooManyTerms(Coding[] variables)
    {
        var largest = variables.MaxBy(variable => variable.Groups.Length)!;
        return new UsageException(
            id: "too-many-terms",
            place: Mention.Option("covariates"),
            cause: $"with the {Wording.Count(largest.Groups.Length)} groups of {largest.Name}, "
                + $"the model has more than {MostTerms} terms",
            remedy: $"Cut a number into classes, like {largest.Name}:0,10,20, "
                + $"or name it in {Mention.Option("linear")}."
        );
    }

    /// <summary>
    /// The sum of the coefficients that fall to some variables' groups when the other quantities are 0.
    /// </summary>
    private Linearized Gather(IReadOnlyList<Coding> own, Func<Coding, int> placeOf, ReadOnlySpan<Linearized> fitted)
    {
        Linearized sum = 0;
        foreach (var effect in effects.Where(effect => own.All(effect.Variables.Contains)))
        {
            Coding[] others = [.. effect.Variables.Except(own)];
            if (others.All(other => other.IsQuantity))
            {
                int level = effect.LevelWith(variable => own.Contains(variable) ? placeOf(variable) : 0);
                double othersAtZero = others.Aggregate(1.0, (product, other) => product * -other.Centre / other.Scale);
                sum += fitted[termOfLevel[level]] * othersAtZero;
            }
        }

        return sum;
    }

    private void AddEffect(Coding[] variables)
    {
        double levels = variables.Aggregate(1.0, (count, variable) => count * variable.Groups.Length);
        if (Levels + levels > MostLevels)
        {
            throw TooManyTerms(variables);
        }

        effects.Add(new Effect(variables, firstLevel: Levels));
        Levels += (int)levels;
    }

    private void AddTerms(Effect effect)
    {
        foreach (int level in effect.Levels)
        {
            bool hasTerm = effect.HasTermAt(level);
            termOfLevel.Add(hasTerm ? terms.Count : Entry.NoTerm);
            if (hasTerm)
            {
                terms.Add(new Term(effect.TermAt(level), effect, level, [.. LevelsComparedAt(effect, level)]));
            }
        }

        if (terms.Count > MostTerms)
        {
            throw TooManyTerms([.. effect.Variables]);
        }
    }

    /// <summary>
    /// A term compares its groups with their references. Where a product has further variables, it does so among the
    /// records that are at the references of those.
    /// </summary>
    private IEnumerable<int> LevelsComparedAt(Effect own, int level)
    {
        bool IsCompared(Effect wider, int other, Coding variable)
        {
            int place = wider.PlaceOf(variable, other);
            bool isOwnGroup = own.Variables.Contains(variable) && place == own.PlaceOf(variable, level);
            return variable.IsQuantity || isOwnGroup || place == variable.Reference;
        }

        return from wider in effects
            where wider.Includes(own)
            from other in wider.Levels
            where wider.Variables.All(variable => IsCompared(wider, other, variable))
            select other;
    }
}
