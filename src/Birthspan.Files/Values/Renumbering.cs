using Label = System.Collections.Generic.KeyValuePair<Birthspan.Files.Cell, string>;

namespace Birthspan.Files;

/// <summary>Finds columns whose values were numbered from 1, and keep their meaning only in their labels.</summary>
/// <remarks>R's <c>as_factor</c> and Stata's <c>encode</c> do that: the date 1386 becomes 1, labelled "1386".</remarks>
internal static class Renumbering
{
    private const int FewestNumbers = 3;

    /// <summary>Refuses a role's column whose labels contradict its codes.</summary>
    /// <remarks>Only a built-in layout is sure of what its codes mean.</remarks>
    public static void Refuse(string file, Column column, Source source, bool areCodesKnown)
    {
        if (column.Labels is not { Count: > 0 } labels)
        {
            return;
        }

        var wrong = OtherNumbers(labels);
        if (wrong.Count == 0 && areCodesKnown)
        {
            wrong = [.. labels.Where(label => Contradicts(source, label.Key, Cell.Of(label.Value)))];
        }

        if (wrong.Count > 0)
        {
            var (code, label) = wrong.MinBy(entry => entry.Key.Number);
            throw new SurveyDataException(
                id: "renumbered-values",
                file,
                place: $"column {column.Info.Name}",
                cause: $"the code {code} is labelled {Cell.Of(label).Quoted()}, "
                    + $"so the values have been renumbered, as R's as_factor and Stata's encode do",
                remedy: $"Use the file as it was downloaded, or save it with its own codes."
            );
        }
    }

    /// <summary>The labels that are numbers other than their codes, if most are and the codes run from 1.</summary>
    private static List<Label> OtherNumbers(IReadOnlyDictionary<Cell, string> labels)
    {
        var others = labels.Where(IsOtherNumber).ToList();
        bool runFromOne = labels.Keys.All(code => code.Number >= 1 && code.Number <= labels.Count);
        bool areMost = others.Count >= FewestNumbers && 2 * others.Count > labels.Count;
        return runFromOne && areMost ? others : [];
    }

    private static bool IsOtherNumber(Label label) =>
        NumberText.Parse(label.Value, commaIsDecimal: false) is { } number && number != label.Key.Number;

    private static bool Contradicts(Source source, Cell code, Cell label)
    {
        var meant = Coding.Recode(source, label);
        bool namesOtherCode = meant is { Text: null, IsMissing: false } && meant != Coding.Recode(source, code);
        bool isYes = code.Number == 1 && source.Yes is { } yes && Coding.Holds(yes, code);
        return namesOtherCode || (isYes && Coding.IsNo(label.ToString()));
    }
}
