namespace Birthspan.Reports;

/// <summary>What outputs say about the program that made them.</summary>
internal static class Product
{
    public static string Version { get; } = typeof(Product).Assembly.GetName().Version!.ToString(3);
}
