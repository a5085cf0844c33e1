namespace Birthspan;

/// <summary>Finds a factor's reference group, and checks its size.</summary>
internal static class ReferenceGroups
{
    private const int GroupsListed = 12;

    /// <summary>The group that was named as the reference, by its code or its label; or else the first.</summary>
    public static int PlaceAmong(Key[] groups, string name, string? reference, RecordNoun noun)
    {
        if (reference is null)
        {
            return 0;
        }

        bool IsReference(string? text) => reference.Equals(text, StringComparison.OrdinalIgnoreCase);

        int place = Array.FindIndex(groups, group => IsReference(group.Code) || IsReference(group.Label));
        if (place < 0)
        {
            var codes = groups.Take(GroupsListed).Select(group => group.Code);
            throw new UsageException(
                id: "reference-not-found",
                place: Mention.Option("reference", $"{name}={reference}"),
                cause: $"no {noun.One} has {name} = {reference}",
                remedy: $"Its groups include {Wording.List(codes)}."
            );
        }

        return place;
    }

    /// <param name="scope">Takes the warnings.</param>
    /// <param name="patterns">Those of the model's records.</param>
    public static void WarnIfTiny<T>(Scope scope, Patterns<T> patterns)
        where T : struct, IRecord
    {
        var atLevel = new int[patterns.Terms.Levels];
        for (int pattern = 0; pattern < patterns.Count; pattern++)
        {
            foreach (var entry in patterns.EntriesOf(pattern))
            {
                atLevel[entry.Level] += patterns.Sizes[pattern];
            }
        }

        foreach (var effect in patterns.Effects[..patterns.Fixed])
        {
            if (effect.Variables is [{ IsQuantity: false } factor])
            {
                var sizes = factor.Groups.Select((group, place) => (group, atLevel[effect.FirstLevel + place]));
                TinyReference.Warn(scope, factor.Name, factor.Groups[factor.Reference], [.. sizes], remedy: largest =>
                    $"Add {Mention.QuotedOption("reference", $"{factor.Name}={largest.Code}")}."
                );
            }
        }
    }
}
