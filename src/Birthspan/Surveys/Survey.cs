namespace Birthspan;

/// <summary>A survey that is opened once, and asked many times. It can be shared between threads.</summary>
/// <remarks>
/// A column is read when a request first names it, and is then kept. So are the lists of intervals and groups that
/// requests have in common. <c>SurveyFile</c> opens a survey from a path, or from columns in memory.
/// </remarks>
/// <example>
/// <code>
/// Survey survey = SurveyFile.Open("ZZIR62FL.zip");
/// ResultTable waits = survey.Run(new Request("lifetable").With("by", "education"));
/// ResultTable rates = survey.Run(new Request("rates").With("by", "v024"));
/// </code>
/// </example>
public sealed class Survey
{
    private readonly Lock loading = new();
    private readonly ColumnSource? source;
    private SurveyDetail loaded;

    /// <summary>A survey of histories that are already whole, such as simulated ones.</summary>
    public Survey(BirthHistories histories)
        : this(histories, SurveyDetail.All, source: null) { }

    internal Survey(BirthHistories histories, SurveyDetail loaded, ColumnSource? source)
    {
        ArgumentNullException.ThrowIfNull(histories);
        Histories = histories;
        this.loaded = loaded;
        this.source = source;
    }

    /// <summary>The histories, with the columns that have been loaded so far.</summary>
    public BirthHistories Histories { get; private set; }

    /// <summary>Every variable that a request can name: the derived ones, and then the file's.</summary>
    public IReadOnlyList<SurveyVariable> Variables => SurveyVariable.AllOf(Histories, source);

    internal SurveyCache Cache { get; } = new();

    /// <summary>The parts that have been read.</summary>
    internal SurveyDetail Loaded => loaded;

    /// <summary>The columns that are loaded, or can be.</summary>
    internal ColumnNames Columns =>
        new(source?.Columns.Select(column => column.Name) ?? [], name =>
            VariableRegistry.ColumnNamed(Histories, name) is not null || source?.Has(name) == true
        );

    /// <summary>Several surveys as one design, in which strata and clusters are nested in their survey.</summary>
    /// <param name="surveys">The surveys. The variable <c>survey</c> gives their names, in this order.</param>
    /// <param name="weights">How much each survey counts.</param>
    /// <remarks>
    /// A variable whose labels differ between the surveys is matched by label. Where that cannot be done, a request
    /// that names it is refused.
    /// </remarks>
    /// <example>
    /// <code>
    /// Survey pool = Survey.Pool([SurveyFile.Open("2008.dta"), SurveyFile.Open("2014.dta")], PoolWeights.Equal);
    /// ResultTable waits = pool.Run(new Request("lifetable").With("by", "survey"));
    /// </code>
    /// </example>
    public static Survey Pool(IEnumerable<Survey> surveys, PoolWeights weights)
    {
        ArgumentNullException.ThrowIfNull(surveys);
        if (!Enum.IsDefined(weights))
        {
            throw new ArgumentOutOfRangeException(nameof(weights));
        }

        return new SurveyPool(surveys).Open(weights);
    }

    /// <summary>The table that a request asks for.</summary>
    /// <exception cref="UsageException">An option is wrong, or names no variable of the survey.</exception>
    /// <exception cref="SurveyDataException">The survey cannot give the table.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled. The survey can still be used.</exception>
    public ResultTable Run(Request request, RunOptions? run = null)
    {
        var prepared = PreparedRequest.ForTable(request, CommandInput.Survey);
        var table = new Executor(this, run ?? RunOptions.Unwatched).Run(prepared);
        var labelled = new ResultTable(table, table.Keys, table.Rows) { VariableLabels = LabelsOf(prepared.Variables) };
        return labelled.Noting(NotesOnHiddenColumns(prepared.Variables));
    }

    /// <summary>The rows that a request for <c>export</c> asks for.</summary>
    /// <exception cref="UsageException">An option is wrong, or names no variable of the survey.</exception>
    /// <exception cref="SurveyDataException">The survey cannot give the rows.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled. The survey can still be used.</exception>
    public IntervalRows Export(Request request, RunOptions? run = null)
    {
        var prepared = PreparedRequest.For(ExportEntry.Entry, request);
        var rows = new Executor(this, run ?? RunOptions.Unwatched).Export(prepared);
        rows.Notes = [.. NotesOnHiddenColumns(prepared.Variables), .. rows.Notes];
        return rows;
    }

