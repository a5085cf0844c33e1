namespace Birthspan.Reports;

/// <summary>The three renewal models, each beside the distribution that it should reproduce.</summary>
internal static class ModelSection
{
    /// <summary>The months of amenorrhoea in Sehgal's own table.</summary>
    private const int AssumedAmenorrhoea = 5;
    private const int Gestation = 9;

    private static readonly Request OpenModel = new("conception-rate");
    private static readonly Request Straddling = new Request("straddling").With("at-age", 25);
    private static readonly Question Interior = new(
        "the interior-interval model",
        new Request("contraception").With("between-ages", "25,35")
    );

    private static readonly Measure[] InteriorLines =
    [
        ContraceptionMeasures.Users,
        ContraceptionMeasures.Effectiveness,
        ContraceptionMeasures.Rate,
        ContraceptionMeasures.RateOfUsers,
        ContraceptionMeasures.Deviance,
    ];

    public static void Write(Draft draft)
    {
        var (amenorrhoea, origin) = AmenorrhoeaOf(draft);
        draft.Begin(
            "Three probability models",
            "These models treat childbearing as a cycle: a wait to conceive, nine months of pregnancy, and "
                + $"amenorrhoea. Amenorrhoea is taken to be {amenorrhoea} months, {origin}. "
                + "Where the fitted shares miss the observed ones, the model's assumptions do not hold here, "
                + "and its estimates are at best indices."
        );
        ShowOpenInterval(draft, Gestation + amenorrhoea);
        ShowStraddling(draft, amenorrhoea);
        ShowInterior(draft, Gestation + amenorrhoea);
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

    private static void ShowOpenInterval(Draft draft, int deadTime)
    {
        // The report's orders are passed on, so that the table's note tells the reader that they do not apply.
        var request = OpenModel.With("dead-time", deadTime).WithItems("orders", draft.Analysis.Orders);
        var question = new Question("the open-interval model", request);
        if (draft.Try(question) is not { } summary)
        {
            return;
        }

        var fit = draft.Ask(question.Table("fit", subject: "open-interval fit"));
        var table = new Grid("Quantity").AddDown(
            "Estimate",
            summary.Rows,
            ConceptionRateMeasures.MeanOpen,
            ConceptionRateMeasures.Rate,
            ConceptionRateMeasures.Wait,
            ConceptionRateMeasures.MeanClosed
        );
        var chart = ModelDisplays.OpenIntervals.Chart("Open intervals, observed and fitted", fit.Rows);
        const string Title =
            "The conception rate implied by the open intervals of women ten years or more in union "
            + "(Shukla, Tiwari and Yadava)";
        const string Note =
            "It assumes that all women conceive at one constant rate, that no pregnancy is lost, "
            + "and that nobody stops or becomes sterile.";
        draft.Show(new Exhibit(Title, table, [chart], [summary, fit]) { Note = Note });
    }

    private static void ShowStraddling(Draft draft, int amenorrhoea)
    {
        var question = new Question("Sehgal's estimator", Straddling.With("amenorrhoea", amenorrhoea));
        if (draft.Try(question) is not { } summary)
        {
            return;
        }

        var fit = draft.Ask(new Question("straddling fit", Straddling.WithTable("fit")));
        var table = new Grid("Order").Add(
            summary.Rows,
            StraddlingMeasures.Mean,
            StraddlingMeasures.RenewalMean,
            StraddlingMeasures.Observed
        );
        var chart = ModelDisplays.Straddling.Chart(
            "Open intervals at age 25, observed and as the estimator assumes them",
            fit.Rows.Overall("order")
        );
        const string Title =
            "The interval under way at age 25, in months: "
            + "foretold from what was known by then, and as it turned out (Sehgal)";
        const string Note =
            "It assumes that every woman will have another child, that all conceive at one constant rate, "
            + "and that open intervals are normally distributed.";
        draft.Show(new Exhibit(Title, table, [chart], [summary, fit]) { Note = Note });
    }

    /// <summary>
    /// The dead time is the shortest interval that this model allows, so a short one stands beside the mean.
    /// </summary>
    private static void ShowInterior(Draft draft, int meanDeadTime)
    {
        if (draft.Try(Interior) is not { } summary)
        {
            return;
        }

        var fit = draft.Ask(Interior.Table("counts", subject: "interior fit"));
        double usual = ContraceptionEntry.UsualDeadTime;
        var table = new Grid("Quantity").AddDown(
            $"Dead time {Wording.Number(usual)} months",
            summary.Rows,
            InteriorLines
        );
        List<Source> sources = [summary, fit];
        var atMean = new Question(
            "the interior model at the mean dead time",
            Interior.Request.With("dead-time", meanDeadTime)
        );
        if (meanDeadTime != usual && draft.Try(atMean) is { } longer)
        {
            table.AddDown($"Dead time {meanDeadTime} months", longer.Rows, InteriorLines);
            sources.Add(longer);
        }

        var chart = ModelDisplays.BirthsInWindow.Chart(
            "Women by their deliveries between ages 25 and 35, observed and fitted as in the first column",
            fit.Rows
        );
        const string Title = "Women with lowered fertility between ages 25 and 35 (the interior-interval model)";
        const string Note =
            "It assumes two kinds of women, each conceiving at a constant rate, who stay in union throughout; "
            + "one kind lowers its rate at age 25. The smaller deviance is the better fit.";
        draft.Show(new Exhibit(Title, table, [chart], sources) { Note = Note });
    }
}
