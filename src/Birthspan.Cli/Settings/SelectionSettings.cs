namespace Birthspan.Cli;

/// <summary>The options that say which intervals are kept.</summary>
internal sealed class SelectionSettings(BirthspanCommand command)
{
    private readonly Setting<bool> fromUnion = command.Use(
        Setting.Flag("--from-union", "Add the interval from first union to first birth, as order 0.")
    );
    private readonly Setting<EligibilityRules> rules = command.Use(
        Setting.Choice<EligibilityRules>("--rules", "Which women and intervals are eligible.")
    );
    private readonly Setting<int?> within = command.Use(
        Setting.Whole("--started-within", "MONTHS", "Keep intervals begun at most this long before the interview.")
    );
    private readonly Setting<int?> before = command.Use(
        Setting.Whole("--started-before", "MONTHS", "Keep intervals begun at least this long before the interview.")
    );
    private readonly Setting<string[]> between = command.Use(
        Setting.List("--started-between", "2000-01,2004-12", "Keep intervals begun in these months, ends included.")
    );

    /// <summary>What must be read for these options.</summary>
    public SurveyDetail Detail(Call call) =>
        rules.Of(call) == EligibilityRules.Standard ? SurveyDetail.None : SurveyDetail.Unions;

    public IntervalSelection Of(Call call) =>
        new()
        {
            FromUnion = fromUnion.Of(call),
            Rules = rules.Of(call),
            StartedWithin = within.Of(call),
            StartedBefore = before.Of(call),
            StartedBetween = between.Of(call) switch
            {
                [] => null,
                [var from, var to] => (Setting.ToMonth(between.Name, from), Setting.ToMonth(between.Name, to)),
                _ => throw new UsageException(
                    between.Name,
                    "it takes two months",
                    $"Write it like {between.Name} 2000-01,2004-12."
                ),
            },
        };
}

/// <summary>The options that give a reference point, of which at most one may be used.</summary>
internal sealed class PointSettings(BirthspanCommand command)
{
    private readonly Setting<double?> age = command.Use(
        Setting.Number("--at-age", "YEARS", "The reference point, as the woman's age.")
    );
    private readonly Setting<double?> duration = command.Use(
        Setting.Number("--at-duration", "YEARS", "The reference point, as time since first union.")
    );
    private readonly Setting<string?> date = command.Use(
        Setting.Text("--at-date", "2010-06", "The reference point, as a calendar month.")
    );

    public ReferencePoint? Of(Call call) =>
        (age.Of(call), duration.Of(call), date.Of(call)) switch
        {
            (null, null, null) => null,
            ({ } years, null, null) => ReferencePoint.AtAge(years),
            (null, { } years, null) => ReferencePoint.AtDuration(years),
            (null, null, { } month) => ReferencePoint.AtDate(Setting.ToMonth(date.Name, month)),
            _ => throw new UsageException(
                null,
                "There is more than one reference point",
                "Give only one of --at-age, --at-duration and --at-date."
            ),
        };
}

/// <summary>The options that give a window, of which at most one may be used.</summary>
internal sealed class WindowSettings(BirthspanCommand command)
{
    private readonly Setting<double[]> ages = command.Use(
        Setting.Numbers("--between-ages", "25,35", "The window, as two ages in years.")
    );
    private readonly Setting<double[]> durations = command.Use(
        Setting.Numbers("--between-durations", "10,20", "The window, as years since first union.")
    );

    public Window? Of(Call call) =>
        (ages.Of(call), durations.Of(call)) switch
        {
            ([], []) => null,
            ([var from, var to], []) => Window.BetweenAges(from, to),
            ([], [var from, var to]) => Window.BetweenDurations(from, to),
            _ => throw new UsageException(
                null,
                "A window is one pair of years",
                "Give either --between-ages 25,35 or --between-durations 10,20."
            ),
        };
}

/// <summary>The options that say which lengths are measured.</summary>
internal sealed class PlanSettings(BirthspanCommand command)
{
    private readonly Setting<Plan[]> plans = command.Use(
        Setting.Choices<Plan>("--plan", "Which intervals are measured; by default closed,last-closed,open.")
    );
    private readonly PointSettings point = new(command);
    private readonly WindowSettings window = new(command);
    private readonly SelectionSettings selection = new(command);

    public SurveyDetail Detail(Call call) => selection.Detail(call);

    public IntervalOptions Of(Call call)
    {
        var options = new IntervalOptions
        {
            Point = point.Of(call),
            Window = window.Of(call),
            Selection = selection.Of(call),
        };
        return plans.IsGiven(call) ? options with { Plans = plans.Of(call) } : options;
    }
}
