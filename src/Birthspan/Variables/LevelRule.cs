namespace Birthspan;

/// <summary>How a variable gives a record its level. It is a struct, so that it is compiled into a loop.</summary>
internal interface ILevelRule
{
    /// <summary>The record's place among the levels, or <see cref="Variable.Missing"/>.</summary>
    int LevelOf(in Episode episode);
}

/// <summary>The rule of a variable that is much used, which serves a run of records with no call for each.</summary>
internal abstract class LevelRule
{
    /// <param name="make">It waits for the first record, since it may ask for dates that a file lacks.</param>
    public static LevelRule Of<TRule>(Func<TRule> make)
        where TRule : struct, ILevelRule => new Loop<TRule>(new Lazy<TRule>(make));

    /// <inheritdoc cref="ILevelRule.LevelOf"/>
    public abstract int LevelOf(in Episode episode);

    /// <inheritdoc cref="Classifier.LookUp"/>
    public abstract void LookUp<T>(ReadOnlySpan<T> records, int[] ofLevel, Span<int> into)
        where T : struct, IRecord;

    private sealed class Loop<TRule>(Lazy<TRule> made) : LevelRule
        where TRule : struct, ILevelRule
    {
        public override int LevelOf(in Episode episode) => made.Value.LevelOf(episode);

        public override void LookUp<T>(ReadOnlySpan<T> records, int[] ofLevel, Span<int> into)
        {
            if (!records.IsEmpty)
            {
                Fill(made.Value, records, ofLevel, into);
            }
        }

        private static void Fill<T>(TRule rule, ReadOnlySpan<T> records, int[] ofLevel, Span<int> into)
            where T : struct, IRecord
        {
            into = into[..records.Length];
            for (int at = 0; at < records.Length; at++)
            {
                into[at] = ofLevel[rule.LevelOf(records[at].Episode) + 1];
            }
        }
    }
}
