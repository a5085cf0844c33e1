namespace Birthspan;

/// <summary>The groups of order, numbered from 0, for an estimator that keeps them all in one tally.</summary>
internal sealed class Parities
{
    private const int NoGroup = -1;

    private readonly int[] placeOf;

    public Parities(OrderGroups groups)
    {
        Key?[] ofOrders = [.. Enumerable.Range(0, Screening.MostBirths + 1).Select(groups.GroupOf)];
        Keys = [.. ofOrders.OfType<Key>().Distinct()];
        placeOf = Array.ConvertAll(ofOrders, key => key is { } group ? Array.IndexOf(Keys, group) : NoGroup);
    }

    public Key[] Keys { get; }

    /// <summary>The place of an order's group; −1 if it has none.</summary>
    public int Of(int order) => placeOf[order];
}
