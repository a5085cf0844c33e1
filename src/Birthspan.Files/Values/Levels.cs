using System.Runtime.InteropServices;

namespace Birthspan.Files;

/// <summary>Turns columns into variables: a sorted list of the values that occur, and each row's place in it.</summary>
internal static class Levels
{
    /// <summary>The variable of a column. Where <paramref name="isId"/>, text stays text, so that <c>007</c> is not <c>7</c>.</summary>
    public static Variable Of(string name, Column column, Source source, NumberStyle style, bool isId)
    {
        var codeOf = new Dictionary<Cell, int>();
        var labels = new List<string?>();
        int[] codes = column.Map(raw =>
        {
            var plain = style.Read(raw);
            var cell = Coding.Recode(source, plain);
            string? label = column.Labels?.GetValueOrDefault(raw) ?? source.Labels?.GetValueOrDefault(plain);
            if (cell.IsMissing)
            {
                return Variable.Missing;
            }

            if (cell != plain)
            {
                label ??= plain.Text;
            }
            else if (source.Yes is { } yes)
            {
                (cell, label) = (Cell.Of(Coding.Holds(yes, cell) ? 1 : 0), null);
            }
            else if (isId && raw.Text is { } text && WomanIds.Plain(text) is var id && id != cell.ToString())
            {
                cell = Cell.Of(id);
            }
            else if (cell.Text is null)
            {
                cell = Cell.Of((column.Info.IsSingle ? Cell.Shortest(cell.Number) : cell.Number) * source.Scale);
            }

            if (codeOf.TryAdd(cell, codeOf.Count))
            {
                labels.Add(label);
            }

            return codeOf[cell];
        });

        Cell[] values = [.. codeOf.Keys];
        int[] order = Rank(codes, values.Length, (a, b) =>
            (values[a].Text, values[b].Text) is (null, null)
                ? values[a].Number.CompareTo(values[b].Number)
                : string.CompareOrdinal(values[a].Text, values[b].Text)
        );
        return new(
            name,
            [
                .. order.Select(at =>
                    values[at].Text is { } text ? Level.Of(text, labels[at]) : Level.Of(values[at].Number, labels[at])
                ),
            ],
            codes
        )
        {
            Description = column.Info.Description,
        };
    }

    /// <summary>The pairs of levels that occur; missing where either is.</summary>
    public static Variable Cross(Variable first, Variable second)
    {
        var codeOf = new Dictionary<long, int>();
        var codes = new int[first.Codes.Length];
        long width = second.Levels.Count;
        for (int row = 0; row < codes.Length; row++)
        {
            codes[row] = Variable.Missing;
            if (first.Codes[row] != Variable.Missing && second.Codes[row] != Variable.Missing)
            {
                ref int code = ref CollectionsMarshal.GetValueRefOrAddDefault(
                    codeOf,
                    (first.Codes[row] * width) + second.Codes[row],
                    out bool isKnown
                );
                codes[row] = code = isKnown ? code : codeOf.Count - 1;
            }
        }

        long[] pairs = [.. codeOf.Keys];
        Level Joined(int at)
        {
            var (a, b) = (first.Levels[(int)(pairs[at] / width)].Key, second.Levels[(int)(pairs[at] % width)].Key);
            return Level.Of($"{a.Code}+{b.Code}", a.Label is null && b.Label is null ? null : $"{a}, {b}");
        }

        return new(
            first.Name,
            [.. Rank(codes, pairs.Length, (a, b) => pairs[a].CompareTo(pairs[b])).Select(Joined)],
            codes
        );
    }

    /// <summary>Renumbers codes in sorted order, and gives the old code of each new one.</summary>
    private static int[] Rank(int[] codes, int count, Comparison<int> compare)
    {
        int[] order = [.. Enumerable.Range(0, count)];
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
