namespace Birthspan;

/// <summary>What the tables of the renewal model say of their methods, and warn of.</summary>
internal static class RenewalMethods
{
    public static Message AmenorrhoeaFromIntervals { get; } =
        new(
            "amenorrhoea-from-intervals",
            $"The survey does not say who is amenorrhoeic, so amenorrhoea is fitted to the intervals. "
                + $"In simulations, fecundability then came out 8% to 23% too high. "
                + $"If you know its mean and standard deviation, add {Mention.Option("amenorrhoea", "11,6")}."
        );

    public static Message FitFailed { get; } =
        new(
            "renewal-fit-failed",
            $"In some groups the model found no proper maximum. It needs some hundreds of mothers. Unless "
                + $"{Mention.Option("amenorrhoea")} is given, many must have given birth in the last three years."
        );

    public static Message OldAgeLimit { get; } =
        new(
            "renewal-age-limit-high",
            $"The model takes fecundability to be the same at every age, and it falls after 30. "
                + $"With this {Mention.Option("under-age")}, that fall will look like stopping or contraception."
        );

    public static Message OpenMeans { get; } =
        new(
            "renewal-open-means",
            $"The two mean open intervals are those that women who never stop would have long after union, "
                + $"by equations 8 and 7 of Shukla, Tiwari and Yadava.",
            Works.Shukla
        );

    public static Message SameCensoring { get; } =
        new(
            "renewal-fitted-shares",
            $"The fitted shares are those that the model expects of these women, from the first birth of each "
                + $"to the month in which she is censored."
        );

    public static IEnumerable<Message> Of(CensoredHistories histories, Analysis analysis)
    {
        yield return new Message(
            "renewal-model",
            $"After each birth a woman stops for good, with a chance that depends on its order, or else is "
                + $"amenorrhoeic for a time and then has a constant monthly chance of a conception that ends in a live "
                + $"birth (Pandey and Pathak 1989).",
            Works.PandeyAndPathak1989
        );
        yield return new Message(
            "renewal-assumes",
            $"The model assumes that this chance, her fecundability, is the same in all her intervals, that it follows "
                + $"a beta distribution among women, and that amenorrhoea follows a gamma distribution."
        );
        yield return new Message(
            "renewal-entry",
            $"It also assumes that her age at her first birth says nothing about her fecundability."
        );
        yield return new Message(
            "renewal-includes-spacing",
            $"Lost pregnancies, separation and any contraception that is not modelled all lower the fecundability."
        );
        yield return new Message(
            "renewal-fitted",
            $"It is fitted by weighted maximum likelihood to each mother's closed and open intervals together, "
                + $"up to the month before the interview and to conceptions under age {histories.Options.UnderAge}."
        );
        yield return OfAmenorrhoea(histories);
        yield return SharedMethods.TwinsAreOneDelivery;
        if (analysis.Variance == VarianceMethod.Jackknife)
        {
            yield return new Message(
                "renewal-one-step",
                $"Each replicate of the jackknife moves the fit by one step of Newton's method."
            );
        }
    }

    private static Message OfAmenorrhoea(CensoredHistories histories)
    {
        if (histories.Options.Amenorrhoea is var (mean, sd))
        {
            return new Message(
                "amenorrhoea-given",
                $"Amenorrhoea is taken as known, with a mean of {Wording.Number(mean)} months "
                    + $"and a standard deviation of {Wording.Number(sd)}."
            );
        }

        if (!histories.HasCurrentStatus)
        {
            return new Message("amenorrhoea-fitted-jointly", $"Amenorrhoea is fitted with the other parameters.");
        }

        return new Message(
            "amenorrhoea-by-status",
            $"Amenorrhoea is fitted first, to the present state of mothers of any age who gave birth in the last "
                + $"three years, and its error is part of every other (Binder 1983).",
            Works.Binder1983
        );
    }
}
