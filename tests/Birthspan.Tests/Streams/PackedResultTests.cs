using Birthspan.Reports;
using Birthspan.Workbench;

namespace Birthspan.Tests;

public class PackedResultTests
{
    private static readonly Survey Example = new(Simulator.Example());

    public static TheoryData<string> Commands =>
        [
            .. Catalogue
                .Entries.Where(entry =>
                    entry is { Tables.Count: > 0, Input: CommandInput.Survey or CommandInput.Numbers }
                )
                .Select(entry => entry.Name),
        ];

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_result_that_is_handed_back_is_written_as_it_would_have_been(string command)
    {
        var entry = Catalogue.Find(command);
        var request = entry.Examples[0];
        var table = entry.Input == CommandInput.Survey ? Example.Run(request) : Catalogue.Calculate(request);

        var (unpacked, inputs) = PackedResult.Read(PackedResult.Of(table, ["a.dta"]));

        Assert.Equal(["a.dta"], inputs);
        Assert.Equal(Written(table, TableFormat.Json), Written(unpacked, TableFormat.Json));
        Assert.Equal(Written(table, TableFormat.Html), Written(unpacked, TableFormat.Html));
    }

    [Fact]
    public void A_result_that_is_cut_or_changed_is_refused()
    {
        byte[] whole = Convert.FromBase64String(PackedResult.Of(Example.Run(new Request("rates")), []));
        byte[] changed = [.. whole];
        changed[whole.Length / 2] ^= 1;

        Assert.All(new[] { [], whole[..(whole.Length / 2)], changed }, damaged =>
            Assert.Throws<UsageException>(() => PackedResult.Read(Convert.ToBase64String(damaged)))
        );
    }

    [Fact]
    public void A_chart_has_each_estimate_at_the_tick_of_its_group()
    {
        var table = Example.Run(new Request("lifetable").With("each", "residence,order"));

        var chart = ChartFrame.Of(table, Language.R);

        var ticks = chart["panels"]![0]!["positions"]!;
        int rural = ticks["labels"]!.AsArray().Select(label => (string?)label).ToList().IndexOf("rural");
        int point = Array.IndexOf(Caller.ValuesOf<double>(chart["points"], "place"), (double)ticks["ticks"]![rural]!);
        var median = table.Find("median", ("group", "rural"));
        Assert.Equal(median.Value, Caller.ValuesOf<double>(chart["points"], "value")[point]);
        Assert.Equal(median.Lower, Caller.ValuesOf<double>(chart["points"], "from")[point]);
        Assert.True((bool)ticks["areHeadings"]![rural - 1]!);
    }

    private static byte[] Written(ResultTable table, TableFormat format)
    {
        using var file = new MemoryStream();
        ResultWriter.WriteTable(table, format, file);
        return file.ToArray();
    }
}
