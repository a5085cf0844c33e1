namespace Birthspan.Files;

/// <summary>A variable to be read. A background variable that nobody named is left out if the file has nothing in it.</summary>
internal sealed record WantedVariable(string Name, Source[] Sources, bool IsInBirthsFile, bool IsNamed);

/// <summary>What a call needs from one survey: its roles and its variables.</summary>
internal sealed class Request
{
    private readonly List<WantedVariable> variables = [];

    public Request(FoundSurvey survey, ReadOptions options)
    {
        Detail = options.Detail;
        SexShowsBirths = survey.Layout is { IsUsersOwn: true, Shape: not Shape.TwoFiles };
        foreach (string name in options.Variables.Distinct(StringComparer.OrdinalIgnoreCase))
        {
            if (DerivedVariables.Needs.TryGetValue(name, out var needs))
            {
                Detail |= needs;
                if (survey.Headers.Any(header => header.Names.Contains(name, StringComparer.OrdinalIgnoreCase)))
                {
                    Warnings.Add(
                        $"Here {name} is worked out from the dates. The file's own column of that name is not used; to use it, rename it."
                    );
                }
            }
            else
            {
                variables.Add(Find(survey, name, isNamed: true) ?? throw Unknown(survey, name));
            }
        }

        if (Detail.HasFlag(SurveyDetail.Background))
        {
            variables.AddRange(
                Variable
                    .Background.Except(options.Variables, StringComparer.OrdinalIgnoreCase)
                    .Select(name => Find(survey, name, isNamed: false))
                    .OfType<WantedVariable>()
            );
        }
    }

    public SurveyDetail Detail { get; }

    /// <summary>Whether a child's sex with no date is a birth with no date, and not an empty row or slot.</summary>
    public bool SexShowsBirths { get; }

    public List<string> Warnings { get; } = [];

    public IReadOnlyList<WantedVariable> Variables => variables;

    /// <summary>The all-women factor is always read, since it shows whether a sample is of ever-married women.</summary>
    public bool Needs(string role) =>
        role == RoleNames.NeverUsed
            ? Detail.HasFlag(SurveyDetail.Unions)
            : !RoleNames.Optional.TryGetValue(role, out var optional)
                || optional == Role.AllWomen
                || (optional == Role.Sex && SexShowsBirths)
                || Detail.HasFlag(optional.Detail());

    public IEnumerable<Source> Needed(IReadOnlyDictionary<string, Source[]> roles) =>
        roles.Where(role => Needs(role.Key)).SelectMany(role => role.Value);

    public IEnumerable<Source> VariablesIn(bool ofBirths) =>
        variables.Where(variable => variable.IsInBirthsFile == ofBirths).SelectMany(variable => variable.Sources);

    private static WantedVariable? Find(FoundSurvey survey, string name, bool isNamed)
    {
        var listed = survey.Layout.Variables.GetValueOrDefault(name);
        bool isDropped = listed is [] && !isNamed;
        Source[] sources =
            isDropped || name.Contains(Source.Slot, StringComparison.Ordinal) ? [] : [.. listed ?? [], new([name])];
        foreach (var header in survey.Headers)
        {
            if (header.Expand(sources).ToArray() is var expanded && header.HasAny(expanded))
            {
                return new(name, expanded, header != survey.Women.Header, isNamed);
            }
        }

        return null;
    }

    private static UsageException Unknown(FoundSurvey survey, string name)
    {
        string file = survey.Women.Header.File;
        if (Variable.Background.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            string usual = survey.Layout.Variables.GetValueOrDefault(name) is { Length: > 0 } sources
                ? $" ({Wording.List(sources.Select(source => source.ToString()), "or")})"
                : "";
            return new(
                null,
                $"{file} has no column for {name}{usual}",
                $"If it holds one under another name, add --map {name.ToLowerInvariant()}=COLUMN."
            );
        }

        var known = DerivedVariables
            .Needs.Keys.Concat(Variable.Background)
            .Concat(survey.Layout.Variables.Keys)
            .Concat(survey.Headers.SelectMany(header => header.Names));
        return new(
            null,
            $"{file} has no column or variable {name}",
            $"{Wording.Suggest(name, known)}Name a column of the file, or one of {Wording.List(Variable.Background.Concat(DerivedVariables.Needs.Keys), "or")}."
        );
    }
}
