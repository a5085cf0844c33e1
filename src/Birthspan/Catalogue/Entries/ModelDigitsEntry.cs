namespace Birthspan;

internal static class ModelDigitsEntry
{
    private static readonly TableEntry[] Tables =
    [
        new("summary", UnitOfAnalysis.None, new Computation(_ => material => Quality.Digits(material.Frequencies!)))
        {
            Statistics = QualityEntry.Quotients,
        },
    ];

    public static CatalogueEntry Entry { get; } =
        new(
            "model digits",
            "Digit preference quotients from a frequency table of lengths.",
            CommandInput.Frequencies,
            Tables,
            options: []
        );
}
