namespace Birthspan.Tests;

/// <summary>
/// With no domain, tables share their lists and never make the records that they would drop. A domain that holds
/// everyone makes them take the plain way.
/// </summary>
public class ShortcutTests
{
    private static readonly BirthHistories Example = Simulator.Example();

    private static readonly Request[] Requests =
    [
        new Request("lifetable").With("started-within", 120),
        new Request("lifetable").With("started-within", 120).With("started-before", 24),
        new Request("intervals").With("ended-within", 60),
        new Request("intervals").With("from-union").With("orders", "0").With("plan", "closed"),
        new Request("trends"),
        new Request("trends").WithTable("change"),
        new Request("fecundability"),
        new Request("fecundability").With("method", "moments").With("rules", "srinivasan-1"),
        new Request("progression"),
        new Request("progression").WithTable("summary"),
        new Request("progression").With("months-before", 36),
        new Request("progression").With("by", "period"),
        new Request("preceding"),
        new Request("preceding").With("by", "residence"),
        new Request("preceding").With("months-before", 36),
        new Request("postpartum"),
        new Request("postpartum").WithTable("current-status"),
        new Request("straddling").With("amenorrhoea", 11),
        new Request("straddling").With("amenorrhoea", 11).With("by", "residence").With("at-date", "2015-01"),
        new Request("straddling").WithTable("fit").With("at-age", 25),
        new Request("conception-rate").With("dead-time", 20),
        new Request("conception-rate").With("dead-time", 20).With("min-duration", 5),
        new Request("contraception").With("between-ages", "25,35"),
        new Request("contraception").With("between-ages", "25,35").With("unweighted"),
        new Request("contraception").With("between-ages", "20,30"),
    ];

    [Fact]
    public void Whatever_was_asked_before_a_table_is_that_of_the_plain_way()
    {
        var survey = new Survey(Example);
        var plain = Array.ConvertAll(Requests, request => new Survey(Example).Run(request.With("where", "age >= 10")));

        foreach (var (request, expected) in Requests.Zip(plain).Concat(Requests.Zip(plain)))
        {
            var actual = survey.Run(request);

            SameTables.AssertSame(expected.Rows, actual.Rows);
            Assert.Equal(expected.LeftOut.Entries, actual.LeftOut.Entries);
        }
    }

    [Theory]
    [InlineData("interval < 24")]
    [InlineData("interval / 12")]
    public void An_outcome_of_the_recent_births_alone_is_that_of_a_definition_over_all(string outcome)
    {
        var survey = new Survey(Example);
        var request = new Request("describe").With("by", "residence");

        var plain = survey.Run(request.WithItems("define", [$"own = {outcome}"]).With("outcome", "own"));
        var quick = survey.Run(request.With("outcome", outcome));

        SameTables.AssertSame(plain.Rows, quick.Rows);
    }

    [Theory]
    [InlineData("regress", "residence")]
    [InlineData("regress", "birth-order")]
    [InlineData("hazards", "order")]
    public void A_crude_ratio_from_merged_patterns_is_that_of_its_covariate_alone(string command, string covariate)
    {
        var survey = new Survey(Example);
        var request =
            command == "regress" ? new Request(command).With("outcome", "interval < 24") : new Request(command);
        bool IsOwn(ResultRow row) => row.Keys[0].Code.StartsWith($"{covariate}=", StringComparison.Ordinal);

        var alone = survey.Run(request.With("covariates", covariate));
        var crude = survey.Run(request.WithTable("crude").With("covariates", $"age,{covariate}"));

        SameTables.AssertSame([.. alone.Rows.Where(IsOwn)], [.. crude.Rows.Where(IsOwn)]);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(0, 1)]
    [InlineData(0, int.MaxValue)]
    [InlineData(1, int.MaxValue)]
    public void Spells_that_are_counted_back_are_those_of_the_timeline(int nearest, int farthest)
    {
        SpellChoice choice = (in line, _) => ((int)Math.Max(0, line.Open - (long)farthest), line.Open - nearest + 1);

        var histories = WithFlaws(Example);
        var spells = new LatestSpells(histories);
        SpellMaker quick = (nearest, farthest) switch
        {
            (0, 0) => spells.Open,
            (1, 1) => spells.LastClosed,
            (0, 1) => spells.LastTwo,
            (0, _) => spells.All,
            _ => spells.Closed,
        };

        var plain = Made(histories, SpellPicker.Of(histories, fromUnion: false, choice));

        Assert.NotEmpty(plain);
        Assert.Equal(plain, Made(histories, quick));
    }

    [Fact]
    public void Childless_women_take_no_spell_from_their_neighbours()
    {
        Woman[] women = [new Woman(), new Woman(50, 20), new Woman(), new Woman(), new Woman(7), new Woman()];
        var histories = Woman.Survey(women).Histories;
        var childless = Woman.Survey(new Woman(), new Woman()).Histories;

        var spells = Made(histories, new LatestSpells(histories).All);

        Assert.Equal(
            [(1, 30, true), (1, 20, false), (4, 7, false)],
            spells.Select(spell => (spell.Woman, (int)spell.Months, spell.EndsInBirth))
        );
        Assert.Equal(spells, Made(histories, new LatestSpells(histories).LastTwo));
        Assert.Equal([spells[0]], Made(histories, new LatestSpells(histories).Closed));
        Assert.Empty(Made(childless, new LatestSpells(childless).LastTwo));
    }

