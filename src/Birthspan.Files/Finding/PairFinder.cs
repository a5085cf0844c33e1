namespace Birthspan.Files;

/// <summary>Given the women's file or the births file of a pair, finds the other.</summary>
internal sealed class PairFinder(TableShelf shelf, OpenTable first, LayoutMatch match)
{
    private readonly InputFile firstFile = first.Reader.File;
    private readonly Layout layout = match.Layout;

    /// <summary>Births without their women's file, if their rows repeat the women's details; otherwise null.</summary>
    public static FoundSurvey? BirthsAlone(OpenTable table, LayoutMatch match)
    {
        var alone = match.Layout with { Shape = Shape.Long, HasOnlyMothers = true };
        if (match.Part != Part.Births || alone.RolesLackingIn(table.Header).Count > 0)
        {
            return null;
        }

        var note = new Message(
            "births-file-alone",
            $"No women's file was found beside this births file, so the women's details are taken from its rows."
        );
        return new FoundSurvey(alone, table) { Notes = [note] };
    }

    public FoundSurvey Find()
    {
        bool isOfWomen = match.Part == Part.Women;
        if (first.Reader is XlsxReader workbook && InOwnSheets(workbook) is { } inWorkbook)
        {
            return inWorkbook;
        }

        if (OtherHalf() is { } second)
        {
            return Pair(first, second);
        }

        if (BirthsAlone(first, match) is { } alone)
        {
            return alone;
        }

        throw isOfWomen ? NoBirthsFile() : NoWomensFile();
    }

    private FoundSurvey Pair(OpenTable one, OpenTable other) =>
        layout.ArePair(one.Header, other.Header)
            ? new FoundSurvey(layout, one, other)
            : new FoundSurvey(layout, other, one);

    /// <summary>The pair, if another sheet of the first's own workbook is its other half.</summary>
    private FoundSurvey? InOwnSheets(XlsxReader workbook)
    {
        var names = workbook.SheetNames.Where(name => name != workbook.SheetName);
        var sheets = names.Select(TryOpenSheet).OfType<OpenTable>().ToList();
        var halves = Likeliest(sheets.FindAll(sheet => IsOtherHalf(sheet.Header)));
        if (halves.Count == 0)
        {
            return null;
        }

        if (halves.Count > 1)
        {
            throw new UsageException(
                id: "several-sheets-of-pair",
                place: $"{firstFile.Name}",
                cause: $"several sheets could go with {workbook.SheetName}: "
                    + $"{Wording.List(halves.Select(half => half.Sheet!))}",
                remedy: $"Name the one that you want with {Mention.Option("sheet")}, "
                    + $"or keep each survey in a workbook of its own."
            );
        }

        // A reader that was given no sheet has a note of the others that fit, and the half that is read is among them.
        var pair = Pair(shelf.Open(firstFile, workbook.SheetName), halves[0]);
        var rivals = sheets.Except(halves).Where(sheet => Fills(sheet.Header)).Select(sheet => sheet.Sheet!).ToList();
        bool hasRivals = rivals.Count > 0 && workbook.Notes.Count > 0;
        return hasRivals
            ? pair with
            {
                Notes = [XlsxReader.SeveralSheets($"{workbook.SheetName} with {halves[0].Sheet}", rivals)],
            }
            : pair;
    }

    private OpenTable? TryOpenSheet(string name)
    {
        try
        {
            return shelf.Open(firstFile, name);
        }
        catch (SurveyDataException)
        {
            // An empty sheet has no header.
            return null;
        }
    }

    private bool Fills(Header header) => layout.IsBirthsFile(header) || layout.HasWomensRoles(header);

    /// <summary>A table that could only be the women's is preferred to one that could be either.</summary>
    private List<OpenTable> Likeliest(List<OpenTable> halves)
    {
        var sure = halves.FindAll(half => !layout.IsBirthsFile(half.Header));
        return sure.Count > 0 ? sure : halves;
    }

    /// <summary>The other file of the pair; of several, the one whose name is most like the first's.</summary>
    private OpenTable? OtherHalf()
    {
        var others = new List<OpenTable>();
        foreach (var file in Neighbours())
        {
            if (TryOpen(file) is { } table && IsOtherHalf(table.Header))
            {
                others.Add(table);
            }
        }

        if (others.Count == 0)
        {
            return null;
        }

        others = Likeliest(others);
        var best = others.Max(Likeness);
        var likeliest = others.FindAll(other => Likeness(other) == best);
        if (likeliest.Count > 1)
        {
            var files = likeliest.Select(other => other.Reader.File);
            throw shelf.Several($"files that could go with {firstFile.ShortName}", files);
        }

        return likeliest[0];
    }

    private IEnumerable<InputFile> Neighbours()
    {
        var package = shelf.Package;
        var beside = package.Beside(firstFile);
        if (package.Single is not null)
        {
            // The folder was not named, and may hold anything.
            return beside.Where(file =>
                file.Extension == firstFile.Extension || file.Extension is ".sav" or ".dta" or ".csv"
            );
        }

        return beside.Concat(package.Files.Where(file => file.Folder != firstFile.Folder));
    }

    private OpenTable? TryOpen(InputFile file)
    {
        bool mayBeUnrelated = file.Extension != firstFile.Extension || file.Extension is ".csv" or ".txt" or ".xlsx";
        try
        {
            return shelf.FormatOf(file).HoldsRows() ? shelf.Open(file) : null;
        }
        catch (BirthspanException) when (mayBeUnrelated)
        {
            return null;
        }
    }

    private bool IsOtherHalf(Header header)
    {
        bool fits =
            layout.ArePair(first.Header, header) || (match.Part == Part.Births && layout.ArePair(header, first.Header));

        // Whether years will do was settled with the first table of the pair.
        return fits && WrongFiles.Refusal(header, imputes: true) is null;
    }

    /// <summary>Its parts are compared in order, and more is likelier.</summary>
    private (bool IsInFolder, int SharedLetters, bool HasExtension) Likeness(OpenTable other)
    {
        var file = other.Reader.File;
        return (
            IsInFolder: file.Folder == firstFile.Folder,
            SharedLetters: file.Stem.AsSpan().CommonPrefixLength(firstFile.Stem),
            HasExtension: file.Extension == firstFile.Extension
        );
    }

    private SurveyDataException NoBirthsFile()
    {
        Phrase remedy = $"Put the two files in one folder.";
        if (layout.Is("mics"))
        {
            remedy = $"{remedy} Many MICS surveys took no birth history, and cannot give intervals.";
        }

        return new SurveyDataException(
            id: "no-births-file",
            firstFile.Name,
            place: null,
            cause: $"it is a women's file ({layout.Name}), and no births file ({UsualBirthsFile()}) is beside it",
            remedy
        );
    }

    private string UsualBirthsFile()
    {
        if (layout.Is("mics"))
        {
            return "bh.sav";
        }

        return layout.Is("nsfg") ? "the pregnancy file" : $"one with {layout.Births[RoleNames.BirthDate][0]}";
    }

    private SurveyDataException NoWomensFile() =>
        new(
            id: "no-womens-file",
            firstFile.Name,
            place: null,
            cause: $"it is a births file ({layout.Name}), and no women's file is beside it",
            remedy: $"Put the two files in one folder."
        );
}
