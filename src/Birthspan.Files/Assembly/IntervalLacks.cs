namespace Birthspan.Files;

/// <summary>Says which kinds of date a table of intervals does not give, and how the user could give them.</summary>
/// <param name="table">Its rows.</param>
/// <param name="start">Each row's start, as it was read.</param>
/// <param name="womanBirth">Each woman's birth, as it was read.</param>
/// <param name="interview">The end of her observation, as it was read.</param>
/// <param name="imputes">Whether dates that have only a year will be given months.</param>
internal sealed class IntervalLacks(IntervalTable table, int[] start, int[] womanBirth, int[] interview, bool imputes)
{
    private const int NoDate = SurveyRecords.NoDate;

    /// <summary>This share of the women may end on a birth, as when a mother dies, in a file of whole lives.</summary>
    private const double MostEndingInBirth = 0.05;

    public bool HasStartsByYear { get; } = RoughDates.AnyIn(start);

    public bool HasInterviewsByYear { get; } = RoughDates.AnyIn(interview);

    /// <summary>Whether her own birth is known only from a year, or from ages in completed years.</summary>
    public bool HasBirthsByYear { get; } =
        RoughDates.AnyIn(womanBirth) || (table.HasWholeAges && womanBirth.Contains(NoDate));

    private IEnumerable<int> Rows => table.RowsOf.SelectMany(rows => rows);

    private IEnumerable<int> Women => Enumerable.Range(0, interview.Length).Where(at => table.RowsOf[at].Length > 0);

    /// <summary>The lack of whole histories, if the rows of some women are broken.</summary>
    public static Lack? OfHistories(int broken)
    {
        if (broken == 0)
        {
            return null;
        }

        return new Lack(
            $"every interval of each woman, and the rows of {Wording.Count(broken, "woman", "women")} "
                + $"do not run unbroken from order 0 or 1 to the end of her observation",
            $"Use a file with all their intervals. Life tables, hazards, and closed and open means can use this one."
        );
    }

    /// <summary>All but the lack of whole histories, which shows only once the dates are placed.</summary>
    public Lacks InColumns()
    {
        int undated = Rows.Count(row => start[row] == NoDate);
        var years = undated > 0 ? Absent($"start", IntervalRoles.Start, undated, Rows.Count()) : null;
        var months = years ?? (HasStartsByYear && !imputes ? ByYear(IntervalRoles.Start) : null);

        // An analysis may set any start against her own dates, so those are withheld unless starts have months.
        var births = LackOfBirths(months);
        return new Lacks
        {
            StartYears = years,
            StartMonths = months,
            AgesAtStart = table.Columns.Age is null ? births : null,
            WomanBirths = births,
            Interviews = months ?? LackOfInterviews(),
            Histories = null,
        };
    }

    private static Lack ByYear(string role) =>
        new(
            $"{role} to the month, and the file gives only years",
            $"To have months imputed, add {Mention.Option("impute", "mid-year")} "
                + $"or {Mention.Option("impute", "random")}."
        );

    private static Lack Absent(Phrase roles, string role, int without, int all)
    {
        if (without < all)
        {
            return new Lack(
                $"{roles}, which is unknown in {Wording.Count(without)} of {Wording.Count(all)} cases",
                $"Fill those in, or delete those women's rows."
            );
        }

        return new Lack(
            $"{roles}, and no column has that role",
            $"If the file holds it, name the column with {Mention.Option("map", $"{role}=COLUMN")}."
        );
    }

    private Lack? LackOfBirths(Lack? ofStarts)
    {
        int[] undated = [.. Women.Where(woman => womanBirth[woman] == NoDate)];
        int ageless = undated.Count(woman => table.RowsWithAges(woman).Count == 0);
        if (ageless > 0)
        {
            return Absent($"age_at_start or woman_birth", IntervalRoles.AgeAtStart, ageless, Women.Count());
        }

        if (ofStarts is not null)
        {
            return ofStarts;
        }

        return HasBirthsByYear && !imputes ? ByYear("her age") : null;
    }

    private Lack? LackOfInterviews()
    {
        int[] undated = [.. Women.Where(woman => interview[woman] == NoDate)];
        int endless = undated.Count(woman => table.IsClosed(table.RowsOf[woman][^1]));
        if (endless > MostEndingInBirth * Women.Count())
        {
            int all = undated.Length == Women.Count() ? endless : Women.Count();
            return Absent($"interview, the end of her observation", RoleNames.Interview, endless, all);
        }

        return HasInterviewsByYear && !imputes ? ByYear(RoleNames.Interview) : null;
    }
}
