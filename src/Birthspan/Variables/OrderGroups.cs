using System.Globalization;
using System.Text.RegularExpressions;

namespace Birthspan;

/// <summary>The groups of <c>order</c>: single orders, spans and an open-ended last one.</summary>
internal sealed partial class OrderGroups
{
    private const string Remedy = "Write groups that do not overlap, like --orders 1,2,3-4,5+.";

    private readonly Key?[] groupOf = new Key?[Screening.MostBirths + 1];

    /// <summary>No record may fall in two groups, so groups may overlap only at orders that no woman of the survey reaches.</summary>
    public OrderGroups(IReadOnlyList<string> typed, BirthHistories histories)
    {
        AreNamed = typed.Count > 0;
        var widthOf = new int[groupOf.Length];
        foreach (string text in AreNamed ? typed : ["0", "1", "2", "3", "4", "5+"])
        {
            var match = Pattern().Match(text.Trim());
            int from = match.Success ? int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : -1;
            bool isOpen = match.Groups[3].Success;
            int to =
                isOpen ? Screening.MostBirths
                : match.Groups[2].Success ? int.Parse(match.Groups[2].ValueSpan, CultureInfo.InvariantCulture)
                : from;
            if (from is < 0 or > Screening.MostBirths || to < from)
            {
                throw new UsageException(
                    "--orders",
                    $"'{text}' is not an order from 0 to {Screening.MostBirths}, or a span of them",
                    Remedy
                );
            }

            var key = isOpen ? new($"{Wording.Number(from)}+") : Classes.Span(from, to + 1);
            for (int order = from; order <= Math.Min(to, Screening.MostBirths); order++)
            {
                if (
                    groupOf[order] is { } earlier
                    && Enumerable.Range(0, histories.Women).Any(woman => histories.ChildrenOf(woman) >= order)
                )
                {
                    throw new UsageException("--orders", $"order {order} is in both {earlier} and {key}", Remedy);
                }

                // The narrower group takes an order, so that both keep their rows.
                if (groupOf[order] is null || to - from < widthOf[order])
                {
                    (groupOf[order], widthOf[order]) = (key, to - from);
                }
            }
        }
    }

    /// <summary>False if these are the default groups, which hold every order.</summary>
    public bool AreNamed { get; }

    /// <summary>Null if the order is in no group.</summary>
    public Key? GroupOf(int order) => groupOf[order];

    [GeneratedRegex(@"^([0-9]{1,4})(?:-([0-9]{1,4})|(\+))?$")]
    private static partial Regex Pattern();
}
