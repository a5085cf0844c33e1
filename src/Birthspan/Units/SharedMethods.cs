namespace Birthspan;

/// <summary>Sentences of methods that hold for every table of intervals.</summary>
internal static class SharedMethods
{
    public static Message TwinsAreOneDelivery { get; } = new("twins-one-delivery", $"Twins are one delivery.");
}
