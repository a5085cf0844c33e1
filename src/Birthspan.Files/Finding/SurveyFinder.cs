namespace Birthspan.Files;

/// <summary>Finds the one survey among the tables of a path.</summary>
internal sealed class SurveyFinder(TableShelf shelf, LayoutChoice layouts)
{
    /// <summary>Why each of the other files is not the survey.</summary>
    private readonly List<BirthspanException> refusals = [];

    public FoundSurvey Find()
    {
        var candidates = Candidates();
        if (candidates.Count == 0 && shelf.Package.OpenInnerZips())
        {
            refusals.Clear();
            candidates = Candidates();
        }

        candidates = candidates.ConvertAll(candidate => AmongOthers(candidate, candidates));
        var best = Choose(candidates);
        var survey =
            best.Match.Part == Part.Whole
                ? new FoundSurvey(best.Layout, best.Table) { Notes = PassedOver(best, candidates) }
                : new PairFinder(shelf, best.Table, best.Match).Find();
        layouts.CheckMap(survey.Outline.Headers);
        return survey;
    }

    /// <summary>The country and version in a DHS file's name: <c>zz62</c> for both ZZIR62FL and ZZBR62DT.</summary>
    private static string? DhsSurvey(InputFile file) =>
        file.Stem is [_, _, 'i' or 'b', 'r', >= '0' and <= '9', _, ..] ? file.Stem[..2] + file.Stem[4..6] : null;

    /// <summary>
    /// A file that alone would pass for births is the women's, if it makes a pair with another of births.
    /// </summary>
    private static Candidate AmongOthers(Candidate one, List<Candidate> all)
    {
        bool areAllOfBirths = all.TrueForAll(other => other.Match.Part == Part.Births);
        bool isOfWomen =
            areAllOfBirths && all.Exists(other => one.Layout.ArePair(one.Table.Header, other.Table.Header));
        return isOfWomen ? one with { Match = one.Match with { Part = Part.Women } } : one;
    }

    private static bool AreOneSurvey(Candidate best, Candidate other)
    {
        if (DhsSurvey(best.File) is { } code && DhsSurvey(other.File) is { } otherCode)
        {
            return code == otherCode;
        }

        if (other.Family != best.Family)
        {
            return false;
        }

        bool areHalves = other.IsOfBirths != best.IsOfBirths;
        bool areCopies =
            other.File.Stem == best.File.Stem && (other.Format != best.Format || other.File.Folder == best.File.Folder);
        return areHalves || areCopies;
    }

    /// <summary>Unless DHS's names show it, a births file that gave way to a women's may be another survey's.</summary>
    private static List<Message> PassedOver(Candidate best, List<Candidate> candidates)
    {
        var notes = new List<Message>();
        foreach (var other in candidates)
        {
            bool haveDhsNames = DhsSurvey(best.File) is not null && DhsSurvey(other.File) is not null;
            if (other.IsOfBirths != best.IsOfBirths && !haveDhsNames)
            {
                notes.Add(
                    new Message(
                        "births-file-passed-over",
                        $"{best.File.ShortName} is read, and the births file {other.File.ShortName} is not. "
                            + $"If that is another survey, name it too."
                    )
                );
            }
        }

        return notes;
    }

    private List<Candidate> Candidates()
    {
        if (shelf.Package.Single is { } single)
        {
            return [Recognise(shelf.Open(single))];
        }

        var candidates = new List<Candidate>();
        foreach (var file in shelf.Package.Files)
        {
            if (TryRecognise(file) is { } candidate)
            {
                candidates.Add(candidate);
            }
        }

        return candidates;
    }

    private Candidate Recognise(OpenTable table) =>
        new(table, layouts.Recognise(table.Header), shelf.FormatOf(table.Reader.File));

    /// <summary>Null for a file that holds no survey.</summary>
    /// <remarks>A damaged Stata or SPSS file still stops the run, lest a lesser file be read in its place.</remarks>
    private Candidate? TryRecognise(InputFile file)
    {
        var format = shelf.FormatOf(file);
        if (!format.HoldsRows())
        {
            if (format == FileFormat.Foreign && ForeignFiles.LooksLikeData(file))
            {
                refusals.Add(ForeignFiles.Refusal(file));
            }

            return null;
        }

        OpenTable? table = null;
        try
        {
            table = shelf.Open(file);
            return Recognise(table);
        }
        catch (BirthspanException refusal) when (table is not null || format is FileFormat.Xlsx or FileFormat.Csv)
        {
            if (table is not null)
            {
                shelf.Close(table);
            }

            bool isNotes = format == FileFormat.Csv && file.Extension is not (".csv" or ".tsv" or ".dat");
            if (!isNotes)
            {
                refusals.Add(refusal);
            }

            return null;
        }
    }

    /// <summary>Women are preferred to births, and then one format to another.</summary>
    private Candidate Choose(List<Candidate> candidates)
    {
        var best = candidates.MinBy(candidate => (candidate.IsOfBirths, candidate.Format));
        if (best is null)
        {
            throw refusals.FirstOrDefault() ?? shelf.NothingFound();
        }

        if (!candidates.TrueForAll(other => AreOneSurvey(best, other)))
        {
            throw shelf.Several($"surveys", candidates.Select(candidate => candidate.File));
        }

        return best;
    }

    private sealed record Candidate(OpenTable Table, LayoutMatch Match, FileFormat Format)
    {
        public InputFile File => Table.Reader.File;

        public Layout Layout => Match.Layout;

        /// <summary><c>dhs</c> for both <c>dhs-women</c> and <c>dhs-births</c>.</summary>
        public string Family => Layout.Name.Split('-')[0];

        public bool IsOfBirths => Match.Part == Part.Births || Layout.HasOnlyMothers;
    }
}
