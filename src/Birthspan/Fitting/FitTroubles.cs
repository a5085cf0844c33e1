using System.Collections.Concurrent;

namespace Birthspan;

/// <summary>What went wrong in the fits of a table's groups, as warnings that name the terms and the groups.</summary>
internal sealed class FitTroubles(RegressionWords words)
{
    private const int GroupsNamed = 3;

    private static readonly Message NotConverged = new(
        "fit-not-converged",
        $"The fit did not converge, and gives no coefficients. Try fewer terms, or a simpler model."
    );

    private readonly ConcurrentBag<(Message Trouble, string Group)> found = [];

    /// <summary>Notes the troubles of one fit. It may be called from any thread.</summary>
    /// <param name="fit">The fit.</param>
    /// <param name="group">Its group, such as <c>residence=urban</c>; empty if the table has no groups.</param>
    public void Add(Fit fit, string group)
    {
        foreach (var trouble in TroublesOf(fit))
        {
            found.Add((trouble, group));
        }
    }

    /// <summary>One warning for each trouble, in an order that does not depend on the threads.</summary>
    public IEnumerable<Message> Warnings()
    {
        var byTrouble = found.GroupBy(one => one.Trouble, one => one.Group);
        foreach (var same in byTrouble.OrderBy(same => same.Key.ToString(), StringComparer.Ordinal))
        {
            string[] groups = [.. same.Where(group => group.Length > 0).Distinct().Order(StringComparer.Ordinal)];
            yield return groups.Length == 0 ? same.Key : same.Key.Of($"In {ListOf(groups)}");
        }
    }

    private static string ListOf(string[] groups)
    {
        string named = string.Join("; ", groups.Take(GroupsNamed));
        int others = groups.Length - GroupsNamed;
        return others > 0 ? $"{named} and {Wording.Count(others, "other group", "other groups")}" : named;
    }

    /// <summary>A quantity that is constant at its centre looks absent to the fit, but the user sees it.</summary>
    private static Fate FateToReport(Fit fit, int term)
    {
        var fate = fit.Fates[fit.FirstTerm + term];
        return fate == Fate.Absent && fit.Terms[term].IsLinear ? Fate.Collinear : fate;
    }

    private IEnumerable<Message> TroublesOf(Fit fit)
    {
        if (fit is { HasConverged: true, Trouble: { } trouble })
        {
            return [trouble];
        }

        var byFate = Enumerable
            .Range(0, fit.Terms.Count)
            .GroupBy(term => FateToReport(fit, term), term => fit.Terms[term].Key.Code)
            .Where(same => same.Key is not (Fate.Estimated or Fate.NotConverged))
            .Select(same => NoCoefficient(Wording.List(same), fate: same.Key));
        return fit.HasConverged ? byFate : byFate.Append(NotConverged);
    }

    private Message NoCoefficient(string terms, Fate fate) =>
        fate switch
        {
            Fate.Absent => new Message(
                "terms-absent",
                $"There is no coefficient for {terms}: there is no such {words.Noun.One} at risk."
            ),
            Fate.Collinear => new Message(
                "terms-collinear",
                $"There is no coefficient for {terms}: each is collinear, being constant or fixed by the other terms. "
                    + $"Leave out a covariate that repeats another, "
                    + $"or that {Mention.Option("by")} or {Mention.Option("where")} holds still."
            ),
            _ => new Message(
                "terms-separated",
                $"There is no coefficient for {terms}: separation drives each to infinity, "
                    + $"as when a group or its reference has no {words.Events.Label.ToLowerInvariant()}, "
                    + $"or a quantity foretells the outcome. "
                    + $"Merge that group with another, or leave it out with {Mention.Option("where")}."
            ),
        };
}
