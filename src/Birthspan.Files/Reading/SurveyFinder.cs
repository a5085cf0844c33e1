namespace Birthspan.Files;

/// <summary>Finds the one survey that a path stands for, and keeps its files open.</summary>
internal sealed class SurveyFinder : IDisposable
{
    private readonly string path;
    private readonly LayoutChoice layouts;
    private readonly FormatOptions formats;
    private readonly Package package;
    private readonly List<TableReader> opened = [];

    /// <summary>Why each of the other files is not the survey.</summary>
    private readonly List<BirthspanException> refusals = [];

    /// <summary>Opens a path. For a table that is no survey, <paramref name="isHeader"/> tells its header from its titles.</summary>
    public SurveyFinder(string path, ReadOptions options, Func<IReadOnlyList<string>, bool>? isHeader = null)
    {
        (this.path, layouts) = (path, new(options));
        formats = FormatOptions.From(options, isHeader ?? layouts.Fits);
        package = new(path);
    }

    public FoundSurvey Find()
    {
        List<Candidate> candidates = package.Single is { } file
            ? [Recognise(Open(file))]
            : [.. package.Files.Select(TryRecognise).OfType<Candidate>()];
        var first = Choose(candidates);
        var survey =
            first.Part == Part.Whole
                ? new(first.Layout, first.File) { Warnings = [.. PassedOver(first, candidates)] }
                : Pair(first);
        layouts.CheckMap(survey.Headers);
        return survey;
    }

    /// <summary>The one table of a path, whether or not it is a survey; of a pair in a folder, neither can be chosen.</summary>
    public TableReader FindTable()
    {
        if (package.Single is { } file)
        {
            return Open(file).Reader;
        }

        var tables = package
            .Files.Select(each => (File: each, Format: FileFormats.Of(each, package)))
            .Where(table => table.Format < FileFormat.Companion)
            .OrderBy(table => table.Format)
            .ToList();

        // Text beside a binary file is taken for its notes.
        tables.RemoveAll(table =>
            table.File.Extension is not (".csv" or ".tsv")
            && table.Format == FileFormat.Csv
            && tables[0].Format != FileFormat.Csv
        );
        return tables.Count == 0 ? throw NothingFound()
            : tables.DistinctBy(table => table.File.Stem).Count() > 1
                ? throw Several("tables", tables.Select(table => table.File))
            : Open(tables[0].File).Reader;
    }

    public void Dispose()
    {
        opened.ForEach(reader => reader.Dispose());
        package.Dispose();
    }

    /// <summary>DHS names a file by country, kind, version and format, as in ZZIR62FL; all but the first and third may differ within a survey.</summary>
    private static string? DhsSurvey(InputFile file) =>
        file.Stem is [_, _, 'i' or 'b', 'r', >= '0' and <= '9', _, ..] ? file.Stem[..2] + file.Stem[4..6] : null;

    private static bool AreOneSurvey(Candidate best, Candidate other) =>
        DhsSurvey(best.Input) is { } code && DhsSurvey(other.Input) is { } otherCode
            ? code == otherCode
            : other.Layout.Name.Split('-')[0] == best.Layout.Name.Split('-')[0]
                && (
                    other.IsOfBirths != best.IsOfBirths
                    || (
                        other.Input.Stem == best.Input.Stem
                        && (other.Format != best.Format || other.Input.Folder == best.Input.Folder)
                    )
                );

    /// <summary>Unless DHS's names show it, a births file that gave way to a women's file may be another survey's.</summary>
    private static IEnumerable<string> PassedOver(Candidate best, List<Candidate> candidates) =>
        candidates
            .Where(other =>
                other.IsOfBirths != best.IsOfBirths && (DhsSurvey(best.Input) is null || DhsSurvey(other.Input) is null)
            )
            .Select(other =>
                $"{best.Input.ShortName} is read, and the births file {other.Input.ShortName} is not. If that is another survey, name it too."
            );

    private OpenFile Open(InputFile file)
    {
        var reader = FileFormats.Open(file, package, formats);
        opened.Add(reader);
        return new(reader, new(reader));
    }

    private Candidate Recognise(OpenFile file) =>
        KnownTraps.WrongFile(file.Header) is { } wrong ? throw wrong
        : layouts.Match(file.Header) is var (layout, part)
            ? new(file, layout, part, FileFormats.Of(file.Reader.File, package))
        : throw layouts.Unrecognised(file.Header);

    /// <summary>Null for a file that holds no survey. A damaged Stata or SPSS file still stops the run, lest a lesser file be read in its place.</summary>
    private Candidate? TryRecognise(InputFile file)
    {
        var format = FileFormats.Of(file, package);
        if (format >= FileFormat.Companion)
        {
            refusals.AddRange(
                format == FileFormat.Foreign && FileFormats.LooksLikeData(file) ? [FileFormats.Foreign(file)] : []
            );
            return null;
        }

        OpenFile? open = null;
        try
        {
            return Recognise(open = Open(file));
        }
        catch (BirthspanException refusal) when (open is not null || format >= FileFormat.Xlsx)
        {
            open?.Reader.Dispose();
            opened.Remove(open?.Reader!);
            refusals.AddRange(
                format != FileFormat.Csv || file.Extension is ".csv" or ".tsv" or ".dat" ? [refusal] : []
            );
            return null;
        }
    }

