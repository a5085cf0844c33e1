namespace Birthspan;

/// <summary>Women and births as a file or the simulator gives them: in any order, and not yet checked.</summary>
/// <remarks>
/// Dates are Gregorian century-month codes, or <see cref="NoDate"/>. <see cref="HistoryBuilder"/> takes the arrays
/// over, and empties <see cref="Roles"/> as it goes, so that a large survey is not held twice.
/// </remarks>
internal sealed record SurveyRecords
{
    public const int NoDate = int.MinValue;

    /// <summary>In <see cref="Mother"/>: the child's mother is not among the women.</summary>
    public const int NoMother = -1;

    public required SurveySource Source { get; init; }

    public required int[] WomanBirth { get; init; }

    public required int[] Interview { get; init; }

    public int[]? Union { get; init; }

    /// <summary>Already scaled; NaN where missing; never negative.</summary>
    public double[]? Weight { get; init; }

    /// <summary>Clusters are nested in strata: the same code in two strata is two clusters.</summary>
    public Variable? Cluster { get; init; }

    public Variable? Stratum { get; init; }

    /// <summary>False for a woman who is listed but was not interviewed.</summary>
    public bool[]? Interviewed { get; init; }

    /// <summary>A woman's id, for examples and exports. Without it, her row number stands.</summary>
    public Func<int, string>? WomanId { get; init; }

    /// <summary>Where a woman is in her file, such as "row 14". Without it, she is known by her number.</summary>
    public Func<int, Phrase>? WomanPlace { get; init; }

    /// <summary>False to let the ids go once the checks have named their examples.</summary>
    public bool KeepsIds { get; init; } = true;

    /// <summary>
    /// Whether each array is held only here, and only once, so that its room may be used again when it has been read.
    /// </summary>
    public bool MayBeOverwritten { get; init; }

    /// <summary>
    /// For each birth, its mother's place among the women. Twins keep the order given here, so put the elder first.
    /// </summary>
    public required Motherhood Mother { get; init; }

    public required int[] BirthDate { get; init; }

    /// <summary>The rows of a file that gives intervals as lengths. Each stands in the place of a birth.</summary>
    public IntervalRecords? Intervals { get; init; }

    /// <summary>The most births that the file can hold for one woman, if it then keeps her latest.</summary>
    public int? Slots { get; init; }

    /// <summary>The optional roles that were found: a value for each woman or each birth.</summary>
    public Dictionary<Role, short[]> Roles { get; init; } = [];

    public IReadOnlyList<Variable> Variables { get; init; } = [];

    public int Women => Interview.Length;

    public string IdOf(int woman) => WomanId?.Invoke(woman) ?? Wording.Number(woman + 1);

    public Phrase PlaceOf(int woman) => WomanPlace?.Invoke(woman) ?? $"record {Wording.Count(woman + 1)}";
}
