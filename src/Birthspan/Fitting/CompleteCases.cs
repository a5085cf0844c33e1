namespace Birthspan;

/// <summary>The records that a regression can use: those that have a value of every covariate.</summary>
internal static class CompleteCases
{
    /// <summary>The ledger's reason for a record that lacks a covariate.</summary>
    public static string ReasonFor(string covariate) => $"missing-{covariate}";

    /// <summary>Removes and counts the others, and refuses to go on if no record is left.</summary>
    /// <param name="scope">Takes the counts.</param>
    /// <param name="records">The records. A list is changed, and returned.</param>
    /// <param name="covariates">A record is counted under the first of these that it lacks.</param>
    /// <param name="noun">What the ledger and the messages call the records.</param>
    /// <param name="own">Marks the records that lack a term of the model's own. It comes after them all.</param>
    public static List<T> Keep<T>(
        Scope scope,
        RecordSource<T> records,
        Covariate[] covariates,
        RecordNoun noun,
        Screen<T>? own = null
    )
        where T : struct, IRecord
    {
        bool areSpells = typeof(T) == typeof(Spell);
        Covariate[] doubtful = Array.FindAll(covariates, covariate => covariate.MayBeMissing(haveStarts: areSpells));
        string[] reasons = [.. own?.Reasons ?? [], .. doubtful.Select(covariate => ReasonFor(covariate.Name))];
        var screen = new Screen<T>(reasons, (some, verdicts) => Judge(some, verdicts, doubtful, own));
        int offered = 0;
        var kept = records.Passing(screen, Enter).ToList();
        if (kept.Count == 0)
        {
            scope.Domain.RequireRecords();
            throw NoneLeft(scope.Histories.Source.Name, offered, noun);
        }

        return kept;

        void Enter(Screened screened)
        {
            offered = screened.Offered;
            scope.Enter(noun.Many, screened.Failures);
        }
    }

    /// <summary>The reasons are tried from the last to the first, so that the first that applies stands.</summary>
    private static void Judge<T>(ReadOnlySpan<T> records, Span<int> verdicts, Covariate[] covariates, Screen<T>? own)
        where T : struct, IRecord
    {
        // Every record passes until a reason is found.
        verdicts.Clear();
        own?.Judge(records, verdicts);

        Span<int> codes = stackalloc int[records.Length];
        for (int place = covariates.Length - 1; place >= 0; place--)
        {
            covariates[place].CodesOf(records, codes);
            int reason = (own?.Reasons.Length ?? 0) + place + 1;
            for (int at = codes.IndexOf(Variable.Missing); at >= 0 && at < codes.Length; at++)
            {
                verdicts[at] = Screen.If(codes[at] == Variable.Missing, reason, verdicts[at]);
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
