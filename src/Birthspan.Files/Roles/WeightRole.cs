namespace Birthspan.Files;

/// <summary>Reads the sampling weights.</summary>
internal static class WeightRole
{
    private const double LargestWeight = 1e100;

    /// <summary>Each row's weight, already scaled; NaN where it is missing.</summary>
    public static double[]? Weights(this RoleReader reader) =>
        reader.Choose(RoleNames.Weight, (source, columns) => Read(reader, source, columns[0]));

    /// <summary>
    /// Whether weights of this mean have already been brought to the scale that the layout would give them.
    /// </summary>
    public static bool SeemDivided(Layout layout, Source source, double mean) =>
        layout.IsBuiltIn && source.Scale != 1 && mean < LeastStoredMean(source);

    private static Attempt<double[]> Read(RoleReader reader, Source source, Column column)
    {
        var table = reader.Table;
        var style = NumberStyle.Of(column, table.HasDecimalCommas);
        if (style is { GuessMatters: true, Guessed: { } doubtful })
        {
            throw new SurveyDataException(
                id: "doubtful-weight",
                table.File,
                table.Place(column, doubtful),
                cause: $"the weight {doubtful.Quoted()} could have a decimal mark or a thousands separator",
                remedy: $"Save the weights with a decimal point, four decimals and no thousands separator."
            );
        }

        reader.WarnOfGuess(RoleNames.Weight, column, style);
        double[] weights = Numbers(reader, source, column, style);
        var (sum, count) = SumOfPositive(weights);
        bool isAlreadyDivided = table.KeepsWeights ?? SeemDivided(reader.Layout, source, mean: sum / count);
        Divide(weights, divisor: isAlreadyDivided ? 1 : 1 / source.Scale);
        return new Attempt<double[]>(
            weights,
            Fault: weights.AsSpan().ContainsAnyExcept(double.NaN) ? null : RoleReader.IsEmpty
        );
    }

    /// <summary>DHS stores weights in millionths, and WFS in thousandths. A lower mean is of divided ones.</summary>
    /// <remarks>On a scale of logarithms it is half-way between 1 and the stored 1: for DHS, 1,000.</remarks>
    private static double LeastStoredMean(Source source) => Math.Sqrt(1 / source.Scale);

    private static double[] Numbers(RoleReader reader, Source source, Column column, NumberStyle style)
    {
        var table = reader.Table;
        Cell Plain(Cell raw) => Coding.Recode(source, style.Read(raw));
        static bool IsWrong(Cell cell) => cell.Text is not null || cell.Number is < 0 or > LargestWeight;

        Cell? wrong = null;
        double[] weights = column.Map(raw =>
        {
            var cell = Plain(raw);
            if (!IsWrong(cell))
            {
                return cell.Number;
            }

            wrong ??= raw;
            return double.NaN;
        });
        if (wrong is not { } example)
        {
            return weights;
        }

        if (new OddCells(reader, column, raw => IsWrong(Plain(raw))) is { AreFew: true } odd)
        {
            odd.Warn(
                RoleNames.Weight,
                outcome: $"Such a cell is taken as empty, and a woman with no weight is left out."
            );
            return weights;
        }

        string fault = style.Read(example).Number switch
        {
            < 0 => "is negative",
            > 0 => "is too large",
            _ => "is not a number",
        };
        throw new SurveyDataException(
            id: "wrong-weight",
            table.File,
            table.Place(column, example),
            cause: $"the weight {example.Quoted()} {fault}",
            remedy: $"Correct it, or leave it empty to leave her out; "
                + $"{Mention.Option("map", "weight=none")} reads the file without weights."
        );
    }

    private static (double Sum, int Count) SumOfPositive(double[] weights)
    {
        double sum = 0;
        int count = 0;
        foreach (double weight in weights)
        {
            if (weight > 0)
            {
                sum += weight;
                count++;
            }
        }

        return (sum, count);
    }

    private static void Divide(double[] weights, double divisor)
    {
        if (divisor == 1)
        {
            return;
        }

        foreach (ref double weight in weights.AsSpan())
        {
            weight /= divisor;
        }
    }
}
