using System.Collections.Concurrent;

namespace Birthspan.Files;

/// <summary>Every role and variable of a survey, read in parallel, with a value for each row of its table.</summary>
internal sealed class SurveyValues
{
    private readonly ConcurrentDictionary<(RoleReader Reader, string Role), short[]?> codes = [];
    private readonly Variable?[] variables;

    public SurveyValues(SurveyTables tables, Layout layout, ReadPlan plan, DateOptions options)
    {
        Women = new RoleReader(tables.Women, layout.Women, layout);
        Births = new RoleReader(tables.Births, layout.Births, layout);
        variables = new Variable?[plan.Variables.Count];

        // If several jobs fail, the first in this list gives the refusal.
        var dates = new DateRoles(Women, Births, options);
        Action[] jobs =
        [
            () => Linkage = Link(tables, layout.Shape),
            () => BirthDate = dates.Read(RoleNames.BirthDate)!,
            () => Interview = dates.Read(RoleNames.Interview)!,
            () => WomanBirth = dates.Read(RoleNames.WomanBirth)!,
            () => Union = dates.Read(RoleNames.UnionDate),
            () => Weight = Women.Weights(),
            () => Cluster = Women.Groups(RoleNames.Cluster),
            () => Stratum = Women.Groups(RoleNames.Stratum),
            () => Pool = ReadPool(),
            .. plan.Variables.Select(VariableJob),
            .. CodeJobs(Women, RoleNames.OfWomen, plan),
            .. CodeJobs(Births, RoleNames.OfBirths, plan),
        ];
        Threads.For(jobs.Length, job => jobs[job]());
        dates.WarnOfIdleOrder();
    }

    public RoleReader Women { get; }

    public RoleReader Births { get; }

    public Linkage Linkage { get; private set; } = null!;

    public int[] BirthDate { get; private set; } = [];

    public int[] Interview { get; private set; } = [];

    public int[] WomanBirth { get; private set; } = [];

    public int[]? Union { get; private set; }

    public double[]? Weight { get; private set; }

    public Variable? Cluster { get; private set; }

    public Variable? Stratum { get; private set; }

    /// <summary>Each row's survey, where the caller has chosen not to split the file by it.</summary>
    public Variable? Pool { get; private set; }

    public IEnumerable<Variable> Variables => variables.OfType<Variable>();

    /// <summary>A coded role's value in each row of the women's table; null if it has none.</summary>
    public short[]? OfWomen(string role) => codes.GetValueOrDefault((Women, role));

    public short[]? OfBirths(string role) => codes.GetValueOrDefault((Births, role));

    private Linkage Link(SurveyTables tables, Shape shape)
    {
        var ids = Women.Ids(isRequired: shape != Shape.Wide);
        var idsOfBirths = shape == Shape.TwoFiles ? Births.Ids(isRequired: true) : null;
        return new Linkage(tables, shape, ids, idsOfBirths);
    }

    private Variable? ReadPool()
    {
        bool isInFile = Women.Table.FirstFilled(Women.Roles.GetValueOrDefault(RoleNames.Pool)) is not null;
        return isInFile ? Women.Groups(RoleNames.Pool) : null;
    }

    private Action VariableJob(WantedVariable wanted, int place) =>
        () =>
        {
            var reader = wanted.IsInBirthsFile ? Births : Women;
            if (reader.Variable(wanted) is { } variable)
            {
                variables[place] = variable with { IsOfBirth = wanted.IsInBirthsFile };
            }
        };

    private IEnumerable<Action> CodeJobs(RoleReader reader, IEnumerable<string> roles, ReadPlan plan)
    {
        foreach (string role in roles.Where(role => RoleNames.IsCoded(role) && plan.Needs(role)))
        {
            yield return () => codes[(reader, role)] = reader.Codes(role);
        }
    }
}
