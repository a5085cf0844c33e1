namespace Birthspan.Tests;

/// <summary>A seeded survey that can bear every analysis: 3,000 women in 60 clusters of 4 strata.</summary>
/// <remarks>Their chances of conceiving differ, some stop after each birth, and some slow down at 25.</remarks>
internal static class DrawnSurvey
{
    private const int Age25 = 25 * 12;

    private static readonly SurveySource Source = Woman.Source with
    {
        Columns = [new RoleChoice("weight", "weight", $"drawn")],
    };

    public static IReadOnlyList<Woman> Women { get; } = Draw();

    /// <summary>An open survey of some women, with nothing in its cache.</summary>
    public static Survey Of(IEnumerable<Woman> women) => new(Woman.SurveyFrom(Source, [.. women]).Histories);

    private static Woman[] Draw()
    {
        var random = new Random(1);
        Woman[] women = [.. Enumerable.Range(0, 3000).Select(number => DrawWoman(number, random))];
        foreach (var woman in women)
        {
            short[] ages = Array.ConvertAll(woman.BirthsAgo, ago => DrawAgeAtDeath(ago, random));
            woman.Roles[Role.AgeAtDeath] = ages;
            woman.Roles[Role.Alive] = Array.ConvertAll(ages, age => YesIf(age == RoleValue.Unknown));
        }

        return women;
    }

    /// <summary>A quarter of the children die by age five, most of them early.</summary>
    private static short DrawAgeAtDeath(int bornAgo, Random random)
    {
        double age = 60 * Math.Pow(4 * random.NextDouble(), 3);
        return age < Math.Min(60, bornAgo) ? (short)age : RoleValue.Unknown;
    }

    private static Woman DrawWoman(int number, Random random)
    {
        int age = random.Next(180, 600);
        int unionAgo = age - random.Next(170, 280);
        int[] births = DrawBirths(age, unionAgo, random);
        int amenorrhoea = random.Next(24);
        bool isAmenorrhoeic = births.Length > 0 && births[^1] < amenorrhoea;
        short reported = isAmenorrhoeic ? RoleValue.Continuing : (short)amenorrhoea;
        return new Woman(births)
        {
            AgeInMonths = age,
            UnionAgo = unionAgo >= 0 ? unionAgo : null,
            Weight = 0.5 + random.NextDouble(),
            Cluster = number % 60,
            Stratum = number % 4,
            X = random.Next(1, 3),
            Z = random.Next(4),
            Roles =
            {
                [Role.Amenorrhoeic] = [YesIf(isAmenorrhoeic)],
                [Role.InUnion] = [YesIf(random.Next(10) > 0)],
                [Role.AmenorrhoeaMonths] = Array.ConvertAll(births, _ => reported),
                [Role.BirthFlag] = Array.ConvertAll(births, _ => YesIf(random.Next(10) == 0)),
            },
        };
    }

    /// <summary>Her births, in months before the interview.</summary>
    private static int[] DrawBirths(int age, int unionAgo, Random random)
    {
        double chance = 0.04 + (0.2 * random.NextDouble() * random.NextDouble());
        bool slowsDown = random.NextDouble() < 0.4;
        var births = new List<int>();
        for (int ago = unionAgo; ago >= 9; ago--)
        {
            double now = slowsDown && age - ago >= Age25 ? chance / 4 : chance;
            if (random.NextDouble() >= now)
            {
                continue;
            }

            births.Add(ago - 9);
            ago -= 16;
            if (random.NextDouble() < 0.08)
            {
                break;
            }
        }

        return [.. births];
    }

    private static short YesIf(bool holds) => holds ? RoleValue.Yes : RoleValue.No;
}
