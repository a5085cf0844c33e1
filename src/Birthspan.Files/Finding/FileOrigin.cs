namespace Birthspan.Files;

/// <summary>A survey in a file, folder or zip.</summary>
/// <remarks>
/// It is looked for once. Later readings go straight to the files that were found, so that an export saved beside
/// them cannot be taken for a second survey.
/// </remarks>
internal sealed class FileOrigin(string path) : SurveyOrigin
{
    private Finding? found;

    public override string Name => path;

    public override string ShortName => found?.ShortName ?? path;

    public override T ReadFirst<T>(ReadOptions options, Func<FoundSurvey, T> read)
    {
        var layouts = LayoutOptions.Choice(options);
        var formats = FormatOptions.From(layouts.Fits, options.Encoding, options.Sheet);
        using var shelf = new TableShelf(new DiskPath(path), formats);
        var recognised = new SurveyFinder(shelf, layouts).Find();
        var survey = SlottedList.Settle(recognised, () => shelf.Open(recognised.Women.Entrance!));

        var holders = survey.Tables.SelectMany(table => table.Reader.Files).Select(file => file.Holder);
        found = new Finding(
            ShortName: Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))),
            survey.Layout,
            formats,
            AddressOf(survey.Women),
            survey.Births is null ? null : AddressOf(survey.Births),
            Stamps: [.. holders.Distinct().Select(holder => new FileStamp(holder))]
        );
        return read(survey);
    }

    public override T ReadAgain<T>(Func<FoundSurvey, T> read)
    {
        var (_, layout, formats, women, births, stamps) = found!;
        stamps.ForEach(stamp => stamp.RefuseIfChanged());

        using var womenShelf = new TableShelf(women.Holder, formats);
        using var birthsShelf = births is null ? null : new TableShelf(births.Holder, formats);
        var survey = new FoundSurvey(layout, women.OpenOn(womenShelf), births?.OpenOn(birthsShelf!));
        var result = read(survey);

        // Another program may have written to a file while it was read.
        stamps.ForEach(stamp => stamp.RefuseIfChanged());
        return result;
    }

    private static Address AddressOf(OpenTable table) =>
        new(table.Entrance!.Holder.Anchored(), table.Entrance.Name) { Sheet = table.Sheet };

    /// <summary>Where a table is: a file on disk and, in case that is a zip, the name of the entry.</summary>
    private sealed record Address(DiskPath Holder, string Name)
    {
        public string? Sheet { get; init; }

        public OpenTable OpenOn(TableShelf shelf) => shelf.Open(shelf.Package.Named(Name), Sheet);
    }

    private sealed record Finding(
        string ShortName,
        Layout Layout,
        FormatOptions Formats,
        Address Women,
        Address? Births,
        List<FileStamp> Stamps
    );
}
