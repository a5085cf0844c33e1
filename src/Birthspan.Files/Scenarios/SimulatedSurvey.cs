using System.Buffers;

namespace Birthspan.Files;

/// <summary>Writes simulated surveys in the plain layout, which every command reads.</summary>
public static class SimulatedSurvey
{
    private static readonly (OutputColumn Column, Func<Life, Cell> Of)[] WomanColumns =
    [
        (new("woman_id"), woman => Cell.Of(woman.Number)),
        (new("woman_birth", "Her birth, as a century-month code"), woman => Cell.Of(woman.Born)),
        (new("interview", "The interview, as a century-month code"), woman => Cell.Of(woman.Interview)),
        (new("union_date", "Her first union, as a century-month code"), woman =>
            woman.HasUnion ? Cell.Of(woman.Union) : Cell.Missing
        ),
        (new("weight"), woman => Cell.Of(woman.Weight)),
        (new("cluster"), woman => Cell.Of(woman.Cluster)),
        (new("stratum"), woman => Cell.Of(woman.Stratum)),
        (new("residence"), woman => Cell.Of(woman.IsRural ? "rural" : "urban")),
        (new("amenorrhoeic", "1 if still amenorrhoeic after her last birth"), woman =>
            Cell.Of(woman.IsAmenorrhoeic ? 1 : 0)
        ),
        (new("true_fecundability", "Her own fecundability, before any factor"), woman => Cell.Of(woman.Fecundability)),
        (new("true_user", "1 if she uses or will use contraception"), woman => Cell.Of(woman.IsUser ? 1 : 0)),
    ];

    private static readonly (OutputColumn Column, Func<Child, Cell> Of)[] ChildColumns =
    [
        (new("birth_date", "The birth as reported, as a century-month code"), child => Cell.Of(child.ReportedDate)),
        (new("sex", "1 boy, 2 girl"), child => Cell.Of(child.IsBoy ? 1 : 2)),
        (new("alive", "1 if alive at the interview"), child => Cell.Of(child.AgeAtDeath == Child.Alive ? 1 : 0)),
        (new("age_at_death", "Completed months"), child =>
            child.AgeAtDeath == Child.Alive ? Cell.Missing : Cell.Of(child.AgeAtDeath)
        ),
        (new("true_birth_date", "The birth before heaping, as a century-month code"), child => Cell.Of(child.Date)),
    ];

    private static readonly OutputColumn[] Columns =
    [
        .. WomanColumns.Select(own => own.Column),
        .. ChildColumns.Select(own => own.Column),
    ];

    /// <summary>Writes a row for each birth, and one for each childless woman. Memory does not grow with the number of women.</summary>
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

        TableWriter.Write(output, format, Columns, receive =>
        {
            foreach (var lives in batches)
            {
                receive(Segments(lives));
            }
        });
    }

    private static Segment[] Segments(Lives lives)
    {
        (int Woman, int? Child)[] rows =
        [
            .. lives.Women.SelectMany(
                (woman, at) =>
                    woman.Reported == 0
                        ? [(at, null)]
                        : Enumerable.Range(woman.FirstChild, woman.Reported).Select(child => (at, (int?)child))
            ),
        ];
        return
        [
            .. WomanColumns.Select(column => Segment.Of(rows.Length, row => column.Of(lives.Women[rows[row].Woman]))),
            .. ChildColumns.Select(column =>
                Segment.Of(rows.Length, row =>
                    rows[row].Child is { } child ? column.Of(lives.Children[child]) : Cell.Missing
                )
            ),
        ];
    }

    /// <summary>Turning numbers into text costs more than simulating them, so a woman's columns are formatted once for all her rows.</summary>
    private static void WriteCsv(IEnumerable<Lives> batches, Stream output)
    {
        ArrayBufferWriter<byte> text = new(),
            mother = new();
        CsvWriter.Write(output, Columns, _ => { });
        foreach (var lives in batches)
        {
            foreach (var woman in lives.Women)
            {
                mother.ResetWrittenCount();
                foreach (var column in WomanColumns)
                {
                    mother.Write(mother.WrittenCount > 0 ? ","u8 : []);
                    CsvWriter.Append(mother, column.Of(woman));
                }

                for (int birth = 0; birth < Math.Max(1, woman.Reported); birth++)
                {
                    text.Write(mother.WrittenSpan);
                    foreach (var column in ChildColumns)
                    {
                        text.Write(","u8);
                        CsvWriter.Append(
                            text,
                            birth < woman.Reported ? column.Of(lives.Children[woman.FirstChild + birth]) : Cell.Missing
                        );
                    }

                    text.Write("\n"u8);
                }
            }

            output.Write(text.WrittenSpan);
            text.ResetWrittenCount();
        }
    }
}
