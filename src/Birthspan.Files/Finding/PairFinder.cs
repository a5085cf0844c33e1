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
        if (OtherHalf() is { } second)
        {
            return isOfWomen ? new FoundSurvey(layout, first, second) : new FoundSurvey(layout, second, first);
        }

        if (BirthsAlone(first, match) is { } alone)
        {
            return alone;
        }

        throw isOfWomen ? NoBirthsFile() : NoWomensFile();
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
        bool isOfBirths = layout.IsBirthsFile(header);
        bool fits = match.Part == Part.Women ? isOfBirths : !isOfBirths && layout.RolesLackingIn(header).Count == 0;
        return fits && WrongFiles.Refusal(header) is null;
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
