namespace Birthspan;

/// <summary>The birth interval that spans a survey's date, by Sehgal's formula.</summary>
public static class StraddlingModel
{
    private const string Command = "model straddling";

    /// <summary>The estimated mean, and the steps to it.</summary>
    /// <exception cref="UsageException">An input is outside its limits.</exception>
    public static ResultTable Summary(StraddlingModelOptions options)
    {
        Check(options);
        var sehgal = new SehgalEstimate(
            options.MeanOpen,
            options.SdOpen,
            options.MeanClosed,
            options.Amenorrhoea,
            options.Pi1
        );

        List<ResultRow> rows = [FormulaRows.Of(FormulaMeasures.Mean, sehgal.Mean.Value)];
        if (options.SdClosed is { } sdClosed)
        {
            var sd = sehgal.Sd(sdClosed * sdClosed, options.SdAmenorrhoea ?? 0);
            rows.Add(FormulaRows.Of(FormulaMeasures.Sd, sd.Value));
        }

        rows.Add(FormulaRows.Of(FormulaMeasures.Wait, sehgal.Wait.Value));
        rows.Add(FormulaRows.Of(FormulaMeasures.Pi1, sehgal.Pi1.Value));
        rows.Add(FormulaRows.Of(FormulaMeasures.Pi2, sehgal.Pi2.Value));
        rows.Add(FormulaRows.Of(FormulaMeasures.Pi3, sehgal.Pi3.Value));
        rows.Add(FormulaRows.Of(FormulaMeasures.Pi5, sehgal.Pi5.Value));
        rows.Add(FormulaRows.Of(FormulaMeasures.RenewalMean, sehgal.RenewalMean.Value));
        return new ResultTable(Command, name: "summary", "The straddling interval by Sehgal's formula", keys: [], rows)
        {
            MethodSentences = StraddlingMethods.Assumptions,
            Notes = [StraddlingMethods.Approximation],
        };
    }

    private static void Check(StraddlingModelOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        Require.Time("mean-open", options.MeanOpen);
        Require.PositiveTime("sd-open", options.SdOpen);
        Require.PositiveTime("mean-closed", options.MeanClosed);
        Require.Time("amenorrhoea", options.Amenorrhoea);
        Require.Time("sd-closed", options.SdClosed ?? 0);
        Require.Time("sd-amenorrhoea", options.SdAmenorrhoea ?? 0);
        Require.Share("pi1", options.Pi1 ?? 0);
        if (options is { SdAmenorrhoea: not null, SdClosed: null })
        {
            throw new UsageException(
                id: "sd-needs-sd-closed",
                place: Mention.Option("sd-amenorrhoea"),
                cause: $"it enters only the standard deviation, which needs {Mention.Option("sd-closed")} too",
                remedy: $"Add {Mention.Option("sd-closed")}, or leave it out."
            );
        }
    }
}
