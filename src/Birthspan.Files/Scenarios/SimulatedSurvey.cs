using System.Buffers;

namespace Birthspan.Files;

/// <summary>Writes simulated surveys in the plain layout, which every command reads.</summary>
public static class SimulatedSurvey
{
    private static readonly Field<Life>[] WomanFields =
    [
        new("woman_id", Description: null, woman => Cell.Of(woman.Number)),
        new("woman_birth", "Her birth, as a century-month code", woman => Cell.Of(woman.Born)),
        new("interview", "The interview, as a century-month code", woman => Cell.Of(woman.Interview)),
        new("union_date", "Her first union, as a century-month code", UnionOf),
        new("weight", Description: null, woman => Cell.Of(woman.Weight)),
        new("cluster", Description: null, woman => Cell.Of(woman.Cluster)),
        new("stratum", Description: null, woman => Cell.Of(woman.Stratum)),
        new("residence", Description: null, woman => Cell.Of(woman.IsRural ? "rural" : "urban")),
        new("amenorrhoeic", "1 if still amenorrhoeic after her last birth", woman => Flag(woman.IsAmenorrhoeic)),
        new("true_fecundability", "Her own fecundability, before any factor", woman => Cell.Of(woman.Fecundability)),
        new("true_user", "1 if she uses or will use contraception", woman => Flag(woman.IsUser)),
    ];

    private static readonly Field<Child>[] ChildFields =
    [
        new("birth_date", "The birth as reported, as a century-month code", child => Cell.Of(child.ReportedDate)),
        new("sex", "1 boy, 2 girl", child => Cell.Of(child.IsBoy ? 1 : 2)),
        new("alive", "1 if alive at the interview", child => Flag(child.AgeAtDeath == Child.Alive)),
        new("age_at_death", "Completed months", AgeAtDeathOf),
        new("true_birth_date", "The birth before heaping, as a century-month code", child => Cell.Of(child.Date)),
    ];

    private static readonly OutputColumn[] Columns =
    [
        .. WomanFields.Select(field => field.Column),
        .. ChildFields.Select(field => field.Column),
    ];

    /// <summary>Writes a row for each birth, and one for each childless woman.</summary>
    /// <remarks>Memory does not grow with the number of women.</remarks>
    /// <exception cref="UsageException">The scenario or the number of women is impossible.</exception>
    public static void Write(SimulationOptions options, Stream output, DataFormat format = DataFormat.Csv)
    {
        ArgumentNullException.ThrowIfNull(output);
        var batches = Simulator.Run(options, Shift.None);
        if (format == DataFormat.Csv)
        {
            WriteCsv(batches, output);
            return;
        }

        TableWriter.Write(output, format, Columns, RowsOf(batches));
    }

    /// <summary>Gives the same columns and rows.</summary>
    internal static void Give(SimulationOptions options, RowSink sink) =>
        sink(Columns, RowsOf(Simulator.Run(options, Shift.None)));

    private static RowSource RowsOf(IEnumerable<Lives> batches) =>
        receive =>
        {
            foreach (var lives in batches)
            {
                receive(Segments(lives));
            }
        };

    private static Cell Flag(bool isYes) => Cell.Of(isYes ? 1 : 0);

    private static Cell UnionOf(Life woman) => woman.HasUnion ? Cell.Of(woman.Union) : Cell.Missing;

    private static Cell AgeAtDeathOf(Child child) =>
        child.AgeAtDeath == Child.Alive ? Cell.Missing : Cell.Of(child.AgeAtDeath);

    /// <summary>A childless woman has one row.</summary>
    private static int RowCountOf(Life woman) => Math.Max(1, woman.Reported);

    private static Cell CellOfBirth(Field<Child> field, Lives lives, in Life woman, int birth) =>
        birth < woman.Reported ? field.CellOf(lives.Children[woman.FirstChild + birth]) : Cell.Missing;

    private static Segment[] Segments(Lives lives)
    {
        var rows = new List<(int Woman, int Birth)>();
        foreach (var (at, woman) in lives.Women.Index())
        {
            for (int birth = 0; birth < RowCountOf(woman); birth++)
            {
                rows.Add((at, birth));
            }
        }

        Segment OfWomen(Field<Life> field) => Segment.Of(rows.Count, row => field.CellOf(lives.Women[rows[row].Woman]));

        Segment OfChildren(Field<Child> field) =>
            Segment.Of(rows.Count, row => CellOfBirth(field, lives, lives.Women[rows[row].Woman], rows[row].Birth));

        return [.. WomanFields.Select(OfWomen), .. ChildFields.Select(OfChildren)];
    }

    /// <summary>Formatting costs more than simulating, so a woman's columns are done once for all her rows.</summary>
    private static void WriteCsv(IEnumerable<Lives> batches, Stream output)
    {
        // With no rows, this writes the header.
        CsvWriter.Write(output, Columns, rows: _ => { });

        var text = new ArrayBufferWriter<byte>();
        var ofWoman = new ArrayBufferWriter<byte>();
        foreach (var lives in batches)
        {
            foreach (var woman in lives.Women)
            {
                FormatWoman(woman, ofWoman);
                for (int birth = 0; birth < RowCountOf(woman); birth++)
                {
                    text.Write(ofWoman.WrittenSpan);
                    AppendBirth(lives, woman, birth, text);
                }
            }

            output.Write(text.WrittenSpan);
            text.ResetWrittenCount();
        }
    }

    private static void FormatWoman(in Life woman, ArrayBufferWriter<byte> text)
    {
        text.ResetWrittenCount();
        foreach (var field in WomanFields)
        {
            if (text.WrittenCount > 0)
            {
                text.Write(","u8);
            }

            CsvWriter.Append(text, field.CellOf(woman));
        }
    }

    private static void AppendBirth(Lives lives, in Life woman, int birth, ArrayBufferWriter<byte> text)
    {
        foreach (var field in ChildFields)
        {
            text.Write(","u8);
            CsvWriter.Append(text, CellOfBirth(field, lives, woman, birth));
        }

        text.Write("\n"u8);
    }

    private sealed record Field<T>(string Name, string? Description, Func<T, Cell> CellOf)
    {
        public OutputColumn Column => new(Name, Description);
    }
}
