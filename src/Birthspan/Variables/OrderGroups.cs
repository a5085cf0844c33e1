using System.Globalization;
using System.Text.RegularExpressions;

namespace Birthspan;

/// <summary>The groups of <c>order</c>: single orders, spans and an open-ended last one.</summary>
internal sealed partial class OrderGroups
{
    private const int HighestOrder = Screening.MostBirths;

    private static readonly string[] Usual = ["0", "1", "2", "3", "4", "5+"];

    private readonly OrderSpan?[] groupOf = new OrderSpan?[HighestOrder + 1];

    public OrderGroups(IReadOnlyList<string> typed, BirthHistories histories)
    {
        AreNamed = typed.Count > 0;
        Typed = string.Join(',', typed);
        foreach (string text in AreNamed ? typed : Usual)
        {
            Add(Parse(text), histories);
        }
    }

    /// <summary>False if these are the default groups, which hold every order.</summary>
    public bool AreNamed { get; }

    /// <summary>The groups as they were typed; empty for the default ones.</summary>
    public string Typed { get; }

    /// <summary>Whether the user asked for order 0, which not every table has.</summary>
    public bool NameOrderZero => AreNamed && GroupOf(0) is not null;

    /// <summary>Null if the order is in no group.</summary>
    public Key? GroupOf(int order) => groupOf[order]?.Key;

    /// <summary>Whether an order is in some group.</summary>
    public bool Takes(int order) => groupOf[order] is not null;

    /// <summary>Whether a group has its row even with no records. Order 0 has one only if it was asked for.</summary>
    public bool IsAlwaysShown(Key group) => group != Key.Missing && (AreNamed || group.Code != "0");

    /// <summary>Reads <c>2</c>, <c>3-4</c> or <c>5+</c>.</summary>
    private static OrderSpan Parse(string text)
    {
        var match = Pattern().Match(text.Trim());
        if (!match.Success)
        {
            throw NotAnOrder(text);
        }

        int from = NumberIn(match.Groups["from"]);
        int to = match.Groups["to"].Success ? NumberIn(match.Groups["to"]) : from;
        if (from > HighestOrder || to < from)
        {
            throw NotAnOrder(text);
        }

        if (match.Groups["open"].Success)
        {
            return new OrderSpan(from, HighestOrder, Classes.From(from));
        }

        return new OrderSpan(from, to, Classes.Span(from, to + 1));
    }

    private static int NumberIn(Capture digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    private static bool IsReached(int order, BirthHistories histories) =>
        Enumerable.Range(0, histories.Women).Any(woman => histories.ChildrenOf(woman) >= order);

    private static UsageException NotAnOrder(string text) =>
        Refusal("not-an-order", $"'{text}' is not an order from 0 to {HighestOrder}, or a span of them");

    private static UsageException Refusal(string id, Phrase cause) =>
        new(
            id,
            place: Mention.Option("orders"),
            cause,
            remedy: $"Write groups that do not overlap, like {Mention.Option("orders", "1,2,3-4,5+")}."
        );

    [GeneratedRegex(@"^(?<from>[0-9]{1,4})(?:-(?<to>[0-9]{1,4})|(?<open>\+))?$")]
    private static partial Regex Pattern();

    /// <summary>No record may fall in two groups, so groups may overlap only at orders that no woman reaches.</summary>
    private void Add(OrderSpan group, BirthHistories histories)
    {
        for (int order = group.From; order <= Math.Min(group.To, HighestOrder); order++)
        {
            var earlier = groupOf[order];
            if (earlier is not null && IsReached(order, histories))
            {
                throw Refusal("orders-overlap", $"order {order} is in both {earlier.Key} and {group.Key}");
            }

            // The narrower group takes an order, so that both keep their rows.
            if (earlier is null || group.Width < earlier.Width)
            {
                groupOf[order] = group;
            }
        }
    }

    /// <summary>The orders from one to another, both included.</summary>
    private sealed record OrderSpan(int From, int To, Key Key)
    {
        public int Width => To - From;
    }
}
