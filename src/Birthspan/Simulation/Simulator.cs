namespace Birthspan;

/// <summary>Surveys whose truth is known.</summary>
public static class Simulator
{
    private const int WomenInBatch = 2048;

    /// <summary>The built-in survey: 5,000 women of the default scenario, with seed 1.</summary>
    public static BirthHistories Example() => SimulatedRecords.Build(new(), Shift.None, "example", everyColumn: true);

    /// <summary>The birth histories of a simulated survey, with the variables <c>residence</c>, <c>true_birth_date</c>, <c>true_fecundability</c> and <c>true_user</c>.</summary>
    /// <exception cref="UsageException">The scenario or the number of women is impossible.</exception>
    public static BirthHistories Survey(SimulationOptions options) =>
        SimulatedRecords.Build(options, Shift.None, "simulation", everyColumn: true);

    /// <summary>What the survey's women do over their whole lives, from dates that are neither heaped nor cut off by the interview.</summary>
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

    /// <summary>The women in order, a batch at a time. Batches are reused, so each is valid only until the next is asked for.</summary>
    internal static IEnumerable<Lives> Run(SimulationOptions options, Shift shift)
    {
        ArgumentNullException.ThrowIfNull(options);
        ScenarioRules.Check(options);
        return Batches(new(options, shift), options.Women);
    }

    private static IEnumerable<Lives> Batches(LifeCourse course, int women)
    {
        var wave = new Lives[Math.Min(4 * Environment.ProcessorCount, 64)];
        for (int done = 0; done < women; done += wave.Length * WomenInBatch)
        {
            int batches = Math.Min(wave.Length, (women - done + WomenInBatch - 1) / WomenInBatch);
            Threads.For(batches, batch =>
            {
                int before = done + (batch * WomenInBatch);
                Fill(wave[batch] ??= new(), course, before + 1, Math.Min(before + WomenInBatch, women));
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
            if (lives.Women[^1].Reported > Screening.MostBirths)
            {
                throw new UsageException(
                    "scenario",
                    $"woman {Wording.Number(number)} has {Wording.Count(lives.Women[^1].Reported)} births by the interview, and a survey may hold {Screening.MostBirths}",
                    "Lower fecundability, lengthen amenorrhoea, or interview the women sooner."
                );
            }
        }
    }
}
