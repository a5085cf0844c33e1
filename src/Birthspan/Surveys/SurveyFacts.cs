namespace Birthspan;

/// <summary>What a report must know of a survey in order to choose its requests and its words.</summary>
internal sealed class SurveyFacts(BirthHistories histories)
{
    private const int YearsInPeriod = 5;
    private const int MostPeriods = 8;

    /// <summary>The first and the last period of a model each hold at least this share of the deliveries.</summary>
    private const double LeastShareOfPeriod = 0.08;

    /// <summary>The names that mean the same in every layout.</summary>
    public static IReadOnlyList<string> BackgroundNames => Variable.Background;

    /// <summary>Whether it is a DHS, an NSFG or the like, and not a user's own table.</summary>
    public bool IsOfKnownFamily => histories.Source.IsOfKnownFamily;

    /// <summary>What the file calls the survey, such as DHS's <c>KE6</c>; null if it does not say.</summary>
    public Key? SurveyCode => histories.Source.Code;

    /// <summary>The years of the first and the last interview; null if the file dates none.</summary>
    public (int First, int Last)? InterviewYears =>
        histories.Given?.Lacks.Interviews is null
            ? (histories.Fieldwork.First.Year, histories.Fieldwork.Last.Year)
            : null;

    public bool HasWeights => histories.Weight is not null;

    /// <summary>Whether the file lists births alone, and so has no childless women.</summary>
    public bool HasOnlyMothers => histories.Source.HasOnlyMothers;

    public bool HasIntervalsFromUnion => histories.Union is not null && !HasOnlyMothers;

    /// <summary>Whether her age at every delivery is known to the month.</summary>
    public bool HasDatedAges => histories.Given is null or { Lacks: { Histories: null, WomanBirths: null } };

    /// <summary>Whether it is a file of intervals whose women were last observed over many years.</summary>
    public bool IsRegister => histories.Given is not null && SpreadInterviews is not null;

    public bool HasAgesAtStart => histories.Given?.Lacks.AgesAtStart is null;

    /// <summary>Whether every woman's deliveries have dates, and so does the end of her observation.</summary>
    public bool HasDatedHistories => histories.AreDated;

    public bool HasChildDeaths =>
        histories.Optional(Role.Alive) is not null && histories.Optional(Role.AgeAtDeath) is not null;

    /// <summary>The background variables that the survey has, with how many values each takes.</summary>
    public IEnumerable<(string Name, int Values)> Background =>
        from name in BackgroundNames
        let variable = VariableRegistry.ColumnNamed(histories, name)
        where variable is not null
        select (name, variable.Levels.Count);

    /// <summary>The warning that histories end in different years; null if they are of one round.</summary>
    public Message? SpreadInterviews =>
        histories.Given?.Lacks.Interviews is null && histories.Fieldwork is { IsSpread: true } fieldwork
            ? CalendarWarnings.OwnInterviews(fieldwork)
            : null;

    /// <summary>A warning for each background variable that a pool had to leave out.</summary>
    public IReadOnlyList<Message> Unpooled => histories.Source.Unpooled;

    /// <summary>Each role that a column fills, and that column.</summary>
    public IEnumerable<(string Role, string Column)> ColumnsUsed =>
        histories
            .Source.Columns.Where(choice => choice.Column is not null)
            .Select(choice => (choice.Role, choice.Column!));

    /// <summary>The share of deliveries that came at most so many months before their mothers' interviews.</summary>
    public double ShareOfDeliveriesWithin(int months)
    {
        int recent = 0;
        var (firstDelivery, dates, interviews) = (histories.FirstDelivery, histories.DeliveryDate, histories.Interview);
        for (int woman = 0; woman < interviews.Length; woman++)
        {
            int deliveries = firstDelivery[woman + 1] - firstDelivery[woman];
            var own = dates.AsSpan(firstDelivery[woman]);
            recent += deliveries - DateSearch.CountBefore(own, deliveries, interviews[woman] - months);
        }

        return (double)recent / Math.Max(1, histories.Deliveries);
    }

    /// <summary>Round years that cut the deliveries into a few periods, of which neither end is tiny.</summary>
    public int[] PeriodCuts()
    {
        if (!HasDatedHistories)
        {
            return [];
        }

        var deliveriesByYear = histories.DeliveryDate.CountByYear();
        double fewest = LeastShareOfPeriod * histories.Deliveries;
        var cuts = new List<int>();
        int earlier = 0;
        foreach (var (year, deliveries) in deliveriesByYear)
        {
            if (year % YearsInPeriod == 0 && earlier >= fewest && histories.Deliveries - earlier >= fewest)
            {
                cuts.Add(year);
            }

            earlier += deliveries;
        }

        int step = 1 + (cuts.Count / MostPeriods);
        return [.. cuts.Where((_, place) => place % step == 0)];
    }
}
