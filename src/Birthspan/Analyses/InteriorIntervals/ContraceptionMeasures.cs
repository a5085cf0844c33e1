namespace Birthspan;

/// <summary>The statistics of the interior-interval model, fitted to a survey.</summary>
internal static class ContraceptionMeasures
{
    public static readonly Measure Reduction = new("reduction", Unit.Share, "Fall in conceptions, over all women");
    public static readonly Measure Rate = new("rate", Unit.Rate, "Conceptions per month, other women");
    public static readonly Measure RateOfUsers = new("rate-users", Unit.Rate, "Conceptions per month, these women");
    public static readonly Measure Effectiveness = new("effectiveness", Unit.Share, "How far it is lowered");
    public static readonly Measure Users = new("users", Unit.Share, "Women with lowered fertility");
    public static readonly Measure Deviance = new("deviance", Unit.Number, "Deviance");
}
