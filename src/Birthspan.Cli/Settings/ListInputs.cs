using System.Globalization;

namespace Birthspan.Cli;

/// <summary>Options that each take a list. Every combination is tried, and an option with two or more values adds a key of its name.</summary>
internal sealed class ListInputs(BirthspanCommand command)
{
    private const int MostCombinations = 10_000;

    private readonly List<Setting<string[]>> inputs = [];

    public Setting<string[]> Add(string name, string hint, string help)
    {
        inputs.Add(command.Use(Setting.List(name, hint, help)));
        return inputs[^1];
    }

    /// <summary>The tables of all the combinations, as one.</summary>
    public ResultTable Cross(Call call, Func<Inputs, ResultTable> tableOf)
    {
        var given = inputs
            .Where(input => input.IsGiven(call))
            .Select(input => (Input: input, Values: input.Of(call).DistinctBy(CodeOf).ToArray()))
            .ToArray();
        if (given.Aggregate(1.0, (count, list) => count * list.Values.Length) > MostCombinations)
        {
            throw new UsageException(
                command.Name,
                $"the lists make more than {MostCombinations} combinations",
                "Give fewer values."
            );
        }

        var chosen = new Dictionary<Setting<string[]>, string>();
        return From(0);

        ResultTable From(int at)
        {
            if (at == given.Length)
            {
                return tableOf(new(chosen));
            }

            var (input, values) = given[at];
            var parts = Array.ConvertAll(values, value =>
            {
                chosen[input] = value;
                return (Code: CodeOf(value), Table: From(at + 1));
            });
            return parts.Length == 1 ? parts[0].Table : ResultTable.Stack(input.Name.TrimStart('-'), parts);
        }
    }

    private static string CodeOf(string value) =>
        double.TryParse(value, CultureInfo.InvariantCulture, out double number)
            ? number.ToString("R", CultureInfo.InvariantCulture)
            : value;
}

/// <summary>One value of each of the inputs that were given.</summary>
internal sealed class Inputs(IReadOnlyDictionary<Setting<string[]>, string> values)
{
    public string? Text(Setting<string[]> input) => values.GetValueOrDefault(input);

    public double? Optional(Setting<string[]> input) =>
        Text(input) is { } text ? Setting.ToNumber(input.Name, text) : null;

    public double Required(Setting<string[]> input) =>
        Optional(input)
        ?? throw new UsageException(
            input.Name,
            "this option is missing",
            $"Add {input.Name} {input.Option.HelpName}. {input.Option.Description}"
        );
}
