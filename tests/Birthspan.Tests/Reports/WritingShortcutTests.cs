using System.Globalization;
using System.IO.Compression;
using Birthspan.Reports;

namespace Birthspan.Tests;

/// <summary>The quick ways of writing a report give what the plain ones do.</summary>
public class WritingShortcutTests
{
    [Fact]
    public void A_coordinate_is_written_to_a_tenth()
    {
        var hundredths = Enumerable.Range(-200, 3000).Select(count => count / 100.0);
        double[] values = [.. hundredths, .. hundredths.Select(Math.BitDecrement), 439.96, 999_999.99, 1e12];

        Assert.Equal(
            values.Select(value => value.ToString("0.#", CultureInfo.InvariantCulture)),
            values.Select(Tenths.Of)
        );
    }

    [Fact]
    public void A_zip_that_has_been_undated_is_one_that_was_written_with_no_date()
    {
        static byte[] Zip(Func<ZipArchive, string, Stream> add)
        {
            using var bytes = new MemoryStream();
            using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
            {
                foreach (string name in "a.xml xl/sheet.xml é".Split(' '))
                {
                    using var part = add(zip, name);
                    part.Write("<row/>"u8);
                }
            }

            return bytes.ToArray();
        }

        byte[] dated = Zip((zip, name) => zip.CreateEntry(name).Open());

        UndatedZip.Undate(dated);

        Assert.Equal(Zip(UndatedZip.Add), dated);
    }
}
