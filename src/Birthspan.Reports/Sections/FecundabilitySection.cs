namespace Birthspan.Reports;

/// <summary>The beta-geometric model of the wait to conceive: section 3.4.1 of Srinivasan (1980).</summary>
internal static class FecundabilitySection
{
    private static readonly Question Likelihood = new("fecundability", new Request("fecundability"))
    {
        TakesEveryOrder = true,
    };

    private static readonly Question Moments = Likelihood with
    {
        Subject = "fecundability by moments",
        Request = Likelihood.Request.With("method", "moments").With("rules", "srinivasan-1"),
    };

    private static readonly Question Fit = Likelihood.Table("fit", subject: "fecundability fit");

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.Fecundability,
            "The monthly chance of conceiving",
            $"{Terms.Fecundability} It is read from the wait between first union "
                + "and first birth, which no earlier birth delays. The more fecund conceive first, so the monthly "
                + "chance of those who are left falls, and the pace of that fall shows how much women differ."
        );
        if (draft.Try(Likelihood) is not { } likelihood)
        {
            return;
        }

        var moments = draft.Try(Moments);
        var fit = draft.Ask(Fit);
        var table = new Grid("Estimate").AddDown(
            "By likelihood",
            likelihood.Rows.Overall("order"),
            FecundabilityEntry.Parameters
        );
        if (moments is not null)
        {
            table.AddDown("By moments", moments.Rows.Overall("order"), FecundabilityEntry.Parameters);
        }

        var chart = ModelDisplays.Conceptions.Chart(
            "Share who have not yet conceived, observed and fitted by likelihood",
            fit.Rows.Overall("order")
        );
        const string Title = "Fecundability, from the wait between first union and conception, by two ways of fitting";
        const string Note =
            "The likelihood counts women who are still waiting, but not those who conceived before the union; "
            + "the moments take only waits that ended in a birth. The model is beta-geometric: each woman keeps "
            + "one chance, and those chances have a beta distribution with the parameters a and b.";
        Source[] sources = moments is null ? [likelihood, fit] : [likelihood, moments, fit];
        draft.Show(new Exhibit(Title, table, [chart], sources) { Note = Note });
        if (likelihood.Rows.Overall("order").Quotable(FecundabilityMeasures.Mean) is { } mean)
        {
            draft.Remark(
                id: "mean-fecundability",
                $"At the start of a first union, the monthly chance of conceiving averages {Prose.WithLimits(mean)}."
            );
        }
    }
}
