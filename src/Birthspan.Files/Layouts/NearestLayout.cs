namespace Birthspan.Files;

/// <summary>For a table that fits no layout: says what the nearest lacks, and gives a map to start from.</summary>
internal sealed class NearestLayout
{
    private const int MostNamesListed = 12;
    private const int LongestNameListed = 30;

    private static readonly string[] DateWords = ["dob", "birth", "born", "date", "naiss", "naci", "nasc", "fecha"];

    private readonly Header header;
    private readonly bool isNamed;
    private readonly Layout layout;
    private readonly List<string> lacking;

    /// <summary>The columns that have a name.</summary>
    private readonly string[] names;

    /// <summary>The runs of numbered columns, such as <c>dob{n}</c>.</summary>
    private readonly string[] patterns;

    public NearestLayout(IEnumerable<Layout> layouts, Header header, bool isNamed)
    {
        this.header = header;
        this.isNamed = isNamed;

        // Of the layouts of births the plain one is last, and wins a tie.
        layout = layouts.Reverse().OrderBy(tried => tried.HasIntervals).MaxBy(RequiredRolesFound)!;
        lacking = layout.RolesLackingIn(header);
        names = [.. header.Names.Where(name => name.Length > 0)];
        patterns = [.. header.Names.Select(header.PatternOf).OfType<string>()];
    }

    private bool IsPlain => layout.Name == Layout.Plain;

    public SurveyDataException Refusal() => lacking.Count == 0 ? NotKnownByItsColumns() : RolesLacking();

    private static Source[] SourcesOf(Layout layout, string role)
    {
        var section = role == RoleNames.BirthDate ? layout.Births : layout.Women;
        return section.GetValueOrDefault(role) ?? [];
    }

    private static string Shortened(string name) =>
        name.Length > LongestNameListed ? $"{name[..LongestNameListed]}…" : name;

    private static bool HasDateWord(string name) =>
        DateWords.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase));

    private int RequiredRolesFound(Layout tried)
    {
        if (tried.HasIntervals)
        {
            // A list of births may have an order too, but it has no event.
            var absent = tried.RolesLackingIn(header);
            return absent.Contains(IntervalRoles.Event) ? 0 : IntervalRoles.RequiredCount - absent.Count;
        }

        var roles = RoleNames.OfWomen.Union(RoleNames.OfBirths);
        return roles.Count(role => RoleNames.IsRequired(role, Shape.Long) && header.HasAny(SourcesOf(tried, role)));
    }

    private SurveyDataException NotKnownByItsColumns()
    {
        string absent = Wording.List(layout.Recognise.Where(name => !header.Has(name)));
        Phrase advice = $"Check the file, or the layout's recognise line.";
        if (layout.IsBuiltIn)
        {
            advice = $"To read it so anyway, add {Mention.Option("layout", layout.Name)}.";
        }

        return new SurveyDataException(
            id: "layout-not-confirmed",
            header.File,
            place: null,
            cause: $"the layout {layout.Name} is known by {absent}, which the file lacks",
            remedy: $"{ItsColumns()} {advice}"
        );
    }

    private SurveyDataException RolesLacking()
    {
        string roles = Wording.List(lacking.Select(WithUsualColumn));
        Phrase cause = $"as {layout.Name}, it has no column for {roles}";
        if (IsPlain && !isNamed)
        {
            cause = $"the layout is not recognised: no column was found for {roles}";
        }

        List<Phrase> options = [.. lacking.Select(Mapping)];
        if (!IsPlain && !isNamed)
        {
            options.Insert(0, Mention.Option("layout", layout.Name));
        }

        string contents = layout.HasIntervals ? "a row for each interval" : "dated birth histories";
        Phrase[] advice = [ItsColumns(), .. Hints(), $"If it holds {contents}, name the columns:"];
        return new SurveyDataException(
            id: "layout-not-recognised",
            header.File,
            place: null,
            cause,
            remedy: $"{Phrase.Join(" ", advice)}\n  {Phrase.Join(" ", options)}"
        );
    }

    private Phrase ItsColumns()
    {
        string listed = string.Join(", ", names.Take(MostNamesListed).Select(Shortened));
        int unlisted = names.Length - MostNamesListed;
        if (unlisted > 0)
        {
            return $"Its columns are {listed} and {Wording.Count(unlisted)} more.";
        }

        return $"Its columns are {listed}.";
    }

    private IEnumerable<Phrase> Hints()
    {
        if (IsPlain)
        {
            yield return $"A list of births needs the headings woman_id, woman_birth, birth_date and interview; "
                + $"the last is the date up to which her births are known, and may be the same in every row.";
            yield return $"For a list of interval lengths, add {Mention.Option("layout", Layout.Durations)}.";
        }

        if (lacking.Contains(IntervalRoles.Months))
        {
            yield return $"For lengths in years, map years in place of months.";
        }

        if (names.Length == 1)
        {
            yield return $"Values must be parted by commas, semicolons, tabs or bars.";
        }
        else if (patterns.Length > 0 && lacking.Contains(RoleNames.BirthDate))
        {
            yield return $"Where a woman's births are in numbered columns, write {Source.Slot} for the number.";
        }
    }

    private string UsualColumn(string role) => SourcesOf(layout, role).FirstOrDefault()?.ToString() ?? role;

    private string WithUsualColumn(string role) => UsualColumn(role) == role ? role : $"{role} ({UsualColumn(role)})";

    private Phrase Mapping(string role)
    {
        if (role == RoleNames.BirthDate && LikelySlots() is { } slots)
        {
            return Mention.QuotedOption("map", $"{role}={slots}");
        }

        return Mention.Option("map", $"{role}={LikelyColumn(role)}");
    }

    /// <summary>Births are in slots if some columns are numbered. Of several runs, a date's name tells.</summary>
    private string? LikelySlots() => Array.Find(patterns, HasDateWord) ?? (patterns is [var only] ? only : null);

    private string LikelyColumn(string role)
    {
        if (!IsPlain || NearestName(UsualColumn(role)) is not { } name)
        {
            return "COLUMN";
        }

        return name.Contains(' ', StringComparison.Ordinal) ? $"\"{name}\"" : name;
    }

    /// <summary>The column that would be suggested for a mistyped name; null if none is near.</summary>
    private string? NearestName(string usual) => Wording.Nearest(usual, header.Names);
}
