namespace Birthspan.Files;

/// <summary>Brings together a fixed-width data file, its dictionary and its labels.</summary>
internal static class FixedWidthFiles
{
    public static bool IsCompanion(InputFile file) =>
        file.Extension is ".dct" or ".map" or ".do" || FixedDictionary.Recognises(file.Head);

    public static InputFile? DictionaryOf(InputFile data, Package package) => Partner(data, package, IsDictionary);

    public static TableReader OpenData(InputFile data, Package package, FormatOptions options) =>
        Open(data, DictionaryOf(data, package)!, package, options);

    /// <summary>Opens the data that a dictionary or a file of labels describes.</summary>
    public static TableReader OpenByCompanion(InputFile companion, Package package, FormatOptions options)
    {
        if (Partner(companion, package, IsData) is { } data)
        {
            var dictionary = IsDictionary(companion) ? companion : DictionaryOf(data, package);
            if (dictionary is not null)
            {
                return Open(data, dictionary, package, options);
            }
        }

        throw new SurveyDataException(
            id: "dictionary-without-data",
            companion.Name,
            place: null,
            cause: $"it describes data, and no data file is beside it",
            remedy: $"Put the .dat file of the same name in its folder."
        );
    }

    public static SurveyDataException NoDictionary(InputFile data, Package package)
    {
        if (package.Beside(data).Any(IsDictionary))
        {
            return new SurveyDataException(
                id: "dictionary-named-otherwise",
                data.Name,
                place: null,
                cause: $"none of the dictionaries beside it has its name",
                remedy: $"Give its .dct file the same name."
            );
        }

        return new SurveyDataException(
            id: "no-dictionary",
            data.Name,
            place: null,
            cause: $"it is fixed-width or hierarchical (CSPro) text, and no Stata dictionary (.dct) is beside it",
            remedy: $"Put its .dct file in the same folder, or download the survey's Stata, SPSS or flat version."
        );
    }

    private static bool IsDictionary(InputFile file) => file.Extension == ".dct";

    private static bool IsData(InputFile file) => file.Extension is ".dat" or ".raw" or ".txt" or ".asc" or "";

    /// <summary>NSFG calls a pair ...Data.dat and ...Setup.dct.</summary>
    private static string PairName(InputFile file) =>
        file.Stem.Replace("setup", "", StringComparison.Ordinal).Replace("data", "", StringComparison.Ordinal);

    /// <summary>The other file of a pair: the one of the same name, or else the other of the only pair there.</summary>
    private static InputFile? Partner(InputFile file, Package package, Predicate<InputFile> isWanted)
    {
        var beside = package.Beside(file).ToList();
        var wanted = beside.FindAll(isWanted);
        var namesakes = wanted.FindAll(other => PairName(other) == PairName(file));
        if (namesakes.Count > 0)
        {
            return namesakes.Find(other => other.Extension == ".dat") ?? namesakes[0];
        }

        bool isOnlyOfItsKind =
            file.Extension is ".dat" or ".dct" && !beside.Exists(other => other.Extension == file.Extension);
        var others = wanted.FindAll(other => other.Extension is ".dat" or ".dct");
        return isOnlyOfItsKind && others.Count == 1 ? others[0] : null;
    }

    private static FixedWidthReader Open(InputFile data, InputFile dictionary, Package package, FormatOptions options)
    {
        var namesakes = package.Beside(data).Where(file => file.Stem == data.Stem).ToList();
        var labels = namesakes.Find(file => file.Extension == ".do")
            ?? namesakes.Find(file => file.Extension == ".map");
        var fields = new FixedDictionary(dictionary.Name, TextOf(dictionary, options));
        return new FixedWidthReader(data, fields, labels is null ? null : ReadLabels(labels, options), options)
        {
            Files = labels is null ? [data, dictionary] : [data, dictionary, labels],
        };
    }

    private static FixedLabels ReadLabels(InputFile file, FormatOptions options)
    {
        string text = TextOf(file, options);
        return file.Extension == ".do" ? FixedLabels.FromDoFile(text) : FixedLabels.FromMap(text);
    }

    private static string TextOf(InputFile file, FormatOptions options) =>
        TextInput.ReadAll(file, options.Codec, Limits.LabelBytes);
}
