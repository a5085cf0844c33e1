namespace Birthspan.Files;

/// <summary>A survey that is one table in memory.</summary>
internal sealed class MemoryOrigin : SurveyOrigin
{
    private readonly SurveyColumn[] columns;
    private Layout? layout;

    public MemoryOrigin(string name, IReadOnlyList<SurveyColumn> columns)
    {
        Name = name;
        this.columns = [.. columns];
        foreach (var column in this.columns)
        {
            ArgumentNullException.ThrowIfNull(column, nameof(columns));
        }
    }

    public override string Name { get; }

    public override string ShortName => Name;

    public override T ReadFirst<T>(ReadOptions options, Func<FoundSurvey, T> read)
    {
        var layouts = LayoutOptions.Choice(options);
        var table = Open();
        var match = layouts.Recognise(table.Header);
        var survey =
            match.Part == Part.Whole ? new FoundSurvey(match.Layout, table) : PairFinder.BirthsAlone(table, match);
        if (survey is null)
        {
            throw HalfOfPair(match);
        }

        layouts.CheckMap(survey.Outline.Headers);
        survey = SlottedList.Settle(survey, Open);
        layout = survey.Layout;
        return read(survey);
    }

    public override T ReadAgain<T>(Func<FoundSurvey, T> read) => read(new FoundSurvey(layout!, Open()));

    private OpenTable Open() => new(new MemoryReader(Name, columns), entrance: null);

    private SurveyDataException HalfOfPair(LayoutMatch match)
    {
        string half = match.Part == Part.Women ? "women" : "births";
        return new SurveyDataException(
            id: "half-of-pair",
            Name,
            place: null,
            cause: $"it holds only the {half} of a survey that comes in two tables ({match.Layout.Name})",
            remedy: $"Open the folder of the two files, or join the women's columns to each of their births."
        );
    }
}
