namespace Birthspan.Tests;

/// <summary>The tables of roles, checks and derived variables.</summary>
public class VariableTableTests
{
    [Fact]
    public void Every_role_and_every_check_has_one_row()
    {
        Assert.Equal(Enum.GetValues<Role>(), RoleTable.All.Select(row => row.Role).Order());
        Assert.Equal(Enum.GetValues<Check>(), CheckDescription.All.Select(row => row.Check).Order());
    }

    [Fact]
    public void A_roles_name_is_its_own_in_snake_case() =>
        Assert.All(RoleTable.All, row => Assert.Equal(Wording.Name(row.Role, separator: '_'), row.Name));

    [Fact]
    public void A_table_of_women_admits_just_the_derived_variables_that_women_have()
    {
        var woman = new Woman(30)
        {
            Roles =
            {
                [Role.Sex] = [1],
                [Role.Alive] = [0],
                [Role.AgeAtDeath] = [3],
                [Role.BirthFlag] = [0],
                [Role.FirstUse] = [0],
            },
        };
        var scope = new Scope(Woman.Survey(woman), UnitOfAnalysis.Woman);

        Assert.All(DerivedVariables.All, variable =>
        {
            var refusal = Record.Exception(() => scope.GroupingOf(variable.Name));
            Assert.Equal(variable.Units.HasFlag(UnitOfAnalysis.Woman), refusal is null);
            Assert.True(refusal is null or UsageException);
        });
    }
}
