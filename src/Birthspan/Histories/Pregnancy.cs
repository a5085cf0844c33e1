namespace Birthspan;

/// <summary>Gestation, as the models and the imputation of dates take it.</summary>
internal static class Pregnancy
{
    /// <summary>The time from a conception to its birth.</summary>
    public const int Months = 9;
}
