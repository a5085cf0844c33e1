namespace Birthspan;

/// <summary>The statistics of child survival.</summary>
internal static class MortalityMeasures
{
    public static readonly Measure Neonatal = new("neonatal", Unit.PerThousand, "Neonatal");
    public static readonly Measure Postneonatal = new("postneonatal", Unit.PerThousand, "Postneonatal");
    public static readonly Measure Infant = new("infant", Unit.PerThousand, "Infant");
    public static readonly Measure Child = new("child", Unit.PerThousand, "Child");
    public static readonly Measure UnderFive = new("under-five", Unit.PerThousand, "Under five");

    public static readonly Measure ShareOfBirths = new("share-births", Unit.Share, "Births");
    public static readonly Measure RiskRatio = new("risk-ratio", Unit.Ratio, "Risk ratio");
    public static readonly Measure ShareOfWomen = new("share-women", Unit.Share, "Women in a union");

    public static readonly Measure[] Rates = [Neonatal, Postneonatal, Infant, Child, UnderFive];

    public static readonly RegressionWords Words = new(
        RecordNoun.Births,
        RegressionMeasures.Events("Deaths"),
        HazardMeasures.Ratio
    );
}