    [Fact]
    public void Facts_of_deliveries_follow_dates_that_have_been_moved()
    {
        var histories = Woman.Survey(new Woman(50, 20), new Woman(), new Woman(90)).Histories;
        var first = histories.DeliveryDate[2];
        Assert.Equal((30, first), (histories.Facts.LongestChildbearing, histories.Facts.Earliest));

        var moved = histories.Copy();
        moved.DeliveryDate = [first - 5, first + 70, first];

        Assert.Equal((75, first - 5), (moved.Facts.LongestChildbearing, moved.Facts.Earliest));
        Assert.Equal([30, 20, 90], histories.Facts.Waits.Select(wait => (int)wait.Months));
        Assert.Equal([75, 20, 90], moved.Facts.Waits.Select(wait => (int)wait.Months));
    }

    [Fact]
    public void Each_delivery_has_the_wait_that_follows_it()
    {
        var histories = Woman.Survey(new Woman(), new Woman(100, 60, 5), new Woman(), new Woman(48)).Histories;

        DeliveryWait[] expected =
        [
            new(Woman: 1, Months: 40, Order: 1, IsClosed: true),
            new(Woman: 1, Months: 55, Order: 2, IsClosed: true),
            new(Woman: 1, Months: 5, Order: 3, IsClosed: false),
            new(Woman: 3, Months: 48, Order: 1, IsClosed: false),
        ];
        Assert.Equal(expected, histories.Facts.Waits);
        Assert.Equal(55, histories.Facts.LongestWait);
    }

