namespace Birthspan;

/// <summary>What a report must know of a survey in order to choose its requests and its words.</summary>
internal sealed class SurveyFacts(BirthHistories histories)
{
    /// <summary>The names that mean the same in every layout.</summary>
    public static IReadOnlyList<string> BackgroundNames => Variable.Background;

    public bool HasWeights => histories.Weight is not null;

    /// <summary>Whether the file lists births alone, and so has no childless women.</summary>
    public bool HasOnlyMothers => histories.Source.HasOnlyMothers;

    public bool HasIntervalsFromUnion => histories.Union is not null && !HasOnlyMothers;

    public bool HasChildDeaths =>
        histories.Optional(Role.Alive) is not null && histories.Optional(Role.AgeAtDeath) is not null;

    /// <summary>The oldest age, in completed years, that the survey set out to interview.</summary>
    public int OldestAge => histories.Source.OldestAge;

    /// <summary>The background variables that the survey has, with how many values each takes.</summary>
    public IEnumerable<(string Name, int Values)> Background =>
        from name in BackgroundNames
        from variable in histories.Variables.Where(variable => variable.Name == name).Take(1)
        select (name, variable.Levels.Count);

    /// <summary>Each role that a column fills, and that column.</summary>
    public IEnumerable<(string Role, string Column)> ColumnsUsed =>
        histories
            .Source.Columns.Where(choice => choice.Column is not null)
            .Select(choice => (choice.Role, choice.Column!));
}
