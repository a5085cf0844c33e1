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
    /// <param name="otherReason">Is asked about a record that has them all, if the model has terms of its own.</param>
    public static void Keep<T>(
        Scope scope,
        List<T> records,
        Covariate[] covariates,
        RecordNoun noun,
        Func<T, string?>? otherReason = null
    )
        where T : struct, IRecord
    {
        string[] reasons = Array.ConvertAll(covariates, covariate => ReasonFor(covariate.Name));

        string? ReasonAgainst(T record)
        {
            for (int at = 0; at < covariates.Length; at++)
            {
                if (covariates[at].CodeOf(ref record) < 0)
                {
                    return reasons[at];
                }
            }

            return otherReason?.Invoke(record);
        }

        int offered = records.Count;
        scope.Drop(records, noun.Many, ReasonAgainst);
        if (records.Count == 0)
        {
            scope.RequireRecords();
            throw NoneLeft(scope.Histories.Source.Name, offered, noun);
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
