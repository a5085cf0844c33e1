using System.Collections.Concurrent;

namespace Birthspan;

/// <summary>What went wrong in the fits of a table's groups, as warnings that name the terms and the groups.</summary>
internal sealed class FitTroubles
{
    private const int GroupsNamed = 3;

    private readonly ConcurrentBag<(Message Trouble, string Group)> found = [];

    /// <summary>Notes the troubles of one fit. It may be called from any thread.</summary>
    /// <param name="fit">The fit.</param>
    /// <param name="group">Its group, such as <c>residence=urban</c>; empty if the table has no groups.</param>
    public void Add(HazardFit fit, string group)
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

    private static IEnumerable<Message> TroublesOf(HazardFit fit)
    {
        if (TroubleOfWhole(fit) is { } trouble)
        {
            return [trouble];
        }

        return Enumerable
            .Range(fit.FirstTerm, fit.Terms.Count)
            .Where(parameter => fit.Fates[parameter] != Fate.Estimated)
            .GroupBy(parameter => FateToReport(fit, parameter))
            .Select(same => NoCoefficient(NamesOf(fit, same), fate: same.Key));
    }

    /// <summary>A trouble that leaves the fit with no coefficient at all, if it has one.</summary>
    private static Message? TroubleOfWhole(HazardFit fit)
    {
        if (!fit.HasBirths)
        {
            return new Message("no-births-to-fit", $"No interval ends in a birth, so there is nothing to fit.");
        }

        if (!fit.HasConverged)
        {
            return new Message(
                "fit-not-converged",
                $"The fit did not converge, and gives no coefficients. Try fewer terms, or fewer pieces."
            );
        }

        if (fit.Unsettled.Count > 0)
        {
            return new Message(
                "cure-not-identified",
                $"The cure model is not identified: the data do not settle {NamesOf(fit, fit.Unsettled)}. "
                    + $"Either the share who go on runs to 1 or 0, or stopping cannot be told from long waits. "
                    + $"Try a larger {Mention.Option("months")}, fewer terms, "
                    + $"or {Mention.Option("model", "piecewise")}."
            );
        }

        return null;
    }

    /// <summary>A quantity that is constant at its centre looks absent to the fit, but the user sees it.</summary>
    private static Fate FateToReport(HazardFit fit, int parameter)
    {
        var fate = fit.Fates[parameter];
        return fate == Fate.Absent && fit.TermAt(parameter)!.IsLinear ? Fate.Collinear : fate;
    }

    private static Message NoCoefficient(string terms, Fate fate) =>
        fate switch
        {
            Fate.Absent => new Message(
                "terms-absent",
                $"There is no coefficient for {terms}: there is no such interval at risk."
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
                    + $"as when a group or its reference has no births. "
                    + $"Merge that group with another, or leave it out with {Mention.Option("where")}."
            ),
        };

    private static string NamesOf(HazardFit fit, IEnumerable<int> parameters) =>
        Wording.List(parameters.Select(parameter => NameOf(fit, parameter)).Distinct());

    private static string NameOf(HazardFit fit, int parameter)
    {
        if (fit.TermAt(parameter) is { } term)
        {
            return term.Key.Code;
        }

        return parameter == fit.Intercept ? "the intercept" : "the baseline";
    }
}
