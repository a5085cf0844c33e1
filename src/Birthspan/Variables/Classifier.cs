namespace Birthspan;

/// <summary>A record's level. The episode comes by reference: copying it just after it is built stalls the processor.</summary>
internal delegate int LevelOfEpisode(in Episode episode);

/// <summary>A column or a derived variable, as a way to give each record a level.</summary>
/// <param name="Name">The name as the user typed it.</param>
/// <param name="Levels">Its finest values: single years, for an age.</param>
/// <param name="LevelOf">A record's place among them, or <see cref="Variable.Missing"/>.</param>
internal sealed record Classifier(string Name, IReadOnlyList<Level> Levels, LevelOfEpisode LevelOf)
{
    /// <summary>The group in which a level falls unless the user gives cuts: five years, for an age.</summary>
    public Func<Level, Key> GroupOf { get; init; } = level => level.Key;

    /// <summary>Whether all a woman's records have the same level.</summary>
    public bool IsOfWoman { get; init; }

    /// <summary>Each woman's level, if it is a column of hers.</summary>
    public int[]? ByWoman { get; init; }

    public bool IsOrder => Name.Equals("order", StringComparison.OrdinalIgnoreCase);

    public bool IsLabelled => Levels.Any(level => level.Key.Label is not null);

    /// <summary>Finds a name among the derived variables, and then among those read from the file.</summary>
    public static Classifier Find(BirthHistories histories, string name)
    {
        if (DerivedVariables.Find(histories, name) is { } derived)
        {
            return derived;
        }

        var variable = histories.Variables.FirstOrDefault(variable =>
            variable.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        if (variable is null)
        {
            string[] read = [.. histories.Variables.Select(known => known.Name)];
            throw new UsageException(
                histories.Source.Name,
                $"there is no variable {name}",
                Wording.Suggest(name, read.Concat(DerivedVariables.Needs.Keys))
                    + $"{(read.Length > 0 ? $"The variables read from the survey are {Wording.List(read)}" : "No variable was read from the survey")}; "
                    + $"{Wording.List(DerivedVariables.Needs.Keys)} are derived."
            );
        }

        int[] codes = variable.Codes;
        return variable.IsOfBirth
            ? new(name, variable.Levels, (in episode) =>
                ChildOf(histories, episode) is var child and >= 0 ? codes[child] : Variable.Missing
            )
            : new(name, variable.Levels, (in episode) => codes[episode.Woman]) { IsOfWoman = true, ByWoman = codes };
    }

    /// <summary>
    /// Surveys code "don't know" as a large labelled number among plain ones. If such levels are treated as quantities,
    /// this says so; otherwise it is null.
    /// </summary>
    public Message? WarningAbout(IEnumerable<Level> usedAsNumbers)
    {
        double largestPlain = Levels.Where(level => level.Key.Label is null).Max(level => level.Number)
            ?? double.MaxValue;
        string[] special =
        [
            .. usedAsNumbers
                .Where(level => level.Number > largestPlain)
                .Select(level => $"{level.Key.Code} ({level.Key.Label})"),
        ];
        return special.Length == 0
            ? null
            : new Message(
                "labelled-code-as-quantity",
                $"In {Name}, the labelled code{(special.Length > 1 ? "s" : "")} {Wording.List(special)} "
                    + $"count{(special.Length > 1 ? "" : "s")} as a quantity. If that is wrong, add {Mention.QuotedOption("where", $"{Name}<={Wording.Number(largestPlain)}")}."
            );
    }

    private static int ChildOf(BirthHistories histories, in Episode episode) =>
        episode.Child != Episode.None || episode.Delivery == Episode.None
            ? episode.Child
            : histories.FirstBirth[episode.Delivery + 1] - 1;
}
