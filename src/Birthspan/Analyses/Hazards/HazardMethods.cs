namespace Birthspan;

/// <summary>The methods of the hazard models, in sentences for a paper.</summary>
internal static class HazardMethods
{
    public static Message ReadingRatios { get; } =
        new("reading-hazard-ratios", $"A ratio above 1 means that the next birth comes sooner, or more often.");

    public static Message ReadingCureRatios { get; } =
        new(
            "reading-cure-ratios",
            $"A ratio above 1 means more women going on in the progression part, and shorter waits in the timing part."
        );

    public static Message TestOfTerm { get; } =
        new("test-of-term", $"A p-value is that of the t test that the term's coefficient is 0.");

    public static Message Baseline { get; } =
        new("baseline-defined", $"The baseline has every factor at its reference group, and every quantity at 0.");

    public static IReadOnlyList<Message> Proportionality { get; } =
    [
        new(
            "proportionality-test",
            $"One at a time, each term is added again for durations of {ModelDesign.LateFrom} months or more, "
                + $"and that coefficient is tested by t."
        ),
        new(
            "reading-proportionality",
            $"A small p-value means that the term's hazards are not proportional, "
                + $"and that its single ratio is an average over durations."
        ),
    ];

    public static Message Sandwich { get; } =
        new(
            "sandwich-variances",
            $"Variances are Binder's (1983, 1992) sandwich of the clusters' scores.",
            Works.Binder1983,
            Works.Binder1992
        );

    /// <summary>The model, its covariates and its intervals.</summary>
    public static IEnumerable<Message> Of(HazardOptions options, IEnumerable<int> breaks)
    {
        yield return Model(options, breaks);
        if (options.Covariates.Count > 0)
        {
            yield return new Message(
                "covariates",
                $"Its covariates are {Wording.List(options.Covariates)}, and intervals that lack one are left out."
            );
        }

        if (options.Covariates.Any(ChildDeaths.IsNamed))
        {
            yield return new Message(
                "child-died-defined",
                $"The term child-died holds from the month after the last child of the opening delivery died."
            );
        }

        yield return SharedMethods.TwinsAreOneDelivery;
        foreach (var sentence in options.Selection.Methods())
        {
            yield return sentence;
        }
    }

    private static Message Model(HazardOptions options, IEnumerable<int> breaks)
    {
        var starts = breaks.Where(month => month < options.Months).Select(month => Wording.Count(month));
        Phrase inPieces = $"constant in pieces that begin at {Wording.List(starts)} months";
        Phrase isFitted = $"is fitted to closed and open intervals, censored at {Wording.Count(options.Months)} months";
        return options.Model switch
        {
            HazardModel.Cox => new Message(
                "cox-model",
                $"A proportional-hazards model (Cox 1972), with Efron's (1977) treatment of births in the same month, "
                    + $"{isFitted}.",
                Works.Cox1972,
                Works.Efron1977
            ),
            HazardModel.Piecewise => new Message(
                "piecewise-model",
                $"A proportional-hazards model, with a baseline {inPieces} (Holford 1980), {isFitted}.",
                Works.Holford1980
            ),
            _ => new Message(
                "cure-model",
                $"A mixture cure model (Farewell 1982), with a logistic share who ever go on and, among them, "
                    + $"proportional hazards {inPieces}, {isFitted}.",
                Works.Farewell1982
            ),
        };
    }
}