    /// <summary>Women are preferred to births, and then one format to another.</summary>
    private Candidate Choose(List<Candidate> candidates)
    {
        var best = candidates.MinBy(candidate => (candidate.IsOfBirths, candidate.Format)) ?? throw NothingFound();
        return candidates.TrueForAll(other => AreOneSurvey(best, other))
            ? best
            : throw Several("surveys", candidates.Select(candidate => candidate.Input));
    }

    private FoundSurvey Pair(Candidate first)
    {
        var layout = first.Layout;
        if (OtherHalf(first) is { } second)
        {
            return first.Part == Part.Women ? new(layout, first.File, second) : new(layout, second, first.File);
        }

        var alone = layout with { Shape = Shape.Long, HasOnlyMothers = true };
        if (first.Part == Part.Births && LayoutChoice.Lacking(alone, first.File.Header).Count == 0)
        {
            return new(alone, first.File)
            {
                Warnings =
                [
                    "No women's file was found beside this births file, so the women's details are taken from its rows.",
                ],
            };
        }

        string births =
            layout.Is("mics") ? "bh.sav"
            : layout.Is("nsfg") ? "the pregnancy file"
            : $"one with {layout.Births[RoleNames.BirthDate][0]}";
        throw first.Part == Part.Women
            ? new SurveyDataException(
                first.Input.Name,
                null,
                $"it is a women's file ({layout.Name}), and no births file ({births}) is beside it",
                $"Put the two files in one folder.{(layout.Is("mics") ? " Many MICS surveys took no birth history, and cannot give intervals." : "")}"
            )
            : new SurveyDataException(
                first.Input.Name,
                null,
                $"it is a births file ({layout.Name}), and no women's file is beside it",
                "Put the two files in one folder."
            );
    }

    /// <summary>The other file of a pair; of several, the one whose name is most like the first's.</summary>
    private OpenFile? OtherHalf(Candidate first)
    {
        bool IsOther(Header header) =>
            first.Part == Part.Women
                ? LayoutChoice.IsBirthsOf(first.Layout, header)
                : !LayoutChoice.IsBirthsOf(first.Layout, header)
                    && LayoutChoice.Lacking(first.Layout, header).Count == 0;

        var others = new List<OpenFile>();
        var near = package
            .Beside(first.Input)
            .Where(file =>
                package.Single is null
                || file.Extension == first.Input.Extension
                || file.Extension is ".sav" or ".dta" or ".csv"
            );
        foreach (var file in near.Concat(package.Files.Where(file => file.Folder != first.Input.Folder)))
        {
            try
            {
                if (
                    FileFormats.Of(file, package) < FileFormat.Companion
                    && Open(file) is var open
                    && IsOther(open.Header)
                    && KnownTraps.WrongFile(open.Header) is null
                )
                {
                    others.Add(open);
                }
            }
            catch (BirthspanException)
                when (file.Extension != first.Input.Extension || file.Extension is ".csv" or ".txt" or ".xlsx")
            {
                // An unrelated file that happens to lie beside the survey.
            }
        }

        var likeliest = others
            .GroupBy(other =>
                (
                    other.Reader.File.Folder == first.Input.Folder,
                    other.Reader.File.Stem.AsSpan().CommonPrefixLength(first.Input.Stem),
                    other.Reader.File.Extension == first.Input.Extension
                )
            )
            .MaxBy(group => group.Key)
            ?.ToList();
        return likeliest is [_, _, ..]
            ? throw Several(
                $"files that could go with {first.Input.ShortName}",
                likeliest.Select(other => other.Reader.File)
            )
            : likeliest?[0];
    }

    private BirthspanException NothingFound() =>
        refusals.FirstOrDefault()
        ?? (
            package.Files.FirstOrDefault(FileFormats.LooksLikeData) is { } file
                ? FileFormats.Foreign(file)
                : new SurveyDataException(
                    path,
                    null,
                    "it holds no data file",
                    "Give a folder or zip with a Stata, SPSS, CSV, xlsx or Parquet file, or a .dat file and its .dct."
                )
        );

    private UsageException Several(string things, IEnumerable<InputFile> files) =>
        new(
            path,
            $"there are several {things}: {Wording.List(files.Select(file => file.Name.StartsWith(path, StringComparison.Ordinal) ? file.Name[path.Length..].TrimStart('/', '\\') : file.Name))}",
            "Name the file that you want, or keep each survey in a folder of its own."
        );

    private sealed record Candidate(OpenFile File, Layout Layout, Part Part, FileFormat Format)
    {
        public InputFile Input => File.Reader.File;

        public bool IsOfBirths => Part == Part.Births || Layout.HasOnlyMothers;
    }
}
