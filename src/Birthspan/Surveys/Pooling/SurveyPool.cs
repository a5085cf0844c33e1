namespace Birthspan;

/// <summary>Several open surveys as one. A column that a request names is read from each, and then joined.</summary>
internal sealed class SurveyPool
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly Survey[] surveys;
    private readonly List<string> names = [];

    public SurveyPool(IEnumerable<Survey> surveys)
    {
        this.surveys = [.. surveys];
        if (this.surveys.Length == 0 || this.surveys.Any(survey => survey is null))
        {
            throw new ArgumentException("A pool needs at least one survey, and none may be null.", nameof(surveys));
        }

        foreach (var survey in this.surveys)
        {
            names.Add(SeveralSurveys.NameOf(survey, earlier: names));
        }
    }

    public Survey Open(PoolWeights weights)
    {
        PoolPart[] parts = [.. names.Zip(surveys, (name, survey) => new PoolPart(name, survey.Histories))];
        var pool = PooledHistories.Of(parts, weights);
        pool.Variables = [PooledColumns.Surveys(parts)];

        // The pool starts with what all its surveys have read, but for roles that only some have been asked for.
        var loaded = surveys.Aggregate(SurveyDetail.All, (detail, survey) => detail & survey.Loaded);
        var everywhere = surveys[0].Columns.All.Where(name => surveys.All(survey => survey.Columns.Has(name)));
        var labels = surveys[0].Variables.ToDictionary(variable => variable.Name, variable => variable.Label, AnyCase);
        (string, string?)[] listed = [.. everywhere.Select(name => (name, labels.GetValueOrDefault(name)))];
        var source = new ColumnSource(listed, Load) { Has = Has };
        return new Survey(Load(pool, variables: [], loaded, RunOptions.Unwatched), loaded, source);
    }

    /// <summary>The background variables that every survey has. Nobody named them, so none is refused.</summary>
    private static (List<Variable> Matched, List<Message> Unmatched) Background(PoolPart[] parts, string[] held)
    {
        var matched = new List<Variable>();
        var unmatched = new List<Message>();
        bool IsEverywhere(string name) =>
            parts.All(part => VariableRegistry.ColumnNamed(part.Histories, name) is not null);

        foreach (string name in Variable.Background.Except(held, AnyCase).Where(IsEverywhere))
        {
            try
            {
                matched.Add(PooledColumns.VariableNamed(parts, name));
            }
            catch (SurveyDataException refusal)
            {
                unmatched.Add(new Message("left-out-of-pool", $"{refusal.CausePhrase}. It is left out."));
            }
        }

        return (matched, unmatched);
    }

    /// <summary>
    /// A column that only some surveys have is asked of all, so that the refusal names one that lacks it. It takes the
    /// place of a derived variable only if all have it.
    /// </summary>
    private bool Has(string name) =>
        DerivedVariables.Named(name) is null
            ? surveys.Any(survey => survey.Columns.Has(name))
            : surveys.All(survey => survey.Columns.Has(name));

    private BirthHistories Load(
        BirthHistories pool,
        IReadOnlyList<string> variables,
        SurveyDetail detail,
        RunOptions run
    )
    {
        PoolPart[] parts =
        [
            .. names.Zip(surveys, (name, survey) => new PoolPart(name, survey.Load(variables, detail, run))),
        ];
        string[] columns = [.. variables.Where(name => DerivedVariables.Meant(name, Has) is null).Distinct(AnyCase)];
        string[] held = [.. columns, .. pool.Variables.Select(variable => variable.Name)];
        var (background, unmatched) = detail.HasFlag(SurveyDetail.Background) ? Background(parts, held) : ([], []);
        var late = new LateColumns
        {
            Variables = [.. columns.Select(name => PooledColumns.VariableNamed(parts, name)), .. background],
            Roles = PooledColumns.Roles(parts, pool),
            IdOf = PooledHistories.IdsOf(parts),
            Choices = PooledSource.ChoicesOf(parts),
            Notes =
            [
                .. PooledSource.NotesOf(parts),
                .. detail.HasFlag(SurveyDetail.CompletedMonths) ? PooledColumns.NotesOnRoles(parts) : [],
            ],
        };
        var fuller = late.AttachTo(pool);
        fuller.Source = fuller.Source with { Unpooled = [.. pool.Source.Unpooled, .. unmatched] };
        return fuller;
    }
}
