namespace Birthspan.Files;

/// <summary>What a table is to a layout: the whole survey, or one of a pair.</summary>
internal enum Part
{
    Whole,
    Women,
    Births,
}

/// <summary>The layout that fits a table, and what the table is to it.</summary>
internal sealed record LayoutMatch(Layout Layout, Part Part);

/// <summary>The layouts that a call allows, with its map applied, and the test of a header against them.</summary>
/// <param name="allowed">The layouts, in the order tried.</param>
/// <param name="map">The caller's changes to them.</param>
/// <param name="isNamed">Whether the caller named the layout.</param>
internal sealed class LayoutChoice(IEnumerable<Lazy<Layout>> allowed, RoleMap map, bool isNamed)
{
    private readonly Lazy<Layout>[] mapped =
    [
        .. allowed.Select(layout => new Lazy<Layout>(() => map.Apply(layout.Value))),
    ];

    /// <summary>Whether dates that have only a year will be given months.</summary>
    public bool Imputes { get; init; }

    private IEnumerable<Layout> Layouts => mapped.Select(layout => layout.Value);

    public bool Fits(IReadOnlyList<string> names) => Match(new Header(file: "", names)) is not null;

    /// <summary>The first layout that fits a table. If none does, the refusal says what the nearest lacks.</summary>
    public LayoutMatch Recognise(Header header)
    {
        if (WrongFiles.Refusal(header, Imputes) is { } wrongFile)
        {
            throw wrongFile;
        }

        if (Match(header) is { } match)
        {
            IntervalRoles.RefuseIdleRoles(match.Layout);
            return match;
        }

        map.RefuseUnknownColumns([header]);
        throw new NearestLayout(Layouts, header, isNamed).Refusal();
    }

    /// <summary>Refuses a map that names a column which none of the survey's tables has, or one slot of many.</summary>
    public void CheckMap(IReadOnlyList<Header> headers)
    {
        map.RefuseUnknownColumns(headers);
        map.RefuseLoneSlot(headers[^1]);
    }

    private LayoutMatch? Match(Header header)
    {
        foreach (var layout in Layouts.Select(layout => NsfgYears.Fit(SplitDates.Fit(layout, header), header)))
        {
            bool isPair = layout.Shape == Shape.TwoFiles;
            bool isRecognised = (isNamed && layout.IsBuiltIn) || layout.Recognise.All(header.Has);
            if (isPair && layout.IsBirthsFile(header) && (isRecognised || isNamed))
            {
                return new LayoutMatch(layout, Part.Births);
            }

            if (isRecognised && layout.RolesLackingIn(header).Count == 0)
            {
                return new LayoutMatch(layout, isPair ? Part.Women : Part.Whole);
            }
        }

        return null;
    }
}
