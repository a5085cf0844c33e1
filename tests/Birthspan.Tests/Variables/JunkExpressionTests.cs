namespace Birthspan.Tests;

/// <summary>Whatever is typed gives a value or a refusal, and never a crash.</summary>
public class JunkExpressionTests
{
    private const int Draws = 1500;

    private static readonly Analysis Sample = Woman.Survey(
        new Woman(90, 60, 60) { X = 1, Z = 0 },
        new Woman(30) { X = 2, Z = 1 },
        new Woman() { X = null, Z = 1 }
    );

    private static readonly string[] Pieces =
    [
        .. "x z age order interval age-at-start age-x a missing else if cut recode floor min max and or not in".Split(
            ' '
        ),
        .. "( ( ) ) , , : .. . = == != < <= > >= ! & | + - * / 0 1 2 2.5 1e999 1e-400 007 \" \"t\" \"\" ' `x` `".Split(
            ' '
        ),
        .. "if( cut(x, recode(x, min( missing( é 日 \ud83d \0 \n \t “ ≥ $ \\ { %".Split(' '),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Junk_is_computed_or_refused(int seed)
    {
        var random = new Random(seed);
        for (int draw = 0; draw < Draws; draw++)
        {
            string gap = random.Next(2) == 0 ? " " : "";
            TryEverywhere(string.Join(gap, random.GetItems(Pieces, random.Next(9))));
        }
    }

    [Theory]
    [InlineData(4)]
    [InlineData(5)]
    public void A_sound_expression_with_one_slip_is_computed_or_refused(int seed)
    {
        var random = new Random(seed);
        for (int draw = 0; draw < Draws; draw++)
        {
            string sound = Drawn(random, depth: 3);
            int at = random.Next(sound.Length);
            TryEverywhere(sound);
            TryEverywhere(sound.Remove(at, random.Next(2)).Insert(at, Pieces[random.Next(Pieces.Length)]));
        }
    }

    [Theory]
    [InlineData("(", "x", ")")]
    [InlineData("not ", "z", "")]
    [InlineData("-", "x", "")]
    [InlineData("floor(", "x", ")")]
    public void Nesting_is_taken_up_to_its_limit(string before, string inner, string after)
    {
        string Nested(int depth) =>
            string.Concat(Enumerable.Repeat(before, depth)) + inner + string.Concat(Enumerable.Repeat(after, depth));

        Assert.NotNull(Sample.OfWomen(Nested(ExpressionText.MostDepth))[0]);
        Assert.Equal("expression-too-deep", RefusalOf("define", $"a = {Nested(ExpressionText.MostDepth + 1)}"));
        Assert.Equal("expression-too-deep", RefusalOf("where", $"{Nested(ExpressionText.MostDepth + 1)} = 1 or z = 1"));
    }

    [Fact]
    public void Length_is_taken_up_to_its_limit()
    {
        string longest = "x" + string.Concat(Enumerable.Repeat("+x", 1999)) + " ";

        Assert.Equal(2000, Sample.OfWomen(longest)[0]);
        Assert.Equal("expression-too-long", RefusalOf("define", $"a = {longest}"));
        Assert.Equal("expression-too-long", RefusalOf("where", $"{longest} > 1"));
        Assert.Equal("expression-too-long", RefusalOf("where", new string('(', 1_000_000)));
    }

    /// <summary>The id of the refusal that comes before any survey is opened.</summary>
    private static string RefusalOf(string option, string text) =>
        Assert
            .Throws<UsageException>(() => Catalogue.NeedsOf(new Request("lifetable").With(option, text)))
            .Explanation.Id;

    /// <summary>An expression of the right form, whose kinds need not fit.</summary>
    private static string Drawn(Random random, int depth)
    {
        string[] leaves = ["x", "z", "age", "order", "birth-order", "0", "1", "-2.5", "\"t\"", "missing"];
        string[] forms =
        [
            .. "+ - * / = != < >= and or".Split(' ').Select(sign => $"(# {sign} #)"),
            "(not #)",
            "(# in (1, 2..5, \"t\"))",
            "if(# > 0, #, #)",
            "missing(#)",
            "cut(#, 0, 2)",
            "recode(#, 0: \"t\", 1..9: 2, else: missing)",
            "floor(#)",
            "max(#, #)",
        ];
        if (depth == 0 || random.Next(4) == 0)
        {
            return leaves[random.Next(leaves.Length)];
        }

        string[] parts = forms[random.Next(forms.Length)].Split('#');
        return parts.Aggregate((text, part) => text + Drawn(random, depth - 1) + part);
    }

    private static void TryEverywhere(string text)
    {
        Action[] uses =
        [
            () => Catalogue.NeedsOf(new Request("lifetable").With("where", text)),
            () => (Sample with { Where = [text] }).OfSpells("1", fromUnion: true),
            () => new Scope(Sample with { Define = [$"a = {text}"] }, UnitOfAnalysis.Spell).GroupingOf("a"),
            () => Sample.OfChildren(text),
        ];
        foreach (var use in uses)
        {
            var failure = Record.Exception(use);
            Assert.True(failure is null or BirthspanException, $"{text}\n{failure}");
        }
    }
}
