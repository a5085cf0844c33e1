namespace Birthspan.Files;

/// <summary>Every role and variable of a survey, read in parallel, with a value for each row of its table.</summary>
internal sealed class RoleValues
{
    private readonly Dictionary<(RoleReader, string), short[]> codes = [];

    public RoleValues(SurveyTables tables, Layout layout, Request request, ReadOptions options)
    {
        Women = new(tables.Women, layout.Women, layout);
        Births = new(tables.Births, layout.Births, layout);
        var dates = new DateRoles(Women, Births, layout, options);
        var variables = new Variable?[request.Variables.Count];
        List<Action> jobs =
        [
            () =>
                Linkage = new(
                    tables,
                    layout.Shape,
                    Women.Ids(layout.Shape != Shape.Wide),
                    layout.Shape == Shape.TwoFiles ? Births.Ids(isRequired: true) : null
                ),
            () => BirthDate = dates.Read(RoleNames.BirthDate)!,
            () => Interview = dates.Read(RoleNames.Interview)!,
            () => WomanBirth = dates.Read(RoleNames.WomanBirth)!,
            () => Union = dates.Read(RoleNames.UnionDate),
            () => Weight = Women.Weights(),
            () => Cluster = Women.Groups(RoleNames.Cluster),
            () => Stratum = Women.Groups(RoleNames.Stratum),
            .. request.Variables.Select(
                (wanted, at) =>
                    (Action)(() => variables[at] = (wanted.IsInBirthsFile ? Births : Women).Variable(wanted))
            ),
        ];
        foreach (var (reader, roles) in new[] { (Women, RoleNames.OfWomen), (Births, RoleNames.OfBirths) })
        {
            jobs.AddRange(
                roles
                    .Where(role =>
                        !RoleNames.IsDate(role)
                        && !RoleNames.IsGrouping(role)
                        && role != RoleNames.Weight
                        && request.Needs(role)
                    )
                    .Select(role => (Action)(() => ReadCodes(reader, role)))
            );
        }

        Threads.For(jobs.Count, job => jobs[job]());
        Variables =
        [
            .. request
                .Variables.Zip(variables)
                .Where(read => read.Second is not null)
                .Select(read => read.Second! with { IsOfBirth = read.First.IsInBirthsFile }),
        ];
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

    public IReadOnlyList<Variable> Variables { get; }

    public short[]? OfWomen(string role) => codes.GetValueOrDefault((Women, role));

    public short[]? OfBirths(string role) => codes.GetValueOrDefault((Births, role));

    private void ReadCodes(RoleReader reader, string role)
    {
        if (reader.Codes(role) is { } values)
        {
            lock (codes)
            {
                codes[(reader, role)] = values;
            }
        }
    }
}
