using System.Runtime.InteropServices;

namespace Birthspan.Files;

/// <summary>Turns columns into variables: a sorted list of the values that occur, and each row's place in it.</summary>
internal static class Levels
{
    /// <summary>The variable of a column. A code stays as it is spelt, so that <c>007</c> is not <c>7</c>.</summary>
    public static Variable Of(string name, Column column, Source source, NumberStyle style, bool isId)
    {
        // Values are numbered as they are met, and sorted afterwards.
        var codeOf = new Dictionary<Cell, int>();
        var labels = new List<string?>();
        var spelling = SpellingOf(column, isId);
        int[] codes = column.Map(raw =>
        {
            var (value, label) = LabelledValue(raw, column, source, style, spelling);
            if (value is not { } known)
            {
                return Variable.Missing;
            }

            if (codeOf.TryAdd(known, codeOf.Count))
            {
                labels.Add(label);
            }

            return codeOf[known];
        });

        Cell[] values = [.. codeOf.Keys];
        var comparison = column.Info.Order is { } stated ? InStatedOrder(values, stated, style) : Compare;
        int[] order = Rank(codes, values.Length, (one, other) => comparison(values[one], values[other]));
        Level[] levels = [.. order.Select(at => LevelOf(values[at], labels[at]))];
        return new Variable(name, levels, codes)
        {
            Description = column.Info.Description,
            Column = source.Recodes ? null : column.Info.Name,
        };
    }

    /// <summary>The pairs of levels that occur; missing where either is.</summary>
    public static Variable Cross(Variable first, Variable second)
    {
        // A pair is one number: the first's code × width + the second's.
        long width = second.Levels.Count;
        var codeOf = new Dictionary<long, int>();
        var codes = new int[first.Codes.Length];
        for (int row = 0; row < codes.Length; row++)
        {
            bool isMissing = first.Codes[row] == Variable.Missing || second.Codes[row] == Variable.Missing;
            codes[row] = isMissing ? Variable.Missing : Number(codeOf, (first.Codes[row] * width) + second.Codes[row]);
        }

        long[] pairs = [.. codeOf.Keys];
        int[] order = Rank(codes, pairs.Length, (one, other) => pairs[one].CompareTo(pairs[other]));
        var levels = new List<Level>(order.Length);
        foreach (int at in order)
        {
            var (ofFirst, ofSecond) = Math.DivRem(pairs[at], width);
            levels.Add(Joined(first.Levels[(int)ofFirst].Key, second.Levels[(int)ofSecond].Key));
        }

        return new Variable(first.Name, levels, codes);
    }

    /// <summary>Null for an id, in which all text stays text.</summary>
    private static CodeSpelling? SpellingOf(Column column, bool isId)
    {
        if (isId)
        {
            return null;
        }

        var cells = new HashSet<Cell>();
        if (column.HasText)
        {
            column.Visit(cell => cells.Add(cell));
        }

        return new CodeSpelling(cells, column.Info.IsText);
    }

    /// <summary>The value that a cell stands for, or null if it is missing; and the name of that value.</summary>
    /// <remarks>A number whose spelling matters has both its text and its number.</remarks>
    private static (Cell? Value, string? Label) LabelledValue(
        Cell raw,
        Column column,
        Source source,
        NumberStyle style,
        CodeSpelling? spelling
    )
    {
        var plain = style.Read(raw);
        var cell = Coding.Recode(source, plain);
        if (cell.IsMissing)
        {
            return (null, null);
        }

        string? label = column.Labels?.GetValueOrDefault(raw) ?? source.Labels?.GetValueOrDefault(plain);
        if (cell != plain)
        {
            // A word that the layout turns into a code is that code's label.
            return (cell, label ?? plain.Text);
        }

        if (source.Yes is { } yes)
        {
            return (Cell.Of(Coding.Holds(yes, cell) ? 1 : 0), null);
        }

        string? id = spelling is null && raw.Text is not null ? WomanIds.Plain(raw.Text) : null;
        if (id is not null && id != cell.ToString())
        {
            return (Cell.Of(id), label);
        }

        if (cell.Text is not null)
        {
            return (cell, label);
        }

        if (raw.Text?.Trim() is { } code && !source.Recodes && spelling?.Matters(code) == true)
        {
            return (CodeSpelling.IsTooLong(code) ? Cell.Of(code) : cell with { Text = code }, label);
        }

        double number = column.Info.IsSingle ? Cell.Shortest(cell.Number) : cell.Number;
        return (Cell.Of(number * source.Scale), label);
    }

    /// <summary>Numbers come first, and then texts.</summary>
    private static int Compare(Cell one, Cell other)
    {
        static double PlaceOf(Cell cell) => double.IsNaN(cell.Number) ? double.PositiveInfinity : cell.Number;

        int byNumber = PlaceOf(one).CompareTo(PlaceOf(other));
        return byNumber != 0 ? byNumber : string.CompareOrdinal(one.Text, other.Text);
    }

    /// <summary>A factor's order. Its numbers still rise among themselves, as the search for codes needs.</summary>
    private static Comparison<Cell> InStatedOrder(Cell[] values, IReadOnlyList<string> stated, NumberStyle style)
    {
        var statedPlaces = new Dictionary<Cell, int>();
        foreach (var (place, text) in stated.Index())
        {
            statedPlaces.TryAdd(style.Read(Cell.Of(text.Trim())), place);
        }

        static bool IsNumber(Cell value) => !double.IsNaN(value.Number);
        int StatedPlaceOf(Cell value) =>
            statedPlaces.GetValueOrDefault(IsNumber(value) ? Cell.Of(value.Number) : value, stated.Count);

        Cell[] sorted = [.. values.Order(Comparer<Cell>.Create(Compare))];
        var rising = new Queue<Cell>(sorted.Where(IsNumber));
        var places = new Dictionary<Cell, int>();
        foreach (var value in sorted.OrderBy(StatedPlaceOf))
        {
            places.Add(IsNumber(value) ? rising.Dequeue() : value, places.Count);
        }

        return (one, other) => places[one].CompareTo(places[other]);
    }

    private static Level LevelOf(Cell value, string? label) =>
        value switch
        {
            { Text: null } => Level.Of(value.Number, label),
            { Number: double.NaN } => Level.Of(value.Text, label),
            _ => new Level(new Key(value.Text, label), value.Number) { IsSpelt = true },
        };

    private static Level Joined(Key first, Key second)
    {
        bool isLabelled = first.Label is not null || second.Label is not null;
        return Level.Of($"{first.Code}+{second.Code}", isLabelled ? $"{first}, {second}" : null);
    }

    /// <summary>A pair's number in order of first meeting, with one look in the dictionary.</summary>
    private static int Number(Dictionary<long, int> numbers, long pair)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, pair, out bool isKnown);
        if (!isKnown)
        {
            number = numbers.Count - 1;
        }

        return number;
    }

    /// <summary>Renumbers codes in sorted order, and gives the old code of each new one.</summary>
    private static int[] Rank(int[] codes, int count, Comparison<int> compare)
    {
        int[] order = [.. Enumerable.Range(0, count)];
        if (order.Skip(1).All(code => compare(code - 1, code) < 0))
        {
            return order;
        }

        Array.Sort(order, compare);

        // One place up, so that "missing" needs no test.
        var rank = new int[count + 1];
        rank[0] = Variable.Missing;
        for (int place = 0; place < count; place++)
        {
            rank[order[place] + 1] = place;
        }

        foreach (ref int code in codes.AsSpan())
        {
            code = rank[code + 1];
        }

        return order;
    }
}