    /// <summary>The same survey with its imputed dates replaced, as <see cref="Imputation.MidYear"/> does.</summary>
    /// <exception cref="SurveyDataException">The survey does not flag its imputed dates.</exception>
    public Survey ImputeMidYear()
    {
        lock (loading)
        {
            var flagged = Load(variables: [], SurveyDetail.Imputation, RunOptions.Unwatched);
            return new Survey(Imputation.MidYear(flagged), loaded, source);
        }
    }

    /// <summary>
    /// The same survey with each imputed month drawn anew within its year, nine months from any other.
    /// </summary>
    /// <exception cref="SurveyDataException">The survey does not flag its imputed dates.</exception>
    public Survey ImputeAtRandom(int seed)
    {
        lock (loading)
        {
            var flagged = Load(variables: [], SurveyDetail.Imputation, RunOptions.Unwatched);
            return new Survey(RandomImputation.Of(flagged, seed), loaded, source);
        }
    }

    /// <summary>The survey with the dates that it flags as imputed placed by some rule.</summary>
    internal Survey Imputed(DateImputation rule, int seed) =>
        rule switch
        {
            DateImputation.MidYear => ImputeMidYear(),
            DateImputation.Random => ImputeAtRandom(seed),
            _ => this,
        };

    /// <summary>Reads ahead about this many values, in whole columns, for a caller who will ask many times.</summary>
    internal void ReadAhead(int mostValues, RunOptions run) =>
        source?.ReadAhead(mostValues / Math.Max(1, Histories.Women), run);

    internal bool HasColumn(string name) => Columns.Has(name);

    /// <summary>Makes what nearly every table wants, so that requests side by side need not wait for it.</summary>
    internal void Prepare()
    {
        if (Histories.AreDated)
        {
            _ = Histories.Facts.Waits;
        }
    }

    /// <summary>The histories with at least these variables and details. Only what they lack is read.</summary>
    internal BirthHistories Load(IEnumerable<string> variables, SurveyDetail detail, RunOptions run)
    {
        lock (loading)
        {
            var lacking = new List<string>();
            foreach (string name in variables)
            {
                if (DerivedVariables.Meant(name, Columns.Has) is { } derived)
                {
                    detail |= derived.Detail;
                }
                else if (VariableRegistry.ColumnNamed(Histories, name) is null)
                {
                    lacking.Add(NameToKeep(name));
                }
            }

            detail &= ~loaded;
            if (source is not null && (lacking.Count > 0 || detail != SurveyDetail.None))
            {
                Histories = source.Load(Histories, lacking, detail, run);
                loaded |= detail;
            }

            return Histories;
        }
    }

    private List<(string Name, string Label)> LabelsOf(NamedVariables variables)
    {
        var labels = new List<(string Name, string Label)>();
        foreach (string name in variables.In(Columns.Has))
        {
            if (VariableGroups.LabelOf(Histories, name) is { } label)
            {
                labels.Add((name, label));
            }
        }

        return labels;
    }

    /// <summary>A background variable is kept under its own name, by which a later report looks for it.</summary>
    private static string NameToKeep(string typed) =>
        Variable.Background.FirstOrDefault(name => name.Equals(typed, StringComparison.OrdinalIgnoreCase)) ?? typed;

    /// <summary>What the source says of derived variables that have the names of its columns.</summary>
    /// <remarks>It concerns only the request that names them, so the survey does not keep it.</remarks>
    internal Message[] NotesOnHiddenColumns(NamedVariables variables)
    {
        string[] derived =
        [
            .. variables.In(Columns.Has).Where(name => DerivedVariables.Named(name) is { YieldsToColumn: false }),
        ];
        var columns = source?.Columns.Select(column => column.Name) ?? [];
        if (!columns.Intersect(derived, StringComparer.OrdinalIgnoreCase).Any())
        {
            return [];
        }

        var histories = Histories;
        var noted = source!.Load(histories, derived, SurveyDetail.None, RunOptions.Unwatched);
        return [.. noted.Source.Notes.Except(histories.Source.Notes)];
    }
}
