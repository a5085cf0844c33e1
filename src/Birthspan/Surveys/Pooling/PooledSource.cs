namespace Birthspan;

/// <summary>Says what a pool was made from, and warns of surveys that do not go well together.</summary>
internal static class PooledSource
{
    private const int MostNamesInTitle = 3;

    /// <summary>Weights that are normalised have a mean near 1, and those of a population one of hundreds.</summary>
    private const double MostRatioOfMeanWeights = 5;

    public static SurveySource Of(PoolPart[] parts, PoolWeights weights)
    {
        var sources = Array.ConvertAll(parts, part => part.Histories.Source);
        string Listed(Func<SurveySource, string> textOf) => string.Join(", ", sources.Select(textOf).Distinct());

        string name =
            parts.Length <= MostNamesInTitle
                ? string.Join(" + ", parts.Select(part => part.Name))
                : $"{Wording.Count(parts.Length)} pooled surveys";
        return new SurveySource(name, Listed(source => source.Format), Listed(source => source.Layout))
        {
            Files = [.. sources.SelectMany(source => source.Files).Distinct()],
            IsSimulated = sources.All(source => source.IsSimulated),
            IsOfKnownFamily = sources.All(source => source.IsOfKnownFamily),
            HasPlacedDates = sources.All(source => source.HasPlacedDates),
            HasOnlyMothers = sources.Any(source => source.HasOnlyMothers),
            IsEverMarried = sources.Any(source => source.IsEverMarried),
            OldestAge = sources.Min(source => source.OldestAge),
            Columns = ChoicesOf(parts),
            Notes = [.. NotesOf(parts), .. OfUnlikeSamples(parts), .. OfUnlikeWeights(parts, weights)],
            Pooling = [Design(parts), Weighting(weights)],
        };
    }

    /// <summary>Each survey's own warnings, under its name.</summary>
    public static IEnumerable<Message> NotesOf(PoolPart[] parts) =>
        from part in parts
        from note in part.Histories.Source.Notes
        group part by note into saying
        select saying.Key.Of(string.Join(", ", saying.Select(part => part.Name).Distinct()));

    /// <summary>A role has a column only if every survey gives it one.</summary>
    public static RoleChoice[] ChoicesOf(PoolPart[] parts)
    {
        var roles = parts.SelectMany(part => part.Histories.Source.Columns).Select(choice => choice.Role);
        return [.. roles.Distinct().Select(role => ChoiceOf(parts, role))];
    }

    private static RoleChoice ChoiceOf(PoolPart[] parts, string role)
    {
        RoleChoice? OwnOf(PoolPart part) => part.Histories.Source.Columns.FirstOrDefault(choice => choice.Role == role);

        RoleChoice[] own = [.. parts.Select(OwnOf).OfType<RoleChoice>()];
        if (own.Length == parts.Length && own.Distinct().Count() == 1)
        {
            return own[0];
        }

        PoolPart[] lacking = [.. parts.Where(part => OwnOf(part)?.Column is null)];
        bool isOfDesign = role is "weight" or "cluster" or "stratum";
        if (lacking.Length == parts.Length || (lacking.Length > 0 && !isOfDesign))
        {
            return new RoleChoice(role, Column: null, Reason: $"there is none in {lacking.Names()}");
        }

        string columns = string.Join(", ", own.Select(choice => choice.Column).OfType<string>().Distinct());
        return new RoleChoice(role, columns, Reason: $"each survey's own");
    }

    private static Message Design(PoolPart[] parts) =>
        new(
            "pooled",
            $"The data of {parts.Names()} are analysed as one sample, with strata and clusters nested in their survey."
        );

    private static Message Weighting(PoolWeights weights) =>
        weights == PoolWeights.Equal
            ? new Message(
                "pool-equal",
                $"Each survey's weights are scaled to sum to the mean number of women in a survey."
            )
            : new Message(
                "pool-as-given",
                $"Each survey keeps its own weights, and counts in proportion to their sum."
            );

    private static IEnumerable<Message> OfUnlikeSamples(PoolPart[] parts)
    {
        foreach (var (at, part) in parts.Index())
        {
            var dates = part.Histories.DeliveryDate;
            if (dates.Length > 0 && parts.Take(at).Any(earlier => earlier.Histories.DeliveryDate.SequenceEqual(dates)))
            {
                yield return new Message(
                    "pool-repeats-survey",
                    $"{part.Name} has the same births as another survey of the pool. Counting one survey twice makes "
                        + $"the standard errors too small."
                );
            }
        }

        int oldest = parts.Max(part => part.Histories.Source.OldestAge);
        (Func<SurveySource, bool> Holds, string Lacking)[] limits =
        [
            (source => source.IsEverMarried, "women who never married"),
            (source => source.HasOnlyMothers, "childless women"),
            (source => source.OldestAge < oldest, $"women as old as {oldest}"),
        ];
        foreach (var (holds, lacking) in limits)
        {
            PoolPart[] limited = [.. parts.Where(part => holds(part.Histories.Source))];
            if (limited.Length > 0 && limited.Length < parts.Length)
            {
                yield return new Message(
                    "pool-of-unlike-samples",
                    $"There are no {lacking} in {limited.Names()}, so the surveys of the pool cover different women. "
                        + $"Where a method depends on that, the whole pool is taken to lack them. "
                        + $"Equal weights give such a survey's women as much in all as another's."
                );
            }
        }
    }

    private static IEnumerable<Message> OfUnlikeWeights(PoolPart[] parts, PoolWeights weights)
    {
        static double MeanOf(PoolPart part) => PooledHistories.SumOfWeights(part.Histories) / part.Histories.Women;

        var heaviest = parts.MaxBy(MeanOf)!;
        var lightest = parts.MinBy(MeanOf)!;
        double ratio = MeanOf(heaviest) / MeanOf(lightest);
        if (weights == PoolWeights.AsGiven && ratio > MostRatioOfMeanWeights)
        {
            yield return new Message(
                "pool-of-unlike-weights",
                $"A woman of {heaviest.Name} weighs {Wording.Count((long)Math.Round(ratio))} times as much as one of "
                    + $"{lightest.Name}. That is right only if all the weights were raised to populations; "
                    + $"if not, use {Mention.Option("pool", "equal")}."
            );
        }
    }
}
