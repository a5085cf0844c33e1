namespace Birthspan;

internal static class RenewalEntry
{
    private const string MeanAndSd = "11,6";

    private static readonly RenewalOptions Usual = new();

    public static readonly Option<IReadOnlyList<double>> Amenorrhoea = Option.Numbers(
        "amenorrhoea",
        hint: "MEAN,SD",
        $"Amenorrhoea in months, taken as known. Without it, it is fitted to who is amenorrhoeic now.",
        usual: []
    );

    public static readonly Option<int> UnderAge = Option.Whole(
        "under-age",
        hint: "YEARS",
        $"Follow each woman's conceptions up to this age.",
        Usual.UnderAge
    );

    public static readonly Option<IReadOnlyList<int>> Breaks = Option.Wholes(
        "breaks",
        hint: "0,12,24",
        $"The lower ends of the classes of length.",
        Usual.Breaks
    );

    public static readonly Role[] Roles = [Role.Amenorrhoeic, Role.MonthsSince];

    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, Renewal.Summary))
        {
            Statistics =
            [
                RenewalMeasures.MeanFecundability,
                RenewalMeasures.SdFecundability,
                RenewalMeasures.MeanAmenorrhoea,
                RenewalMeasures.SdAmenorrhoea,
                RenewalMeasures.MeanOpen,
                RenewalMeasures.MeanOpenPooled,
            ],
            Reads = Roles,
        },
        new("stopping", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, Renewal.Stopping))
        {
            Keys = ["order"],
            Statistics = [RenewalMeasures.Stopping],
            Reads = Roles,
        },
        new("fit", UnitOfAnalysis.Woman, Computation.OfSurvey(OptionsOf, Renewal.Fit))
        {
            Keys = ["plan", "months"],
            Statistics = [FitMeasures.Observed, FitMeasures.Fitted],
            Reads = Roles,
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "renewal",
            "Fecundability, amenorrhoea and stopping, from closed and open intervals together.",
            CommandInput.Survey,
            Tables,
            [Amenorrhoea, UnderAge, Breaks.OnlyWith(Circumstance.TableIs("fit"))]
        )
        {
            IsModel = true,
            SharedPasses =
            [
                SharedPass.Of("summary", "fit", (call, analysis) => Renewal.WithFit(analysis, OptionsOf(call))),
            ],
            ExamplesOf = plain =>
                [
                    plain,
                    plain.WithTable("stopping").With("by", "residence"),
                    plain.WithTable("fit").With("amenorrhoea", MeanAndSd),
                ],
        };

    public static RenewalOptions OptionsOf(Call call)
    {
        var options = new RenewalOptions
        {
            Amenorrhoea = AmenorrhoeaOf(call),
            UnderAge = call.Get(UnderAge),
            Breaks = call.Get(Breaks),
        };
        options.CheckLimits();
        return options;
    }

    private static AmenorrhoeaLaw? AmenorrhoeaOf(Call call) =>
        call.Get(Amenorrhoea) switch
        {
            [] => null,
            [var mean, var sd] => new AmenorrhoeaLaw(mean, sd),
            _ => throw new UsageException(
                id: "not-mean-and-sd",
                place: Mention.Option(Amenorrhoea.Name),
                cause: $"it takes two numbers here, a mean and a standard deviation",
                remedy: $"Write it like {Mention.Option(Amenorrhoea.Name, MeanAndSd)}. For a constant, the second is 0."
            ),
        };
}
