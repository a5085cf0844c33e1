namespace Birthspan.Files;

/// <summary>R's <c>as_factor</c> and Stata's <c>encode</c> number a column's values from 1, and keep their meaning only in the labels.</summary>
internal static class Renumbering
{
    private const int FewestNumbers = 3;

    /// <summary>Refuses a role's column whose labels contradict its codes. Only a built-in layout is sure of what its codes mean.</summary>
    public static void Refuse(string file, Column column, Source source, bool areCodesKnown)
    {
        if (column.Labels is not { Count: > 0 } labels)
        {
            return;
        }

        var wrong = labels
            .Where(label =>
                NumberText.Parse(label.Value, commaIsDecimal: false) is { } number && number != label.Key.Number
            )
            .ToList();
        bool runsFromOne = labels.Keys.All(code => code.Number >= 1 && code.Number <= labels.Count);
        if (!runsFromOne || wrong.Count < FewestNumbers || 2 * wrong.Count <= labels.Count)
        {
            wrong = [.. labels.Where(label => areCodesKnown && Contradicts(source, label.Key, Cell.Of(label.Value)))];
        }

        if (wrong.Count > 0)
        {
            var (code, label) = wrong.MinBy(entry => entry.Key.Number);
            throw new SurveyDataException(
                file,
                $"column {column.Info.Name}",
                $"the code {code} is labelled {Cell.Of(label).Quoted()}, so the values have been renumbered, as R's as_factor and Stata's encode do",
                "Use the file as it was downloaded, or save it with its own codes."
            );
        }
    }

    private static bool Contradicts(Source source, Cell code, Cell label) =>
        Coding.Recode(source, label) is { Text: null, IsMissing: false } meant && meant != Coding.Recode(source, code)
        || (code.Number == 1 && source.Yes is { } yes && Coding.Holds(yes, code) && Coding.IsNo(label.ToString()));
}
