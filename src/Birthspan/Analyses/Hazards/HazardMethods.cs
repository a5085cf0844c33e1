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

    public static Message NoBirths { get; } =
        new("no-births-to-fit", $"No interval ends in a birth, so there is nothing to fit.");

    public static Message CountedAtEnd { get; } =
        new("counted-at-end", $"Where a covariate changes, an interval is counted in the group in which it ends.");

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

    public static Message CureNotIdentified(IEnumerable<string> unsettled) =>
        new(
            "cure-not-identified",
            $"The cure model is not identified: the data do not settle {Wording.List(unsettled)}. "
                + $"Either the share who go on runs to 1 or 0, or stopping cannot be told from long waits. "
                + $"Try a larger {Mention.Option("months")}, fewer terms, "
                + $"or {Mention.Option("model", "piecewise")}."
        );

    /// <summary>The model, its covariates and its intervals.</summary>
    public static IEnumerable<Message> Of(HazardOptions options, IEnumerable<int> breaks, Clock[] clocks)
    {
        yield return Model(options, breaks);
        if (options.Covariates.Count > 0)
        {
            yield return RegressionMethods.Covariates(options.Formula, RecordNoun.Intervals);
        }

        foreach (var clock in clocks)
        {
            yield return Meaning(clock);
        }

        yield return SharedMethods.TwinsAreOneDelivery;
        foreach (var sentence in options.Selection.Methods())
        {
            yield return sentence;
        }
    }

    private static Message Meaning(Clock clock)
    {
        if (clock is ChildDeaths)
        {
            return new Message(
                "child-died-defined",
                $"The term child-died holds from the month after the last child of the opening delivery died."
            );
        }

        if (clock.Coding.HasMainEffect)
        {
            return new Message(
                "calendar-year-defined",
                $"calendar-year is that of each month at risk, so an interval can pass through several classes."
            );
        }

        return new Message(
            "months-defined",
            $"A product with months lets an effect change with the duration, as in Timæus and Moultrie's (2008) "
                + $"test of postponement; the baseline holds the effect of the duration itself.",
            Works.TimaeusAndMoultrie2008
        );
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
