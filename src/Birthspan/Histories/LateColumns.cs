namespace Birthspan;

/// <summary>What a later reading of a survey adds to its histories, in the order of their women and births.</summary>
internal sealed record LateColumns
{
    public IReadOnlyList<Variable> Variables { get; init; } = [];

    public IReadOnlyDictionary<Role, short[]> Roles { get; init; } = new Dictionary<Role, short[]>();

    /// <summary>The women's ids, if they were read.</summary>
    public Func<int, string>? IdOf { get; init; }

    /// <summary>The column chosen for each role that this reading looked for.</summary>
    public IReadOnlyList<RoleChoice> Choices { get; init; } = [];

    /// <summary>What this reading noticed. Some of it may have been said already.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    /// <summary>Turns a code for each woman of the records into one for each woman that the histories kept.</summary>
    public static Variable OfKeptWomen(Variable variable, BirthHistories histories) =>
        variable with
        {
            Codes = Buckets.Take(variable.Codes, histories.RecordOfWoman),
        };

    /// <summary>A copy of the histories with these columns too. Their dates, and all that they had, stay.</summary>
    public BirthHistories AttachTo(BirthHistories histories)
    {
        var roles = histories.Roles.ToDictionary();
        foreach (var (role, values) in Roles)
        {
            roles.TryAdd(role, values);
        }

        var source = histories.Source;
        var copy = histories.Copy();
        copy.Roles = roles;
        copy.Variables = [.. histories.Variables, .. Variables];
        copy.IdOf = IdOf ?? histories.IdOf;
        copy.Source = source with
        {
            Columns = [.. source.Columns.Select(LatestChoice)],
            Notes = [.. source.Notes, .. Notes.Where(note => !source.Notes.Contains(note))],
        };
        return copy;
    }

    private RoleChoice LatestChoice(RoleChoice earlier) =>
        Choices.FirstOrDefault(choice => choice.Role == earlier.Role) ?? earlier;
}
