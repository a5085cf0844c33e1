namespace Birthspan;

/// <summary>Runs a request for every combination of the values of its inputs, and stacks the tables.</summary>
/// <remarks>
/// With rates of 0.05 and 0.1 and one dead time there are two tables, told apart by a key <c>rate</c>.
/// </remarks>
internal static class Crossing
{
    private const int MostCombinations = 10_000;

    public static Func<Material, ResultTable> Prepare(Request request)
    {
        Input[] inputs =
        [
            .. request
                .Given.Where(option => option.Multiplicity == Multiplicity.Crossed)
                .Select(option => new Input(option.Name, [.. request[option.Name].DistinctBy(CodeOf)])),
        ];
        double combinations = inputs.Aggregate(1.0, (count, input) => count * input.Values.Length);
        if (combinations > MostCombinations)
        {
            throw new UsageException(
                id: "too-many-combinations",
                place: $"{request.Command}",
                cause: $"the lists make more than {MostCombinations} combinations",
                remedy: $"Give fewer values."
            );
        }

        return Prepare(request, inputs);
    }

    private static Func<Material, ResultTable> Prepare(Request request, Input[] remaining)
    {
        if (remaining.Length == 0)
        {
            var call = new Call(request);
            return call.Table.Compute.Prepare(call);
        }

        var (name, values) = remaining[0];
        var computations = Array.ConvertAll(values, value => Prepare(request.WithItems(name, [value]), remaining[1..]));
        if (computations is [var only])
        {
            return only;
        }

        return material =>
            ResultTable.Stack(
                name,
                [.. values.Zip(computations, (value, compute) => (CodeOf(value), compute(material)))]
            );
    }

    /// <summary>A value as the table's key shows it, so that <c>0.10</c> and <c>.1</c> are one.</summary>
    private static string CodeOf(string value) =>
        OptionText.IsNumber(value, out double number) ? Wording.Number(number) : value;

    private sealed record Input(string Name, string[] Values);
}
