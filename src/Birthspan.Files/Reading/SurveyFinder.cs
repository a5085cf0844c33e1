namespace Birthspan.Files;

/// <summary>Finds the survey that a path stands for, and keeps its files open.</summary>
internal sealed class SurveyFinder(string path, ReadOptions options) : IDisposable
{
    private TableReader? reader;

    public FoundSurvey Find()
    {
        var layouts = new LayoutChoice(options);
        var formats = FormatOptions.From(options, layouts.Fits);
        var input = InputFile.OnDisk(path);
        if (StataHeader.Recognises(input.Head))
        {
            reader = new StataReader(input, input.Open(), formats);
        }
        else
        {
            var (text, codec) = TextInput.Open(input, formats.Codec);
            reader = new CsvReader(input, text, codec, formats);
        }

        var file = new OpenFile(reader, new(reader));
        var layout = layouts.Match(file.Header) is (var whole, Part.Whole) ? whole : throw layouts.Unrecognised(file.Header);
        layouts.CheckMap([file.Header]);
        return new(layout, file);
    }

    public void Dispose() => reader?.Dispose();
}
