namespace Birthspan;

internal static class ContraceptionEntry
{
    public static readonly double UsualDeadTime = new ContraceptionOptions(Window: null!).DeadTime;

    private static readonly Option<double> DeadTime = Option.Number(
        "dead-time",
        hint: "MONTHS",
        $"Gestation plus amenorrhoea.",
        UsualDeadTime
    );

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, Contraception.Summary))
        {
            Statistics =
            [
                ContraceptionMeasures.Rate,
                ContraceptionMeasures.RateOfUsers,
                ContraceptionMeasures.Effectiveness,
                ContraceptionMeasures.Users,
                ContraceptionMeasures.Deviance,
            ],
            ReadsUnions = true,
        },
        new("counts", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, Contraception.Counts))
        {
            Keys = ["births"],
            Statistics = [FitMeasures.Observed, FitMeasures.Fitted],
            ReadsUnions = true,
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "contraception",
            "The share of women with lowered fertility, and by how much, from their births in a window.",
            CommandInput.Survey,
            Tables,
            [.. PlanOptions.Windows, DeadTime]
        )
        {
            ExamplesOf = plain =>
                [
                    plain.With("between-ages", "25,35"),
                    plain.WithTable("counts").With("between-durations", "10,20").With("dead-time", 15),
                ],
        };

    private static ContraceptionOptions OptionsOf(Call call)
    {
        if (PlanOptions.WindowOf(call) is not { } window)
        {
            throw new UsageException(
                id: "window-missing",
                place: $"{call.Request.Command}",
                cause: $"the model needs a window",
                remedy: $"Add {PlanOptions.EitherWindow}."
            );
        }

        return new ContraceptionOptions(window) { DeadTime = call.Get(DeadTime) };
    }
}
