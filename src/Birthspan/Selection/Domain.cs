namespace Birthspan;

/// <summary>The records that meet all the conditions of an analysis.</summary>
internal sealed class Domain(Analysis analysis, VariableSet variables)
{
    private int offered;
    private int inDomain;

    public IReadOnlyList<Condition> Conditions { get; } =
    [.. analysis.Where.Select(typed => Condition.Of(variables, typed))];

    /// <summary>The variable that each condition tests, in their order.</summary>
    public IEnumerable<Classifier> Tested => Conditions.Select(condition => condition.Classifier);

    /// <summary>The columns and derived variables on which it rests.</summary>
    public IEnumerable<Classifier> Sources => Tested.SelectMany(variable => variable.Sources);

    /// <summary>The records that are in it. The others are entered by reason.</summary>
    public RecordSource<T> Restrict<T>(RecordSource<T> records, Action<Screened> enter)
        where T : struct, IRecord
    {
        foreach (var (at, condition) in Conditions.Index())
        {
            records = records.Passing(ScreenOf<T>(condition), screened =>
            {
                offered += at == 0 ? screened.Offered : 0;
                inDomain += at == Conditions.Count - 1 ? screened.Kept : 0;
                enter(screened);
            });
        }

        return records;
    }

    /// <summary>Refuses a domain that none of the records offered was in.</summary>
    public void RequireRecords()
    {
        if (offered == 0 || inDomain > 0)
        {
            return;
        }

        var valuesPresent = Conditions.SelectMany(condition => condition.ValuesPresent()).Distinct();
        throw new SurveyDataException(
            id: "empty-domain",
            analysis.Histories.Source.Name,
            place: Phrase.Join(" ", analysis.Where.Select(typed => Mention.QuotedOption("where", typed))),
            cause: $"the domain is empty: none of the {Wording.Count(offered)} records is in it",
            remedy: $"Loosen the conditions. {string.Join(" ", valuesPresent)}"
        );
    }

    private static Screen<T> ScreenOf<T>(Condition condition)
        where T : struct, IRecord
    {
        const int Missing = 1;
        const int Outside = 2;
        int VerdictOf(int level) => Screen.If(!condition.Passes(level), level == Variable.Missing ? Missing : Outside);

        var variable = condition.Classifier;
        int[] ofLevel = [.. Enumerable.Range(Variable.Missing, variable.Levels.Count + 1).Select(VerdictOf)];
        return new Screen<T>(["missing-in-where", "outside-where"], (records, verdicts) =>
            variable.LookUp(records, ofLevel, verdicts)
        );
    }
}
