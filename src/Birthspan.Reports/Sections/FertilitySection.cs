namespace Birthspan.Reports;

/// <summary>Current fertility rates, and their regression on the mean open interval.</summary>
internal static class FertilitySection
{
    private const int VariablesInRegression = 2;

    private static readonly Question Totals = new("fertility rates", new Request("rates"));
    private static readonly Question ByAge = Totals.Table("age-specific", subject: "age-specific rates");

    private static readonly Request Regression = Totals
        .Request.WithTable("regression")
        .With("marital")
        .With("months-before", 12)
        .With("rules", "srinivasan-2")
        .With("from-union");

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.Fertility,
            "Current fertility",
            "Rates count the births and the woman-years of the months before the interview, "
                + "by the rules of the Demographic and Health Surveys. Total fertility is the number of children "
                + "that a woman would have if she lived through the rates of every age."
        );
        ShowRates(draft);
        ShowRegression(draft);
    }

    private static void ShowRates(Draft draft)
    {
        if (draft.Try(Totals) is not { } totals)
        {
            return;
        }

        draft.Headlines.Fertility = totals;
        var byAge = draft.Ask(ByAge);
        var total = RateMeasures.TotalFertility with { Label = "Total fertility, births per woman" };
        var table = new Grid("Age")
            .Add(byAge.Rows, RateMeasures.Rate)
            .AddDown(RateMeasures.Rate.Label, totals.Rows, RateMeasures.GeneralFertility, total);
        var chart = FertilityDisplays.AgeSpecific.Chart("Age-specific fertility", byAge.Rows);
        draft.Show(
            new Exhibit(
                "Births per woman-year in the three years before the interview",
                table,
                [chart],
                [totals, byAge]
            )
        );
        if (totals.Rows.Quotable(total) is { } rate)
        {
            draft.Find(
                Topic.Fertility,
                id: "total-fertility",
                $"Total fertility in the three years before the interview was {Prose.WithLimits(rate)} "
                    + $"births per woman.",
                totals
            );
        }
        else
        {
            draft.PassOver("total fertility");
        }
    }

    private static void ShowRegression(Draft draft)
    {
        VariableGroups[] units = [.. draft.Variables.Take(VariablesInRegression)];
        if (units.Length == 0)
        {
            draft.Omit(
                "the regression of marital fertility on the open interval",
                id: "no-background-variables",
                cause: $"it needs background variables"
            );
            return;
        }

        var request = Regression.WithItems("units", [.. units.Select(unit => unit.Typed)]);
        var question = new Question("marital fertility regression", request) { TakesEveryOrder = true };
        if (
            draft.Try(question, question.Table("regression-points", subject: "regression points"))
            is not var (lines, points)
        )
        {
            return;
        }

        string names = Wording.List(units.Select(unit => unit.Name));
        if (lines.Rows.All(row => row.Estimate.Value is null))
        {
            int fewest = RatesEntry.UsualRegression.FewestIntervals;
            draft.Omit(
                question.Name,
                id: "too-few-groups-for-a-line",
                cause: $"a line needs three groups of {names} with {fewest} open intervals each",
                lines,
                points
            );
            return;
        }

        var table = new Grid("Age").Add(
            lines.Rows,
            RateMeasures.Intercept,
            RateMeasures.Slope,
            RateMeasures.Correlation
        );
        var chart = Scatter(points.Rows.Overall("age"), lines.Rows.Overall("age"));
        string title =
            $"Marital fertility in the last year, regressed on the mean open interval over the groups of {names}";
        const string Note = $"Here n counts groups. {Terms.Open} The women are chosen by a rule: {Terms.StricterRule}";
        draft.Show(new Exhibit(title, table, [chart], [lines, points]) { Note = Note });
    }

    private static Chart Scatter(Slice units, Slice line)
    {
        double[] means = [.. units.Of(RateMeasures.MeanOpen).Select(row => row.Estimate.Value!.Value)];
        var rates = units.Of(RateMeasures.Rate).Select(row => row.Estimate);
        var dots = means.Zip(rates, (mean, rate) =>
            new ChartPoint(Wording.Number(mean), rate.Value!.Value, rate.Lower, rate.Upper)
        );
        ChartPoint[] fitted = [];
        if (
            line.Quotable(RateMeasures.Intercept) is { Estimate.Value: { } intercept }
            && line.Quotable(RateMeasures.Slope) is { Estimate.Value: { } slope }
        )
        {
            fitted =
            [
                .. means.Order().Select(mean => new ChartPoint(Wording.Number(mean), intercept + (slope * mean))),
            ];
        }

        return FertilityDisplays.RateByOpenInterval.Draw(
            "Each group's marital fertility against its mean open interval, all ages",
            new Series("Groups", Mark.Dot, Style: 0, [.. dots]),
            new Series("Fitted line", Mark.Curve, Style: 1, fitted)
        );
    }
}
