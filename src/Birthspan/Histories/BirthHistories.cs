using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>The checked birth histories of one survey. It never changes, and can be shared between threads.</summary>
/// <remarks>
/// Women are numbered in order of stratum and cluster, deliveries by woman and date, and births by delivery.
/// </remarks>
public sealed class BirthHistories
{
    private readonly int[] firstDelivery = [0];
    private CenturyMonth[] deliveryDate = [];

    internal BirthHistories() => Facts = new DeliveryFacts(this);

    /// <summary>Where the histories came from.</summary>
    public SurveySource Source { get; internal set; } = null!;

    /// <summary>The women kept.</summary>
    public int Women => Cluster.Length;

    /// <summary>Their children; twins count twice.</summary>
    public int Births => FirstBirth[^1];

    /// <summary>Their deliveries; twins count once.</summary>
    public int Deliveries => FirstBirth.Length - 1;

    /// <summary>The records of the file that are not in the histories.</summary>
    public Ledger LeftOut { get; internal init; } = new();

    internal SampleDesign Design { get; init; } = null!;

    internal IReadOnlyList<CheckResult> Checks { get; init; } = [];

    /// <summary>
    /// The intervals, if the file gave their lengths. Then any dates that it lacks are refused to whoever asks for
    /// them.
    /// </summary>
    internal GivenIntervals? Given { get; init; }

    internal CenturyMonth[] WomanBirth
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Given is { Lacks.WomanBirths: { } lack } ? throw Given.Refusal(lack) : field;
        set;
    } = [];

    internal CenturyMonth[] Interview
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Given is { Lacks.Interviews: { } lack } ? throw Given.Refusal(lack) : field;
        init;
    } = [];

    /// <summary>Null if the survey has no such role; read it through <see cref="UnionOf"/>.</summary>
    internal CenturyMonth[]? Union { get; set; }

    /// <summary>Null if the survey has no weights.</summary>
    internal double[]? Weight { get; init; }

    /// <summary>Each woman's cluster in <see cref="Design"/>; it never falls from one woman to the next.</summary>
    internal int[] Cluster { get; init; } = [];

    /// <summary>A woman's deliveries run from her entry to the next woman's.</summary>
    internal int[] FirstDelivery
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Given is { Lacks.Histories: { } lack } ? throw Given.Refusal(lack) : firstDelivery;
        init => firstDelivery = value;
    }

    /// <summary>Each woman's early births for which the file had no room. Each counts as an earlier delivery.</summary>
    internal byte[] LostBirths { get; init; } = [];

    internal CenturyMonth[] DeliveryDate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Given is { Lacks.Histories: { } lack } ? throw Given.Refusal(lack) : deliveryDate;
        set => (deliveryDate, Facts) = (value, new DeliveryFacts(this));
    }

    /// <summary>Copies of a survey with more columns share this; one with moved dates does not.</summary>
    internal object IdentityOfDates => deliveryDate;

    /// <summary>When the interviews took place. Nearly every table asks, so it is worked out once.</summary>
    internal Fieldwork Fieldwork => field ??= new Fieldwork(this);

    internal ClusterMembers Members => field ??= new ClusterMembers(this);

    /// <summary>It is shared with the copies that have the same dates.</summary>
    internal DeliveryFacts Facts { get; private set; }

    /// <summary>Whether every woman's deliveries have dates, and so does the end of her observation.</summary>
    internal bool AreDated => Given?.Lacks.Histories is null;

    /// <summary>A delivery's births run from its entry to the next delivery's.</summary>
    internal int[] FirstBirth { get; init; } = [0];

    internal IReadOnlyDictionary<Role, short[]> Roles { get; set; } = new Dictionary<Role, short[]>();

    internal IReadOnlyList<Variable> Variables { get; set; } = [];

    internal Func<int, string> IdOf { get; set; } = null!;

    /// <summary>Each woman's place among the records from which the histories were built.</summary>
    internal int[] RecordOfWoman { get; init; } = [];

    /// <summary>Her age at the interview.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int AgeInMonths(int woman) => Interview[woman] - WomanBirth[woman];

    /// <summary>The number of a delivery's only child, or of the last born of its twins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int LastBirthOf(int delivery) => FirstBirth[delivery + 1] - 1;

    /// <summary>How many children a delivery brought.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int ChildrenIn(int delivery) => FirstBirth[delivery + 1] - FirstBirth[delivery];

    /// <summary>The values that a delivery's children have in a column of births.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<short> OfChildrenIn(int delivery, short[] values) =>
        values.AsSpan(FirstBirth[delivery], ChildrenIn(delivery));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<CenturyMonth> DeliveriesOf(int woman) =>
        DeliveryDate.AsSpan(FirstDelivery[woman], FirstDelivery[woman + 1] - FirstDelivery[woman]);

    /// <summary>Her children ever born.</summary>
    internal int ChildrenOf(int woman) =>
        LostBirths[woman] + FirstBirth[firstDelivery[woman + 1]] - FirstBirth[firstDelivery[woman]];

    /// <summary>The date of her first union; null if she had none, or it is unknown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal CenturyMonth? UnionOf(int woman) =>
        Union is { } dates && dates[woman].Code != SurveyRecords.NoDate ? dates[woman] : null;

    /// <summary>Whether she has a date of first union.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool HasUnion(int woman) => Union is { } dates && dates[woman].Code != SurveyRecords.NoDate;

    /// <summary>The first and the last month in which any woman could be observed.</summary>
    internal (CenturyMonth First, CenturyMonth Last) MonthsCovered() =>
        Given?.MonthsCovered() ?? (WomanBirth.Earliest(), Fieldwork.Last);

    /// <summary>A role's value for each woman or each birth; null if the survey lacks it.</summary>
    internal short[]? Optional(Role role) => Roles.GetValueOrDefault(role);

    /// <summary>A role without which <paramref name="purpose"/> cannot be had.</summary>
    internal short[] Require(Role role, Phrase purpose) => Optional(role) ?? throw Lacks(role.Name(), purpose);

    internal void RequireUnions(Phrase purpose)
    {
        Given?.Require(Given.LackOfUnions, purpose);
        if (Union is null)
        {
            throw Lacks("union_date", purpose);
        }
    }

    internal void RequireChildlessWomen(Phrase purpose)
    {
        Given?.Require(GivenIntervals.LackOfSingleWomen, purpose);
        if (Source.HasOnlyMothers)
        {
            throw new SurveyDataException(
                id: "no-childless-women",
                Source.Name,
                place: null,
                cause: $"{purpose} needs childless women, and a births file has none",
                remedy: $"Use the women's file (in DHS, the IR file)."
            );
        }
    }

    /// <summary>The refusal for a role that no column has, with the reader's reason if it gave one.</summary>
    internal SurveyDataException Lacks(string role, Phrase purpose)
    {
        if (Given is not null)
        {
            return GivenIntervals.LackOfRole(role).Refusal(Source.Name, purpose);
        }

        Phrase cause = $"{purpose} needs {role}, and no column has that role";
        if (Source.Columns.FirstOrDefault(choice => choice.Role == role && choice.Column is null) is { } unfilled)
        {
            cause = $"{cause} ({unfilled.Reason})";
        }

        return new SurveyDataException(
            id: "role-lacking",
            Source.Name,
            place: null,
            cause,
            remedy: $"If the file holds it, name the column with {Mention.Option("map", $"{role}=COLUMN")}."
        );
    }

    /// <summary>A copy that shares every array, for a caller who will replace the dates or add columns.</summary>
    internal BirthHistories Copy() => (BirthHistories)MemberwiseClone();
}
