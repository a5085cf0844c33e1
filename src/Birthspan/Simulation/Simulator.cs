namespace Birthspan;

/// <summary>Surveys whose truth is known.</summary>
public static class Simulator
{
    private const int WomenInBatch = 2048;
    private const int BatchesPerProcessor = 4;
    private const int MostBatchesAtOnce = 64;

    /// <summary>The built-in survey: 5,000 women of the default scenario, with seed 1.</summary>
    public static BirthHistories Example() =>
        SimulatedRecords.Build(new SimulationOptions(), Shift.None, name: "example", everyColumn: true);

    /// <summary>
    /// The birth histories of a simulated survey, with the variables <c>residence</c>, <c>true_birth_date</c>,
    /// <c>true_fecundability</c> and <c>true_user</c>.
    /// </summary>
    /// <exception cref="UsageException">The scenario or the number of women is impossible.</exception>
    public static BirthHistories Survey(SimulationOptions options) =>
        SimulatedRecords.Build(options, Shift.None, name: "simulation", everyColumn: true);

    /// <summary>
    /// What the survey's women do over their whole lives, from dates that are neither heaped nor cut off by the
    /// interview.
    /// </summary>
    /// <exception cref="UsageException">The scenario or the number of women is impossible.</exception>
    public static ResultTable Truth(SimulationOptions options)
    {
        var truth = new TrueValues();
        foreach (var lives in Run(options, Shift.None))
        {
            truth.Add(lives);
        }

        return truth.Table();
    }

    /// <summary>
    /// The women in order, a batch at a time. Batches are reused, so each is valid only until the next is asked for.
    /// </summary>
    internal static IEnumerable<Lives> Run(SimulationOptions options, Shift shift)
    {
        ArgumentNullException.ThrowIfNull(options);
        ScenarioRules.Check(options);
        return Batches(new LifeCourse(options, shift), options.Women);
    }

    /// <summary>Fills a wave of batches at once, hands them over one by one, and then fills them again.</summary>
    private static IEnumerable<Lives> Batches(LifeCourse course, int women)
    {
        int batchesAtOnce = Math.Min(BatchesPerProcessor * Environment.ProcessorCount, MostBatchesAtOnce);
        Lives[] wave = [.. Enumerable.Range(0, batchesAtOnce).Select(_ => new Lives())];
        for (int done = 0; done < women; done += wave.Length * WomenInBatch)
        {
            int batchesLeft = (women - done + WomenInBatch - 1) / WomenInBatch;
            int batches = Math.Min(wave.Length, batchesLeft);
            Threads.For(batches, batch =>
            {
                int before = done + (batch * WomenInBatch);
                Fill(wave[batch], course, first: before + 1, last: Math.Min(before + WomenInBatch, women));
            });

            for (int batch = 0; batch < batches; batch++)
            {
                yield return wave[batch];
            }
        }
    }

    private static void Fill(Lives lives, LifeCourse course, int first, int last)
    {
        lives.Women.Clear();
        lives.Children.Clear();
        for (int number = first; number <= last; number++)
        {
            course.Add(number, lives);
            int births = lives.Women[^1].Reported;
            if (births > Screening.MostBirths)
            {
                throw new UsageException(
                    id: "too-many-simulated-births",
                    place: $"scenario",
                    cause: $"woman {Wording.Number(number)} has {Wording.Count(births)} births by the interview, "
                        + $"and a survey may hold {Screening.MostBirths}",
                    remedy: $"Lower fecundability, lengthen amenorrhoea, or interview the women sooner."
                );
            }
        }
    }
}
