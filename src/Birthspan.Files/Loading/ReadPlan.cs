namespace Birthspan.Files;

/// <summary>A variable to be read.</summary>
/// <param name="Name">The name by which it is asked for.</param>
/// <param name="Sources">The columns that may hold it, in the order tried.</param>
/// <param name="IsInBirthsFile">Whether they are in the births file of a pair, or in the births' slots.</param>
/// <param name="IsNamed">False for a background variable that nobody named, which is left out if it is empty.</param>
internal sealed record WantedVariable(string Name, Source[] Sources, bool IsInBirthsFile, bool IsNamed);

/// <summary>What one reading takes from a survey: its roles and its variables. It is made from names alone.</summary>
internal sealed class ReadPlan
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly SurveyOutline survey;
    private readonly Definitions definitions;
    private readonly List<WantedVariable> variables = [];
    private readonly List<Message> notes = [];

    /// <param name="survey">Its layout and columns.</param>
    /// <param name="names">The variables that the caller names. A derived one needs no column of its own.</param>
    /// <param name="detail">The parts to read beyond dates and design.</param>
    /// <param name="held">The variables that an earlier reading gave, which are not read again.</param>
    /// <param name="definitions">The caller's own variables, which a mistyped name may have meant.</param>
    public ReadPlan(
        SurveyOutline survey,
        IReadOnlyList<string> names,
        SurveyDetail detail,
        IReadOnlyList<string> held,
        Definitions? definitions = null
    )
    {
        this.definitions = definitions ?? Definitions.None;
        this.survey = survey;
        Detail = detail;
        Suspects = SuspectColumns.Of(survey.Layout, survey.Headers[^1]);
        foreach (string name in names.Except(held, AnyCase))
        {
            AddNamed(name);
        }

        if (detail.HasFlag(SurveyDetail.Background))
        {
            var unnamed = Variable.Background.Except(names.Concat(held), AnyCase);
            variables.AddRange(unnamed.Select(name => Find(survey, name, isNamed: false)).OfType<WantedVariable>());
        }
    }

    public SurveyDetail Detail { get; }

    public IReadOnlyList<WantedVariable> Variables => variables;

    public IReadOnlyList<Message> Notes => notes;

    /// <summary>The columns that may hold births which no role takes. In a pair, they are the births file's.</summary>
    public IReadOnlyList<string> Suspects { get; }

    /// <summary>Whether a child's sex with no date is a birth with no date, and not an empty row or slot.</summary>
    public bool SexShowsBirths => survey.Layout is { IsUsersOwn: true, Shape: not Shape.TwoFiles };

    /// <summary>The plan of a first reading, which also takes the details that derived variables rest on.</summary>
    public static ReadPlan First(SurveyOutline survey, ReadOptions options)
    {
        bool HasColumn(string name) => Has(survey, name);

        var asked = options.Request is { } request ? new PreparedRequest(request).Variables : null;

        // The survey may be one of a pool, which has a variable that is in none of its files.
        var ofRequest = (asked?.In(HasColumn) ?? []).Where(name => HasColumn(name) || !IsSurveyVariable(name));
        string[] names = [.. options.Variables, .. ofRequest];
        var detail = options.Detail;
        foreach (string name in names)
        {
            detail |= DerivedVariables.Meant(name, HasColumn)?.Detail ?? SurveyDetail.None;
        }

        return new ReadPlan(survey, names, detail, held: [], asked?.Definitions);
    }

    /// <summary>Whether a name can be read from the file.</summary>
    public static bool Has(SurveyOutline survey, string name) => Find(survey, name, isNamed: true) is not null;

    /// <summary>Where a variable is; null if no table has a column for it.</summary>
    public static WantedVariable? Find(SurveyOutline survey, string name, bool isNamed)
    {
        var listed = survey.Layout.Variables.GetValueOrDefault(name);
        bool isDropped = listed is [] && !isNamed;
        if (isDropped || Source.HasSlot(name))
        {
            return null;
        }

        Source[] sources = [.. listed ?? [], new Source([name])];
        foreach (var header in survey.Headers)
        {
            Source[] expanded = [.. header.Expand(sources)];
            if (header.HasAny(expanded))
            {
                return new WantedVariable(name, expanded, IsInBirthsFile: header != survey.Women, isNamed);
            }
        }

        bool mayBeStem = isNamed && DerivedVariables.Named(name) is null;
        if (mayBeStem && SlotStems.Find(survey, name) is { } slots)
        {
            return new WantedVariable(name, [slots], IsInBirthsFile: true, isNamed);
        }

        return null;
    }

    public bool Needs(string role)
    {
        if (role == RoleNames.NeverUsed)
        {
            return Detail.HasFlag(SurveyDetail.Unions);
        }

        if (!RoleNames.Optional.TryGetValue(role, out var optional))
        {
            return true;
        }

        // The all-women factor shows whether a sample is of ever-married women.
        bool shapesHistories = optional == Role.AllWomen || (optional == Role.Sex && SexShowsBirths);
        return shapesHistories || Detail.HasFlag(optional.Detail());
    }

    /// <summary>The sources of the women's roles and variables.</summary>
    public IEnumerable<Source> OfWomen() => SourcesOf(survey.Layout.Women, isInBirthsFile: false);

    public IEnumerable<Source> OfBirths() => SourcesOf(survey.Layout.Births, isInBirthsFile: true);

    /// <summary>The sources of the variables and the design, whose values are codes.</summary>
    public IEnumerable<Source> OfCodes()
    {
        var roles = survey.Layout.Women.Where(role => RoleNames.IsGrouping(role.Key) && role.Key != RoleNames.WomanId);
        return roles.SelectMany(role => role.Value).Concat(variables.SelectMany(variable => variable.Sources));
    }

    private static bool IsSurveyVariable(string name) => AnyCase.Equals(name, SurveySource.SurveyVariable);

    private IEnumerable<Source> SourcesOf(IReadOnlyDictionary<string, Source[]> roles, bool isInBirthsFile)
    {
        var ofRoles = roles.Where(role => Needs(role.Key)).SelectMany(role => role.Value);
        var own = variables.Where(variable => variable.IsInBirthsFile == isInBirthsFile);
        bool hasSuspects = isInBirthsFile == (survey.Layout.Shape == Shape.TwoFiles);
        var suspects = hasSuspects ? Suspects.Select(name => new Source([name])) : [];
        return ofRoles.Concat(own.SelectMany(variable => variable.Sources)).Concat(suspects);
    }

    private void AddNamed(string name)
    {
        if (DerivedVariables.Meant(name, hasColumn: typed => Has(survey, typed)) is null)
        {
            var variable = Find(survey, name, isNamed: true) ?? throw Unknown(name);
            variables.Add(variable);
            notes.AddRange(SlotStems.NotesOn(variable, survey.Women));
        }
        else if (survey.ColumnNames.Contains(name, AnyCase) && !IsOwnRole(name))
        {
            notes.Add(
                new Message(
                    "derived-name-hides-column",
                    $"Here {name} is worked out from the dates. "
                        + $"The file's own column of that name is not used; to use it, rename it."
                )
            );
        }
    }

    /// <summary>In a table of intervals, <c>order</c> and <c>age-at-start</c> are their roles' own columns.</summary>
    private bool IsOwnRole(string name) =>
        survey.Layout.HasIntervals
        && survey.Layout.Women.GetValueOrDefault(ColumnName.Normal(name)) is [var source, ..]
        && ColumnName.AreSame(source.ToString(), name);

    private UsageException Unknown(string name)
    {
        if (Variable.Background.Contains(name, AnyCase))
        {
            return NoBackground(name);
        }

        if (IsSurveyVariable(name))
        {
            return new UsageException(
                id: "unknown-variable",
                place: null,
                cause: $"{survey.Women.File} has no column or variable {name}",
                remedy: $"It is a variable of pooled surveys: add {Mention.Option("pool", "equal")}."
            );
        }

        var derived = DerivedVariables.Needs.Keys;
        string[] known =
        [
            .. definitions.All.Select(definition => definition.Name),
            .. derived,
            .. Variable.Background,
            .. survey.Layout.Variables.Keys,
            .. survey.ColumnNames,
            .. SlotStems.Of(survey).Select(stem => stem.Name),
        ];
        string usual = Wording.List(Variable.Background.Concat(derived), "or");
        return new UsageException(
            id: "unknown-variable",
            place: null,
            cause: $"{survey.Women.File} has no column or variable {name}",
            remedy: $"{Wording.Suggest(name, known)}Name a column of the file, or one of {usual}."
        );
    }

    private UsageException NoBackground(string name)
    {
        Phrase cause = $"{survey.Women.File} has no column for {name}";
        if (survey.Layout.Variables.GetValueOrDefault(name) is [_, ..] usual)
        {
            cause = $"{cause} ({Wording.List(usual.Select(source => source.ToString()), "or")})";
        }

        var map = Mention.Option("map", $"{name.ToLowerInvariant()}=COLUMN");
        return new UsageException(
            id: "no-background-column",
            place: null,
            cause,
            remedy: $"If it holds one under another name, add {map}."
        );
    }
}
