namespace Birthspan.Tests;

public class ChildVariableTests
{
    /// <summary>
    /// She is 40. At 31 she had a boy; 30 months on, a girl and then a boy; and 50 months on, a girl.
    /// </summary>
    private static readonly Analysis Mother = Woman.Survey(
        new Woman(100, 70, 70, 20)
        {
            Roles =
            {
                [Role.Sex] = [1, 2, 1, 2],
                [Role.Alive] = [1, 0, 1, 1],
                [Role.AgeAtDeath] = [RoleValue.Unknown, 3, RoleValue.Unknown, RoleValue.Unknown],
            },
        }
    );

    [Fact]
    public void Each_child_is_a_record_with_her_own_values()
    {
        Assert.Equal([null, 30, 30, 50], Mother.OfChildren("interval"));
        Assert.Equal([31, 34, 34, 38], Mother.OfChildren("age-at-birth"));
        Assert.Equal([null, 31, 31, 34], Mother.OfChildren("age-at-start"));
        Assert.Equal([1, 2, 2, 4], Mother.OfChildren("birth-order"));
        Assert.Equal([0, 1, 1, 2], Mother.OfChildren("sons"));
        Assert.Equal([0, 0, 0, 1], Mother.OfChildren("daughters"));
        Assert.Equal([1, 2, 1, 2], Mother.OfChildren("sex"));
        Assert.Equal([null, 1, 1, 1], Mother.OfChildren("preceding-sex"));
        Assert.Equal([1, 0, 1, 1], Mother.OfChildren("alive"));
        Assert.Equal([null, 3, null, null], Mother.OfChildren("age-at-death"));
        Assert.Equal([0, 1, 1, 0], Mother.OfChildren("multiple"));
    }

    [Fact]
    public void An_interval_counts_the_children_of_the_delivery_that_opens_it()
    {
        Assert.Equal([0, 1, 2, 2], Mother.OfSpells("sons", fromUnion: true));
        Assert.Equal([0, 1, 2], Mother.OfSpells("daughters"));
        Assert.Equal([null, 30, 50], Mother.OfSpells("previous-interval"));
        Assert.Equal([31, 34, 38, null], Mother.OfSpells("age-at-end", fromUnion: true));
    }

    [Fact]
    public void A_child_of_unknown_sex_leaves_later_counts_unknown()
    {
        var survey = Woman.Survey(new Woman(90, 60, 30) { Roles = { [Role.Sex] = [1, RoleValue.Unknown, 1] } });

        Assert.Equal([0, 1, null], survey.OfChildren("sons"));
    }

    [Fact]
    public void An_expression_follows_the_spells_of_parity_progression_through_twins()
    {
        var scope = new Scope(Mother, UnitOfAnalysis.Spell, RecordShape.SpellsByChild);
        var spells = ParitySpells.Take(scope, new FromOrder(lowest: 0), reason: "").ToList();

        Assert.Equal([0, 131, 234, 334, 438], Expressions.ValuesOf(scope, spells, "100 * order + age-at-start"));
    }

    [Theory]
    [InlineData(71, false, 3, 1, 0)]
    [InlineData(70, false, 1, 3, 0)]
    [InlineData(71, true, 1, 1, 2)]
    [InlineData(20, true, 0, 4, 0)]
    public void Every_child_is_taken_or_counted(int months, bool latest, int taken, int earlier, int notLatest)
    {
        var scope = new Scope(Mother, UnitOfAnalysis.Birth);

        int children = new ChildSelection(months, latest).Take(scope).Count;

        Assert.Equal(
            (taken, earlier, notLatest),
            (children, scope.LeftOut["born-earlier"], scope.LeftOut["not-latest"])
        );
    }

    [Fact]
    public void A_variable_that_a_unit_lacks_is_refused_with_both_units()
    {
        Assert.Equal(
            "interval: this describes a birth, and the table counts women.",
            FirstLineOf(() => Mother.OfWomen("interval < 33"))
        );
        Assert.Equal(
            "sex: this describes a birth, and the table counts intervals.",
            FirstLineOf(() => Mother.OfSpells("sex"))
        );
        Assert.Equal(
            "age-at-end: this describes an interval, and the table counts births.",
            FirstLineOf(() => Mother.OfChildren("age-at-end"))
        );
    }

    private static string FirstLineOf(Func<object> refused) =>
        Assert.Throws<UsageException>(refused).Message.Split('\n')[0];
}