    [Fact]
    public void Groups_of_few_mothers_are_found_though_the_count_stops_early()
    {
        // The groups have 3, 0, 2 and 1 mothers, and the last comes after all the others.
        int[] groups = [0, 0, 0, 2, 2, 3];
        Woman[] women = [new Woman { Z = 1 }, .. groups.Select(group => new Woman(10) { Z = group })];
        var variable = new VariableGroups(new Analysis(Woman.Survey(women).Histories), "z");

        Assert.Equal(["3"], variable.WithFewerMothersThan(2).Select(key => key.Code));
        Assert.Equal(["2", "3"], variable.WithFewerMothersThan(3).Select(key => key.Code).Order());
        Assert.Empty(variable.WithFewerMothersThan(1));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Single_spells_with_those_from_union_are_those_of_the_timeline(int back)
    {
        // Some women have lost their early births, and some have no date of union.
        var histories = WithFlaws(Example);
        List<Spell> Plain(SpellChoice choice) => Made(histories, SpellPicker.Of(histories, fromUnion: true, choice));

        var latest = Plain((in line, _) => (Math.Max(line.First, line.Open - back), line.Open - back + 1));
        var first = Plain((in line, _) => (line.First, Math.Min(0, line.Open - back + 1)));

        Assert.Contains(latest, spell => spell.Order == 0);
        var spells = new UnionSpells(histories);
        Assert.Equal(latest, Made(histories, back == 0 ? spells.Open : spells.LastClosed));
        Assert.Equal(first, Made(histories, (women, into) => spells.First(women, takesOpen: back == 0, into)));
    }

    [Fact]
    public void Closed_spells_with_those_from_union_are_those_of_the_timeline()
    {
        var histories = WithFlaws(Example);

        var plain = Made(
            histories,
            SpellPicker.Of(histories, fromUnion: true, (in line, _) => (line.First, line.Open))
        );

        Assert.Contains(plain, spell => spell.Order == 0);
        Assert.Equal(plain, Made(histories, new UnionSpells(histories).Closed));
    }

    [Fact]
    public void Spells_at_an_age_are_found_among_all_the_closed_ones()
    {
        var histories = WithFlaws(Example);
        var point = ReferencePoint.AtAge(30);
        var closed = Made(histories, new LatestSpells(histories).Closed);
        CenturyMonth Birthday(Spell spell) => histories.WomanBirth[spell.Woman] + 360;

        var straddling = closed.FindAll(spell => spell.Start < Birthday(spell) && Birthday(spell) <= spell.End);
        var prospective = closed.Where(spell => spell.Start >= Birthday(spell)).DistinctBy(spell => spell.Woman);

        Assert.NotEmpty(straddling);
        Assert.Equal(straddling, Made(histories, new PointSpells(histories, point.In(histories)).Straddling));
        Assert.Equal(prospective, Made(histories, new PointSpells(histories, point.In(histories)).Prospective));
    }

    [Fact]
    public void Spells_between_two_ages_are_found_among_all_the_closed_ones()
    {
        var histories = WithFlaws(Example);
        var spells = new PointSpells(histories, ReferencePoint.AtAge(25).In(histories));
        int AgeAt(CenturyMonth date, Spell spell) => date - histories.WomanBirth[spell.Woman];

        var interior = Made(histories, new LatestSpells(histories).Closed)
            .FindAll(spell => histories.AgeInMonths(spell.Woman) >= 35 * 12)
            .FindAll(spell => AgeAt(spell.Start, spell) >= 25 * 12 && AgeAt(spell.End, spell) < 35 * 12);

        Assert.NotEmpty(interior);
        Assert.Equal(interior, Made(histories, (women, into) => spells.Interior(women, months: 120, into)));
    }

    [Fact]
    public void A_search_counts_only_her_own_earlier_dates()
    {
        // She has up to 12 dates, from 100 by tens. Those of the next woman are all earlier.
        for (int own = 0; own <= 12; own++)
        {
            foreach (int others in new[] { 0, 3, 9 })
            {
                var hers = Enumerable.Range(0, own).Select(at => new CenturyMonth(100 + (10 * at))).ToArray();
                CenturyMonth[] dates = [.. hers, .. Enumerable.Repeat(new CenturyMonth(5), others)];
                foreach (var date in Enumerable.Range(95, 125).Select(code => new CenturyMonth(code)))
                {
                    Assert.Equal(hers.Count(each => each < date), DateSearch.CountBefore(dates, own, date));
                }
            }
        }
    }

    [Fact]
    public void Spells_that_are_screened_as_they_are_made_are_counted_as_those_of_a_list()
    {
        var analysis = new Analysis(Example) { Where = ["age<45", "age>=25"], Orders = ["1", "3+"] };
        var (plain, quick) = (new Scope(analysis, UnitOfAnalysis.Spell), new Scope(analysis, UnitOfAnalysis.Spell));
        SpellMaker maker = new LatestSpells(Example).All;
        var expected = plain.Restrict(Made(Example, maker), "spells");

        var source = quick.Restrict(new MadeRecords<Spell>(Example.Women, maker), "spells");
        var kept = new List<Spell>();
        source.Read(0..1000, some => kept.AddRange(some));
        source.Read(1000..Example.Women, some => kept.AddRange(some));
        source.Finish();

        Assert.Equal(expected, kept);
        Assert.True(plain.LeftOut["outside-where"] > 0 && plain.LeftOut["other-order"] > 0);
        Assert.Equal(plain.LeftOut.Entries, quick.LeftOut.Entries);
    }

    [Fact]
    public void A_screen_drops_and_counts_what_a_reason_for_each_record_does()
    {
        string[] reasons = ["one over", "a multiple of seven"];
        static int VerdictOn(int number) =>
            Screen.If(number % 5 == 1, reason: 1, Screen.If(number % 7 == 0, reason: 2));

        // The first records all pass, and the list is longer than one thread's block.
        List<int> plain = [.. Enumerable.Repeat(2, 1000), .. Enumerable.Range(0, 100_000)];
        List<int> quick = [.. plain];
        var screen = new Screen<int>(reasons, (numbers, verdicts) =>
            Array.ConvertAll(numbers.ToArray(), VerdictOn).CopyTo(verdicts)
        );

        _ = Sieve.Remove(plain, number => number % 5 == 1 || number % 7 == 0 ? "either" : null);
        var counts = Sieve.Remove(quick, screen);

        // Of the 14,286 multiples of seven, 2,857 are one over a multiple of five.
        Assert.Equal(plain, quick);
        Assert.Equal([("a multiple of seven", 11_429), ("one over", 20_000)], counts);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(1e18)]
    public void Codes_are_numbered_as_they_are_met_whether_they_could_be_few_or_many(double possible)
    {
        var numbers = new CodeNumbers(possible, uses: 5);

        Assert.Equal([0, 1, 0, 2, 1], new long[] { 7, 3, 7, 0, 3 }.Select(numbers.Of));
    }

    [Theory]
    [InlineData(1, 1900)]
    [InlineData(12, 1900)]
    [InlineData(13, 1901)]
    [InlineData(0, 1899)]
    [InlineData(-11, 1899)]
    [InlineData(-12, 1898)]
    public void A_year_runs_from_january_to_december_on_either_side_of_1900(int code, int year) =>
        Assert.Equal(year, new CenturyMonth(code).Year);

    private static List<Spell> Made(BirthHistories histories, SpellMaker maker) =>
        new MadeRecords<Spell>(histories.Women, maker).ToList();

    private static BirthHistories WithFlaws(BirthHistories whole)
    {
        var noDate = new CenturyMonth(SurveyRecords.NoDate);
        bool HasLostBirths(int woman) => woman % 5 == 0 && !whole.DeliveriesOf(woman).IsEmpty;
        return new BirthHistories
        {
            Cluster = whole.Cluster,
            WomanBirth = whole.WomanBirth,
            Interview = whole.Interview,
            FirstDelivery = whole.FirstDelivery,
            FirstBirth = whole.FirstBirth,
            DeliveryDate = whole.DeliveryDate,
            Union = [.. whole.Union!.Select((date, woman) => woman % 7 == 0 ? noDate : date)],
            LostBirths = [.. whole.LostBirths.Select((_, woman) => (byte)(HasLostBirths(woman) ? 2 : 0))],
        };
    }
}
