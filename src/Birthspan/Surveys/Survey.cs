namespace Birthspan;

/// <summary>A survey that is opened once, and asked many times.</summary>
public sealed class Survey
{
    private readonly ColumnSource? source;
    private SurveyDetail loaded;

    /// <summary>A survey of histories that are already whole, such as simulated ones.</summary>
    public Survey(BirthHistories histories)
        : this(histories, SurveyDetail.All, source: null) { }

    internal Survey(BirthHistories histories, SurveyDetail loaded, ColumnSource? source)
    {
        Histories = histories;
        this.loaded = loaded;
        this.source = source;
    }

    /// <summary>The histories, with the columns that have been loaded so far.</summary>
    public BirthHistories Histories { get; private set; }

    /// <summary>The histories with at least these variables and details. Only what they lack is read.</summary>
    internal BirthHistories Load(IEnumerable<string> variables, SurveyDetail detail, RunOptions run)
    {
        string[] known = [.. Histories.Variables.Select(variable => variable.Name), .. DerivedVariables.Needs.Keys];
        string[] wanted = [.. variables];
        string[] lacking = [.. wanted.Except(known, StringComparer.OrdinalIgnoreCase)];
        detail =
            wanted.Aggregate(detail, (all, name) => all | DerivedVariables.Needs.GetValueOrDefault(name)) & ~loaded;
        if (source is not null && (lacking.Length > 0 || detail != SurveyDetail.None))
        {
            Histories = source.Load(Histories, lacking, detail, run);
            loaded |= detail;
        }

        return Histories;
    }
}
