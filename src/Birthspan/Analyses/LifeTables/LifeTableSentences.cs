namespace Birthspan;

/// <summary>The warnings and methods of life tables.</summary>
internal static class LifeTableSentences
{
    public static readonly Message LastClosedIsBiased = new(
        "last-closed-table-biased",
        $"A table of last closed and open intervals is biased: it drops the births of women who went on to more, "
            + $"so it shows waits that are too long for any population."
    );

    public static readonly Message EarlyPeriodsAreYoung = new(
        "early-periods-are-young",
        $"Early periods hold only women who were then young, so their waits look short even if nothing has changed. "
            + $"{Mention.Command("trends")} compares periods at the same ages."
    );

    private static readonly Message Quartiles = new(
        "quartiles-interpolated",
        $"Quartiles are interpolated within their month, and their confidence intervals follow Woodruff (1952).",
        Works.Woodruff1952
    );

    private static readonly Message QuintumAndTrimean = new(
        "quintum-and-trimean",
        $"The quintum is the share with a next birth within 60 months, and the trimean is (q1 + 2 × median + q3)/4 "
            + $"of those births (Rodríguez and Hobcraft 1980), with a jackknife error.",
        Works.RodriguezAndHobcraft1980
    );

    public static IEnumerable<Message> OfTable(LifeTableOptions options) =>
        [Method(options), SharedMethods.TwinsAreOneDelivery, .. options.Selection.Methods()];

    public static IEnumerable<Message> OfSummary(LifeTableOptions options)
    {
        var restrictedMean = new Message(
            "restricted-mean",
            $"The restricted mean counts no wait beyond {Wording.Count(options.Months)} months."
        );
        return [.. OfTable(options), Quartiles, QuintumAndTrimean, restrictedMean];
    }

    private static Message Method(LifeTableOptions options)
    {
        string births =
            options.Intervals == LifeTableIntervals.LastClosedOpen
                ? "each woman's last closed interval as a birth"
                : "closed intervals as births";
        Phrase takes = $"takes {births} and open intervals as censored";
        if (options.Method == LifeTableMethod.Actuarial)
        {
            return new Message(
                "actuarial-life-table",
                $"An actuarial life table by single months (Srinivasan 1980, section 3.3.2) {takes}.",
                Works.Srinivasan1980
            );
        }

        return new Message(
            "product-limit-life-table",
            $"A product-limit life table by single months (Kaplan and Meier 1958) {takes}.",
            Works.KaplanAndMeier1958
        );
    }
}
