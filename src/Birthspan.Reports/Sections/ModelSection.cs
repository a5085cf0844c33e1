namespace Birthspan.Reports;

/// <summary>The three renewal models with their fit, and the published estimator beside each.</summary>
internal static class ModelSection
{
    /// <summary>The months of amenorrhoea in Sehgal's own table.</summary>
    private const int AssumedAmenorrhoea = 5;
    private const int Gestation = 9;

    private static readonly Question Renewal = new("the renewal model", new Request("renewal"));
    private static readonly Request Straddling = new("straddling");
    private static readonly Request Interior = new Request("contraception").With("between-ages", "25,35");

    private static readonly Measure[] RenewalLines =
    [
        RenewalMeasures.MeanFecundability,
        RenewalMeasures.SdFecundability,
        RenewalMeasures.MeanAmenorrhoea,
        RenewalMeasures.MeanOpen,
    ];

    private static readonly Measure[] InteriorLines =
    [
        ContraceptionMeasures.Reduction,
        ContraceptionMeasures.Users,
        ContraceptionMeasures.Effectiveness,
        ContraceptionMeasures.Rate,
    ];

    public static void Write(Draft draft)
    {
        var (amenorrhoea, origin) = AmenorrhoeaOf(draft);
        draft.Begin(
            Place.Models,
            "Three probability models",
            "These models treat childbearing as a cycle: a wait to conceive, nine months of pregnancy, and "
                + "amenorrhoea, the time before periods return. "
                + "They allow women to differ, and to stop. The papers' own estimators do not, so those "
                + "are biased, and stand in the last column only for comparison. For the first two, "
                + $"amenorrhoea is taken to be {amenorrhoea} months, {origin}. "
                + "Where the fitted figures miss the observed ones, a model's assumptions do not hold here."
        );
        ShowRenewal(draft, Gestation + amenorrhoea);
        ShowStraddling(draft, amenorrhoea);
        ShowInterior(draft);
        KeepPublishedFits(draft, amenorrhoea);
    }

    /// <summary>The papers' own checks of their estimators. They are in the workbook, and not on the page.</summary>
    private static void KeepPublishedFits(Draft draft, int amenorrhoea)
    {
        int deadTime = Gestation + amenorrhoea;
        var atAge = Straddling.With("at-age", 25);
        var openFit = new Request("conception-rate").WithTable("fit").With("dead-time", deadTime);
        draft.Keep(new Question("open-interval fit", openFit));
        draft.Keep(new Question("Sehgal's estimator", atAge.With("amenorrhoea", amenorrhoea)));
        draft.Keep(new Question("straddling fit", atAge.WithTable("fit")));
        draft.Keep(new Question("interior fit", Interior.WithTable("counts")));
        if (deadTime != ContraceptionEntry.UsualDeadTime)
        {
            draft.Keep(new Question("the interior model at the mean dead time", Interior.With("dead-time", deadTime)));
        }
    }

    /// <summary>Even a rough mean of these women is nearer the truth than that of another population.</summary>
    private static (int Months, string Origin) AmenorrhoeaOf(Draft draft)
    {
        var means = draft.Headlines.Postpartum?.Rows.At("state", "amenorrhoea").Of(PostpartumMeasures.Mean);
        if (means?.FirstOrDefault()?.Estimate is not { Value: { } months } mean)
        {
            return (AssumedAmenorrhoea, "an assumption, since the survey gives no mean");
        }

        string caveat = mean.Status == Status.Ok ? "" : ", which rests on few births or clusters";
        return ((int)Math.Round(months), $"the survey's own mean{caveat}");
    }

