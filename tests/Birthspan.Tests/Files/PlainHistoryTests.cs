namespace Birthspan.Tests;

/// <summary>The quick way past the checks, and the reuse of the records' room, change no history.</summary>
public class PlainHistoryTests
{
    private const int Interview = 1400;

    [Theory]
    [InlineData(true, 120)]
    [InlineData(false, 119)]
    [InlineData(true, 1331)]
    [InlineData(false, 1332)]
    [InlineData(true, 400, 120, 127, 400)]
    [InlineData(false, 400, 119, 127, 400)]
    [InlineData(false, 400, 120, 126, 400)]
    [InlineData(false, 400, 120, 127, 401)]
    [InlineData(false, 400, 200, 150)]
    [InlineData(true, 700, 599)]
    [InlineData(false, 700, 600)]
    [InlineData(true, 400, 200, 210, 220, 230, 240, 250, 260, 270, 280)]
    [InlineData(false, 400, 200, 210, 220, 230, 240, 240, 260, 270, 280)]
    [InlineData(false, 400, 200, 210, 220, 230, 240, 250, 260, 270, 276)]
    [InlineData(false, 400, 200, 210, 220, 230, 240, 250, 260, 270, 280, 280)]
    public void A_woman_is_plain_only_within_every_limit(bool isPlain, int age, params int[] agesAtBirths)
    {
        // The next woman's nine births are of one month, and must not count against her.
        int born = Interview - age;
        int[] dates = [.. agesAtBirths.Select(months => born + months), .. Enumerable.Repeat(1000, 9)];
        var records = new SurveyRecords
        {
            Source = Woman.Source,
            WomanBirth = [born, 800],
            Interview = [Interview, Interview],
            Mother = Motherhood.InOrder([0, agesAtBirths.Length, dates.Length]),
            BirthDate = dates,
        };
        var marks = new bool[2];

        PlainHistories.Mark(records, new SortedBirths(records), first: 0, marks);

        Assert.Equal([isPlain, false], marks);
    }

    [Fact]
    public void A_childless_woman_is_nobodys_mother()
    {
        var mother = Motherhood.InOrder([0, 0, 2, 2, 2, 3, 3]);

        Assert.Equal([1, 1, 4], Enumerable.Range(0, mother.Length).Select(birth => mother[birth]));
        Assert.Equal([1, 1, 4], mother.OfEach);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(7, false)]
    [InlineData(7, true)]
    public void Records_that_are_overwritten_give_the_same_histories(int stepOfClusters, bool losesWomen)
    {
        SurveyRecords Records(bool mayBeOverwritten)
        {
            // Each woman has two births, which for every fifth are out of order and for the next are twins.
            const int Women = 40_000;
            static T[] Each<T>(int count, Func<int, T> value) => [.. Enumerable.Range(0, count).Select(value)];
            static Variable Groups(string name, Func<int, int> code) =>
                new(name, Each(1000, level => Level.Of(level)), Each(Women, code));

            return new SurveyRecords
            {
                Source = Woman.Source,
                MayBeOverwritten = mayBeOverwritten,
                WomanBirth = Each(Women, woman => losesWomen && woman % 999 == 0 ? Interview : 900 + (woman % 50)),
                Interview = Each(Women, woman => Interview + (woman % 3)),
                Cluster = Groups("cluster", woman => woman / 40 * stepOfClusters % 1000),
                Mother = Motherhood.InOrder(Each(Women + 1, woman => 2 * woman)),
                BirthDate = Each(2 * Women, birth => 1200 + (birth % 2 * 20 * ((birth / 2 % 5) - 1))),
                Roles = new()
                {
                    [Role.Sex] = Each(2 * Women, birth => (short)(1 + (birth % 2))),
                    [Role.AgeAtDeath] = Each(2 * Women, birth => (short)(birth % 101)),
                    [Role.InUnion] = Each(Women, woman => (short)(woman % 2)),
                    [Role.FirstUse] = Each(Women, woman => (short)(woman % 11)),
                },
                Variables = [Groups("x", woman => woman % 13), Groups("z", woman => woman % 17)],
            };
        }

        Assert.Equal(
            HistoryBuilder.Build(Records(mayBeOverwritten: false)).Contents(),
            HistoryBuilder.Build(Records(mayBeOverwritten: true)).Contents()
        );
    }
}
