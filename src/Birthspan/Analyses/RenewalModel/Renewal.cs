namespace Birthspan;

/// <summary>Fecundability, amenorrhoea and stopping, from one likelihood for closed and open intervals.</summary>
internal static class Renewal
{
    private const string Command = "renewal";

    public static ResultTable Summary(Analysis analysis, RenewalOptions options)
    {
        var tables = new RenewalTables(analysis, options);
        return SummaryOf(tables, tables.Tabulate(RenewalStatistics.Summary, hasLengths: false));
    }

    public static ResultTable Stopping(Analysis analysis, RenewalOptions options)
    {
        var tables = new RenewalTables(analysis, options);
        return tables
            .Tabulate(RenewalStatistics.Stopping, hasLengths: false, countsOrders: true)
            .Part(_ => true, new KeyColumn("order"))
            .Table(Command, name: "stopping", title: "Women who stop for good after each birth", tables.Methods);
    }

    public static ResultTable Fit(Analysis analysis, RenewalOptions options) => WithFit(analysis, options).Fit;

    /// <summary>The summary and the fit, from one climb.</summary>
    public static (ResultTable Summary, ResultTable Fit) WithFit(Analysis analysis, RenewalOptions options)
    {
        var tables = new RenewalTables(analysis, options);
        var both = tables.Tabulate(RenewalStatistics.Summary, hasLengths: true);
        var fit = both.Part(RenewalTables.IsOfLengths, new KeyColumn("plan"), new KeyColumn("months"))
            .Table(
                Command,
                name: "fit",
                title: "Closed and open intervals, observed and fitted",
                [.. tables.Methods, RenewalMethods.SameCensoring]
            );
        return (SummaryOf(tables, both.Part(row => !RenewalTables.IsOfLengths(row))), fit);
    }

    private static ResultTable SummaryOf(RenewalTables tables, Tabulation rows) =>
        rows.Table(
            Command,
            name: "summary",
            title: "Fecundability and amenorrhoea between births",
            [.. tables.Methods, RenewalMethods.OpenMeans]
        );
}
