namespace Birthspan.Files;

/// <summary>Brings together a fixed-width data file, its dictionary or codebook, and its labels.</summary>
internal static class FixedWidthFiles
{
    public static bool IsCompanion(InputFile file) =>
        file.Extension is ".dct" or ".map" or ".do" || StataDictionary.Recognises(file.Head);

    public static bool IsDictionary(InputFile file) => file.Extension == ".dct" || IsCodebook(file);

    public static InputFile? DictionaryOf(InputFile data, Package package)
    {
        var dictionary = Partner(data, package, other => other.Extension == ".dct");
        if (!IsData(data) || (dictionary is not null && AreNamesakes(data, dictionary)))
        {
            return dictionary;
        }

        var codebook = Partner(data, package, IsCodebook);
        return codebook is not null && (dictionary is null || AreNamesakes(data, codebook)) ? codebook : dictionary;
    }

    /// <summary>The data, the dictionary and any labels, given any one of them; null if one is lacking.</summary>
    public static InputFile[]? PartsOf(InputFile file, Package package)
    {
        bool isDescription = IsCompanion(file) || DdiCodebook.Recognises(file);
        if ((isDescription ? Partner(file, package, IsData) : file) is not { } data)
        {
            return null;
        }

        bool isDictionary = file.Extension == ".dct" || DdiCodebook.Recognises(file);
        if ((isDictionary ? file : DictionaryOf(data, package)) is not { } dictionary)
        {
            return null;
        }

        // A codebook has its own labels.
        var labels = DdiCodebook.Recognises(dictionary) ? null : LabelsOf(data, dictionary, package);
        return labels is null ? [data, dictionary] : [data, dictionary, labels];
    }

    /// <summary>Opens the data, given it or a file that describes it.</summary>
    public static TableReader Open(InputFile file, Package package, FormatOptions options)
    {
        if (PartsOf(file, package) is not [var data, var dictionary, .. var labels] parts)
        {
            throw Partner(file, package, IsData) is { } alone ? NoDictionary(alone, package) : NoData(file);
        }

        var fields = ReadDictionary(dictionary, options);
        return new FixedWidthReader(data, fields, labels is [var only] ? ReadLabels(only, options) : null, options)
        {
            Files = parts,
        };
    }

    public static SurveyDataException NoData(InputFile companion) =>
        new(
            id: "dictionary-without-data",
            companion.Name,
            place: null,
            cause: $"it describes data, and no data file is beside it",
            remedy: $"Put the .dat or .dat.gz file of the same name in its folder. "
                + $"If the data are a CSV, Stata or SPSS file, give that file."
        );

    public static SurveyDataException NoDictionary(InputFile data, Package package)
    {
        if (package.Beside(data).Any(IsDictionary))
        {
            return new SurveyDataException(
                id: "dictionary-named-otherwise",
                data.Name,
                place: null,
                cause: $"none of the dictionaries beside it has its name",
                remedy: $"Give its .dct file, or its .xml codebook, the same name."
            );
        }

        return new SurveyDataException(
            id: "no-dictionary",
            data.Name,
            place: null,
            cause: $"it is fixed-width or hierarchical (CSPro) text, "
                + $"and no dictionary (.dct) or DDI codebook (.xml) is beside it",
            remedy: $"Put its .dct file, or from IPUMS its DDI codebook, in the same folder; "
                + $"or download the survey's Stata, SPSS or flat version."
        );
    }

    /// <summary>An unrelated file that cannot be read must not stop the survey beside it.</summary>
    private static bool IsCodebook(InputFile file)
    {
        try
        {
            return file.Extension == ".xml" && DdiCodebook.Recognises(file);
        }
        catch (SurveyDataException)
        {
            return false;
        }
    }

    private static bool IsData(InputFile file) => file.Extension is ".dat" or ".raw" or ".txt" or ".asc" or "";

    private static bool AreNamesakes(InputFile file, InputFile other) => PairName(file) == PairName(other);

    /// <summary>NSFG calls its files ...Data.dat, ...Setup.dct and ...Setup.do.</summary>
    private static string PairName(InputFile file) =>
        file.Stem.Replace("setup", "", StringComparison.Ordinal).Replace("data", "", StringComparison.Ordinal);

    /// <summary>The other file of a pair: the one of the same name, or else the other of the only pair there.</summary>
    private static InputFile? Partner(InputFile file, Package package, Predicate<InputFile> isWanted)
    {
        var beside = package.Beside(file).ToList();
        var namesakes = beside.FindAll(other => AreNamesakes(file, other) && isWanted(other));
        if (namesakes.Count > 0)
        {
            return namesakes.Find(other => other.Extension == ".dat") ?? namesakes[0];
        }

        static bool IsOfPair(InputFile file) => file.Extension == ".dat" || IsDictionary(file);

        if (!IsOfPair(file) || beside.Exists(other => other.Extension == file.Extension && IsOfPair(other)))
        {
            return null;
        }

        return beside.FindAll(other => IsOfPair(other) && isWanted(other)) is [var only] ? only : null;
    }

    /// <summary>A do-file is preferred to a listing, and the data's very name to one like it.</summary>
    private static InputFile? LabelsOf(InputFile data, InputFile dictionary, Package package) =>
        package
            .Beside(data)
            .Where(file => file.Extension is ".do" or ".map")
            .Where(file => AreNamesakes(file, data) || AreNamesakes(file, dictionary))
            .OrderBy(file => (file.Extension != ".do", file.Stem != data.Stem, file.Stem != dictionary.Stem))
            .FirstOrDefault();

    private static FixedDictionary ReadDictionary(InputFile file, FormatOptions options)
    {
        if (DdiCodebook.Recognises(file))
        {
            return DdiCodebook.Read(file, options.Codec);
        }

        string text = TextOf(file, options);
        return StataDictionary.Read(file.Name, text)
            ?? WfsDictionary.Read(file.Name, text)
            ?? throw new SurveyDataException(
                id: "not-a-dictionary",
                file.Name,
                place: null,
                cause: $"it is not a Stata dictionary, nor one of the World Fertility Survey's own",
                remedy: $"Download it again, or get the survey as a Stata or SPSS file."
            );
    }

    private static FixedLabels ReadLabels(InputFile file, FormatOptions options)
    {
        string text = TextOf(file, options);
        return file.Extension == ".do" ? FixedLabels.FromDoFile(text) : FixedLabels.FromMap(text);
    }

    private static string TextOf(InputFile file, FormatOptions options) =>
        TextInput.ReadAll(file, options.Codec, Limits.LabelBytes);
}
