namespace Birthspan;

// TRANSITIONAL
internal static class ModelInput
{
    // TRANSITIONAL
    public static void Require(bool holds, string option, double value, string wanted) =>
        Birthspan.Require.That(holds, option.TrimStart('-'), value, $"{wanted}");

    // TRANSITIONAL
    public static void Share(string option, double share) => Birthspan.Require.Share(option.TrimStart('-'), share);

    // TRANSITIONAL
    public static void Time(string option, double time) => Birthspan.Require.Time(option.TrimStart('-'), time);

    // TRANSITIONAL
    public static void PositiveTime(string option, double time) =>
        Birthspan.Require.PositiveTime(option.TrimStart('-'), time);

    // TRANSITIONAL
    public static ResultRow Row(string statistic, double value) =>
        new([], statistic, Unit.Number, Estimate.Exact(value));
}
