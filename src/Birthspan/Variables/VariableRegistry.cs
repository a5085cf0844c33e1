namespace Birthspan;

/// <summary>Finds a variable by name, in any case, among the derived ones and the file's.</summary>
internal static class VariableRegistry
{
    /// <exception cref="UsageException">No variable has the name.</exception>
    public static Classifier Find(BirthHistories histories, string name)
    {
        if (DerivedNamed(histories, name) is { } derived)
        {
            return derived.ClassifierFor(histories, name);
        }

        return ClassifierOf(histories, name, ColumnNamed(histories, name) ?? throw Unknown(histories, name));
    }

    /// <summary>Null if the name is no derived one, or gives way to a column that has been read.</summary>
    public static DerivedVariable? DerivedNamed(BirthHistories histories, string name) =>
        DerivedVariables.Meant(name, hasColumn: typed => ColumnNamed(histories, typed) is not null);

    /// <summary>The variable of this name, or else one that was read from the file's column of this name.</summary>
    /// <exception cref="UsageException">There is neither.</exception>
    public static Variable FindColumn(BirthHistories histories, string name)
    {
        bool IsFromColumn(Variable variable) => name.Equals(variable.Column, StringComparison.OrdinalIgnoreCase);

        var found = ColumnNamed(histories, name) ?? histories.Variables.FirstOrDefault(IsFromColumn);
        return found ?? throw Unknown(histories, name);
    }

    public static Classifier ClassifierOf(BirthHistories histories, string name, Variable column)
    {
        var classifier = column.IsOfBirth
            ? OfBirths(histories, name, column)
            : OfWomen(name, column.Levels, column.Codes);
        return classifier with { Column = column, Kind = VariableKind.Column, Notes = column.Notes };
    }

    /// <summary>The variable of this name that was read from the file, if there is one.</summary>
    public static Variable? ColumnNamed(BirthHistories histories, string name) =>
        histories.Variables.FirstOrDefault(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static Classifier OfWomen(string name, IReadOnlyList<Level> levels, int[] codes) =>
        new(name, levels, (in episode) => codes[episode.Woman]) { Units = Classifier.EveryUnit, ByWoman = codes };

    private static Classifier OfBirths(BirthHistories histories, string name, Variable column)
    {
        int[] codes = column.Codes;
        return new Classifier(name, column.Levels, LevelOf);

        int LevelOf(in Episode episode)
        {
            if (episode.Child != Episode.None)
            {
                return codes[episode.Child];
            }

            if (episode.Delivery == Episode.None)
            {
                return histories.Given is null ? Variable.Missing : codes[histories.Births + episode.Woman];
            }

            return codes[histories.LastBirthOf(episode.Delivery)];
        }
    }

    private static UsageException Unknown(BirthHistories histories, string name)
    {
        string[] read = [.. histories.Variables.Select(column => column.Name)];
        string[] derived = [.. DerivedVariables.All.Select(variable => variable.Name)];
        string suggestion = Wording.Suggest(name, [.. read, .. derived]);
        string whatWasRead =
            read.Length > 0
                ? $"The variables read from the survey are {Wording.List(read)}"
                : "No variable was read from the survey";
        return new UsageException(
            id: "unknown-variable",
            place: $"{histories.Source.Name}",
            cause: $"there is no variable {name}",
            remedy: $"{suggestion}{whatWasRead}; {Wording.List(derived)} are derived."
        );
    }
}
