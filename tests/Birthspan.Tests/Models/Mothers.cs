namespace Birthspan.Tests;

/// <summary>Tiny surveys for the models: women aged 40, in union for 20 years.</summary>
internal static class Mothers
{
    public static CenturyMonth Interview { get; } = CenturyMonth.Of(2020, 6);

    /// <summary>Each woman's weight, and how many months before the interview she gave birth.</summary>
    public static BirthHistories With(double[] weights, params int[][] monthsAgo) => HistoryBuilder.Build(new()
    {
        Source = new("mothers", "memory", "plain"),
        WomanBirth = [.. monthsAgo.Select(_ => Interview.Code - 480)],
        Interview = [.. monthsAgo.Select(_ => Interview.Code)],
        Union = [.. monthsAgo.Select(_ => Interview.Code - 240)],
        Weight = weights,
        Mother = [.. monthsAgo.SelectMany((births, woman) => births.Select(_ => woman))],
        BirthDate = [.. monthsAgo.SelectMany(births => births).Select(months => Interview.Code - months)],
    });
}
