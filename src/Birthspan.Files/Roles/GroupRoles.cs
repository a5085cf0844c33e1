using System.Text.RegularExpressions;

namespace Birthspan.Files;

/// <summary>Reads the columns that put rows into groups: the design, and the variables of an analysis.</summary>
internal static partial class GroupRoles
{
    /// <summary>A cluster, stratum or survey code.</summary>
    /// <remarks>A cluster or stratum that is the same for all gives way to the next source.</remarks>
    public static Variable? Groups(this RoleReader reader, string role)
    {
        Attempt<Variable> Read(Source source, Column[] columns)
        {
            var groups = Crossed(reader, role, source, columns, isId: true);
            return groups.Levels.Count switch
            {
                0 => new Attempt<Variable>(Values: null, RoleReader.IsEmpty),
                1 when role != RoleNames.Survey => new Attempt<Variable>(groups, Fault: "is constant"),
                _ => new Attempt<Variable>(groups, Fault: null),
            };
        }

        return reader.Choose(role, Read, takesAny: true);
    }

    /// <summary>A variable's level in each row; null for an empty one that nobody named.</summary>
    public static Variable? Variable(this RoleReader reader, WantedVariable wanted)
    {
        Attempt<Variable> Read(Source source, Column[] columns)
        {
            var variable = Crossed(reader, wanted.Name, source, columns, isId: false);
            return new Attempt<Variable>(variable, Fault: variable.Levels.Count > 0 ? null : RoleReader.IsEmpty);
        }

        return reader.Choose(NotedAs(wanted.Name), Read, takesAny: wanted.IsNamed, wanted.Sources);
    }

    /// <summary>A variable may have a role's name, so the notes of all but background ones are kept apart.</summary>
    private static string NotedAs(string variable) =>
        Birthspan.Variable.Background.FirstOrDefault(name => name.Equals(variable, StringComparison.OrdinalIgnoreCase))
        ?? $"variable {variable}";

    private static Variable Crossed(RoleReader reader, string name, Source source, Column[] columns, bool isId)
    {
        Variable? crossed = null;
        foreach (var column in columns)
        {
            var style = NumberStyle.Of(column, reader.Table.HasDecimalCommas);
            var variable = Levels.Of(name, column, source, style, isId);
            if (!isId)
            {
                reader.WarnOfGuess(NotedAs(name), column, style);
            }

            if (isId)
            {
                RoundedCodes.Warn(reader, name, column);
            }

            WarnOfSpellings(reader, variable, column);
            WarnOfCase(reader, variable, column);
            WarnOfAccents(reader, variable, column);
            crossed = crossed is null ? variable : Levels.Cross(crossed, variable);
        }

        return crossed!;
    }

    private static void WarnOfSpellings(RoleReader reader, Variable variable, Column column)
    {
        // Levels of one number are neighbours.
        var pairs = variable.Levels.Zip(variable.Levels.Skip(1));
        if (
            pairs.FirstOrDefault(pair => pair.First.Number is { } code && code == pair.Second.Number) is
            ({ } one, { } other)
        )
        {
            reader.Warn(
                NotedAs(variable.Name),
                id: "codes-of-one-number",
                $"In {column.Info.Name}, {one.Key.Code} and {other.Key.Code} are separate groups. "
                    + $"If they are one number, write it one way."
            );
        }
    }

    private static void WarnOfCase(RoleReader reader, Variable variable, Column column)
    {
        var texts = variable.Levels.Where(level => level.Number is null).Select(level => level.Key.Code);
        var spellings = texts.GroupBy(text => text, StringComparer.OrdinalIgnoreCase);
        if (spellings.FirstOrDefault(same => same.Count() > 1) is { } alike)
        {
            string listed = Wording.List(alike.Select(text => Cell.Of(text).Quoted()));
            reader.Warn(
                NotedAs(variable.Name),
                id: "levels-differ-in-case",
                $"In {column.Info.Name}, {listed} differ only in case, and are separate groups."
            );
        }
    }

    private static void WarnOfAccents(RoleReader reader, Variable variable, Column column)
    {
        var texts = variable.Levels.Select(level => level.Key.Code);
        if (!texts.Any(HasLooseAccent))
        {
            return;
        }

        var spellings = texts.GroupBy(text => AccentedLetter().Replace(text, "?"));
        if (spellings.FirstOrDefault(same => same.Any(HasLooseAccent) && !same.All(HasLooseAccent)) is { } alike)
        {
            reader.Warn(
                NotedAs(variable.Name),
                id: "levels-differ-in-accents",
                $"In {column.Info.Name}, {Cell.Of(alike.First()).Quoted()} seems to be stored with two kinds of "
                    + $"accent, which makes separate groups. Retype it one way."
            );
        }
    }

    /// <summary>Whether an accent is a character of its own, as macOS writes it.</summary>
    /// <remarks>The runtime cannot join it to its letter without a system library.</remarks>
    private static bool HasLooseAccent(string text) => text.AsSpan().ContainsAnyInRange('\u0300', '\u036F');

    [GeneratedRegex(@".[\u0300-\u036F]+|[\u00C0-\u024F\u1E00-\u1EFF]")]
    private static partial Regex AccentedLetter();
}
