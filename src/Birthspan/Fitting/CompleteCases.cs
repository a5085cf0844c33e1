namespace Birthspan;

/// <summary>The records that a regression can use: those that have a value of every covariate.</summary>
internal static class CompleteCases
{
    /// <summary>The ledger's reason for a record that lacks a covariate.</summary>
    public static string ReasonFor(string covariate) => $"missing-{covariate}";

    /// <summary>Removes and counts the others, and refuses to go on if no record is left.</summary>
    /// <param name="scope">Takes the counts.</param>
    /// <param name="records">The list that is changed.</param>
    /// <param name="covariates">A record is counted under the first of these that it lacks.</param>
    /// <param name="noun">What the ledger and the messages call the records.</param>
    /// <param name="own">A term of the model's own that a record may lack. It comes after them all.</param>
    public static void Keep<T>(
        Scope scope,
        List<T> records,
        Covariate[] covariates,
        RecordNoun noun,
        (string Reason, Func<T, bool> Lacks)? own = null
    )
        where T : struct, IRecord
    {
        List<string> reasons = [.. covariates.Select(covariate => ReasonFor(covariate.Name))];
        if (own is not null)
        {
            reasons.Add(own.Value.Reason);
        }

        int offered = records.Count;
        scope.Drop(
            records,
            noun.Many,
            new Screen<T>([.. reasons], (some, verdicts) => Judge(some, verdicts, covariates, own?.Lacks))
        );
        if (records.Count == 0)
        {
            scope.Domain.RequireRecords();
            throw NoneLeft(scope.Histories.Source.Name, offered, noun);
        }
    }

    /// <summary>The reasons are tried from the last to the first, so that the first that applies stands.</summary>
    private static void Judge<T>(
        ReadOnlySpan<T> records,
        Span<int> verdicts,
        Covariate[] covariates,
        Func<T, bool>? lacksOwn
    )
        where T : struct, IRecord
    {
        for (int at = 0; at < records.Length; at++)
        {
            verdicts[at] = lacksOwn?.Invoke(records[at]) == true ? covariates.Length + 1 : Screen.Passes;
        }

        Span<int> codes = stackalloc int[records.Length];
        for (int place = covariates.Length - 1; place >= 0; place--)
        {
            covariates[place].CodesOf(records, codes);
            for (int at = codes.IndexOf(Variable.Missing); at >= 0 && at < codes.Length; at++)
            {
                verdicts[at] = codes[at] == Variable.Missing ? place + 1 : verdicts[at];
            }
        }
    }

    private static SurveyDataException NoneLeft(string file, int offered, RecordNoun noun)
    {
        if (offered == 0)
        {
            return new SurveyDataException(
                id: "nothing-to-fit",
                file,
                place: null,
                cause: $"no {noun.One} is selected",
                remedy: $"Loosen the options that select {noun.Many}."
            );
        }

        return new SurveyDataException(
            id: "no-complete-cases",
            file,
            place: null,
            cause: $"each of the {Wording.Count(offered)} {noun.Many} has a missing covariate",
            remedy: $"Leave out the covariates that are empty, or were asked only of other women."
        );
    }
}
