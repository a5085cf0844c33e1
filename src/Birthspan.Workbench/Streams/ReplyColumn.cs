using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace Birthspan.Workbench;

/// <summary>A column of a data frame in a reply.</summary>
/// <remarks>
/// Its values are little-endian bytes in base 64, which lose no digit and which R and NumPy read at once. Texts are
/// listed once each, and the values are their places.
/// </remarks>
internal static class ReplyColumn
{
    /// <summary>What R itself keeps for a missing whole number.</summary>
    private const int MissingWhole = int.MinValue;

    /// <summary>NaN is missing.</summary>
    public static JsonObject OfNumbers(string name, IEnumerable<double> numbers) =>
        Of<double>(name, "numbers", [.. numbers]);

    public static JsonObject OfWholes(string name, IEnumerable<double> numbers) =>
        Of<int>(name, "wholes", [.. numbers.Select(number => double.IsNaN(number) ? MissingWhole : (int)number)]);

    /// <summary>Null and empty texts are missing.</summary>
    public static JsonObject OfText(string name, IEnumerable<string?> texts) =>
        OfPlaces(name, "text", texts, order: []);

    /// <summary>Its levels are those of an order, and then any others as they are met.</summary>
    public static JsonObject OfFactor(string name, IEnumerable<string?> texts, IEnumerable<string> order) =>
        OfPlaces(name, "factor", texts, order);

    private static JsonObject OfPlaces(string name, string kind, IEnumerable<string?> texts, IEnumerable<string> order)
    {
        var places = new OrderedDictionary<string, int>();
        int PlaceOf(string? text)
        {
            if (string.IsNullOrEmpty(text))
            {
                return MissingWhole;
            }

            places.TryAdd(text, places.Count);
            return places[text];
        }

        foreach (string level in order)
        {
            PlaceOf(level);
        }

        var column = Of<int>(name, kind, [.. texts.Select(PlaceOf)]);
        column["texts"] = Json.List(places.Keys);
        return column;
    }

    private static JsonObject Of<T>(string name, string kind, T[] values)
        where T : unmanaged =>
        new()
        {
            ["name"] = name,
            ["kind"] = kind,
            ["values"] = Convert.ToBase64String(MemoryMarshal.AsBytes(values.AsSpan())),
        };
}