    private static void ShowRenewal(Draft draft, int deadTime)
    {
        if (draft.Try(Renewal, Renewal.Table("fit", subject: "renewal fit")) is not var (summary, fit))
        {
            return;
        }

        var table = new Grid("Quantity").AddDown("Renewal model", summary.Rows, RenewalLines);
        List<Source> sources = [summary, fit];

        // The report's orders are passed on, so that the table's note tells the reader that they do not apply.
        var request = new Request("conception-rate")
            .With("dead-time", deadTime)
            .WithItems("orders", draft.Analysis.Orders);
        if (draft.Try(new Question("the open-interval model", request)) is { } published)
        {
            var rate = published.Rows.Of(ConceptionRateMeasures.Rate);
            table.Add("As published", rate, _ => RenewalMeasures.MeanFecundability.Label);
            sources.Add(published);
        }

        Chart[] charts =
        [
            ModelDisplays.RenewalFit.Chart("Closed intervals, observed and fitted", fit.Rows.At("plan", "closed")),
            ModelDisplays.RenewalFit.Chart("Open intervals, observed and fitted", fit.Rows.At("plan", "open")),
        ];
        const string Title = "The monthly chance of conceiving between births, under age 30 (after Shukla and others)";
        const string Note =
            "The renewal model assumes that each woman keeps her own chance, until she stops for good. It counts only "
            + "conceptions that end in a live birth, so lost pregnancies and contraception lower it. "
            + "The published estimator takes the open intervals of women ten years or more in union. "
            + "It assumes that nobody stops, and so is too low.";
        draft.Show(new Exhibit(Title, table, charts, sources) { Note = $"{Note} {Terms.Fecundability} {Terms.Open}" });
        if (summary.Rows.Quotable(RenewalMeasures.MeanFecundability) is { } mean)
        {
            draft.Remark(
                id: "fecundability-between-births",
                $"Between births, the monthly chance of conceiving under age 30 averages {Prose.WithLimits(mean)}.",
                summary
            );
        }
    }

    private static void ShowStraddling(Draft draft, int amenorrhoea)
    {
        var question = new Question("straddling intervals", Straddling.With("amenorrhoea", amenorrhoea));
        if (draft.Try(question) is not { } summary)
        {
            return;
        }

        var table = new Grid("Order").Add(
            summary.Rows,
            StraddlingMeasures.ShareClosing,
            StraddlingMeasures.MeanProjected,
            StraddlingMeasures.Mean
        );
        var chart = ModelDisplays.BothStraddling.Chart(
            "The mean interval under way at the interview, by order: projected, and by Sehgal's formula",
            summary.Rows
        );
        const string Title = "The intervals under way at the interview, in months (after Sehgal)";
        const string Note =
            "The projection assumes that the rates of the last five years, by age, order and time since the last "
            + "birth, stay as they are. Its mean is that of the intervals that will close. "
            + "Sehgal's formula assumes that all will, and that all women conceive at one constant rate.";
        draft.Show(new Exhibit(Title, table, [chart], [summary]) { Note = $"{Note} {Terms.Order}" });
        if (summary.Rows.Overall("order").Quotable(StraddlingMeasures.ShareClosing) is { } closing)
        {
            draft.Remark(
                id: "share-that-will-close",
                $"At recent rates, {Prose.WithLimits(closing)} of mothers will have another child.",
                summary
            );
        }
    }

    private static void ShowInterior(Draft draft)
    {
        var question = new Question("lowered fertility", Interior.With("method", "histories"));
        if (draft.Try(question, question.Table("intervals", subject: "interior intervals")) is not var (summary, fit))
        {
            return;
        }

        var table = new Grid("Quantity").AddDown("From whole histories", summary.Rows, InteriorLines);
        List<Source> sources = [summary, fit];
        if (draft.Try(new Question("the interior-interval model", Interior)) is { } published)
        {
            table.AddDown("As published, from counts", published.Rows, InteriorLines);
            sources.Add(published);
        }

        var chart = ModelDisplays.InteriorIntervals.Chart(
            "Intervals that began at age 25 or later, observed and fitted as in the first column",
            fit.Rows
        );
        const string Title = "How far women lower their fertility from age 25 (after the interior-interval paper)";
        const string Note =
            "This is inferred from births, and is not reported use of contraception. Quote the first line. "
            + "The first column sets each woman's intervals from age 25 to 30 against her earlier ones. "
            + "The published model sees only her births from 25 to 35, so it takes every slow woman for a user.";
        draft.Show(new Exhibit(Title, table, [chart], sources) { Note = Note });
        if (summary.Rows.Quotable(ContraceptionMeasures.Reduction) is { } fall)
        {
            draft.Remark(
                id: "fall-from-25",
                $"From age 25, the fall in women's rate of conceiving is put at {Prose.WithLimits(fall)}.",
                summary
            );
        }
    }
}
