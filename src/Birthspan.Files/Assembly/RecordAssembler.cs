namespace Birthspan.Files;

/// <summary>Turns one survey's columns into its women and births.</summary>
internal sealed class RecordAssembler
{
    /// <summary>A DHS births file lists a woman's latest births, up to this many.</summary>
    private const int DhsSlots = 20;

    /// <summary>The all-women factor, times 100, of a woman who stands for herself alone.</summary>
    private const short FactorOfOne = 100;

    private readonly SurveyTables tables;
    private readonly Layout layout;
    private readonly ReadPlan plan;
    private readonly DateOptions options;
    private readonly SurveyValues values;
    private readonly Linkage linkage;
    private readonly BirthRows births;
    private readonly List<Message> notes = [];

    private RecordAssembler(SurveyTables tables, Layout layout, ReadPlan plan, DateOptions options)
    {
        this.tables = tables;
        this.layout = layout;
        this.plan = plan;
        this.options = options;
        values = new SurveyValues(tables, layout, plan, options);
        linkage = values.Linkage;
        births = new BirthRows(values, layout, plan);
    }

    /// <summary>The records, if they pass the checks of a whole file.</summary>
    /// <remarks>The source has the survey's name and format, and what has been noticed so far.</remarks>
    public static SurveyRecords Assemble(
        SurveyTables tables,
        Layout layout,
        ReadPlan plan,
        DateOptions options,
        SurveySource source
    ) =>
        layout.HasIntervals
            ? new IntervalAssembler(tables, layout, plan, options).Assemble(source)
            : new RecordAssembler(tables, layout, plan, options).Assemble(source);

    private SurveyRecords Assemble(SurveySource source)
    {
        notes.AddRange([
            .. source.Notes,
            .. plan.Notes,
            .. tables.Notes,
            .. values.Women.Notes,
            .. values.Births.Notes,
        ]);
        notes.AddRange(births.Notes);

        var mother = births.Take(linkage.Mother);
        bool isMovedByColumn = MoveLocalColumns();
        var dates = new RecordDates(values, layout, births, mother);
        var placed = options.Imputes ? RoughHistories.Place(dates, options, mother, Twins(), linkage.IdOf) : null;
        notes.AddRange(placed?.Notes() ?? []);
        notes.AddRange(new UnusedDates(values, layout, dates, mother).Notes(plan.Suspects));
        dates.Shift(isMovedByColumn ? 0 : options.MonthOffset ?? CalendarOffset(dates.Interview));
        dates.MarkUndatedLastSlots();

        var records = Records(source with { HasPlacedDates = placed is not null }, dates, mother);
        placed?.Flag(records.Roles);
        var doubts = new Doubts(records, tables, layout, linkage);
        doubts.RefuseTooFewBirths(reported: OfEachWoman(RoleNames.BirthsReported));

        // The records' source shares this list, and so gains what the records themselves show.
        notes.AddRange(FamilyChecks.Judge(layout, records, tables.Women.Header));
        notes.AddRange(doubts.Notes());
        return records;
    }

    private SurveyRecords Records(SurveySource source, RecordDates dates, Motherhood mother)
    {
        bool isEverMarried = IsEverMarriedSample();
        return new SurveyRecords
        {
            Source = source with
            {
                Notes = notes,
                Columns = RoleChoices.Of(values.Women, values.Births, plan),
                HasOnlyMothers = layout.HasOnlyMothers && !births.ShowChildlessWomen,
                IsEverMarried = isEverMarried,
                OldestAge = layout.OldestAge,
            },
            Interview = dates.Interview,
            WomanBirth = dates.WomanBirth,
            Union = dates.Union,
            Weight = values.Weight is null ? null : linkage.OfWomen(values.Weight, double.NaN, RoleNames.Weight),
            Cluster = DesignOfWomen(values.Cluster),
            Stratum = WithinSurveys(DesignOfWomen(values.Stratum)),
            Interviewed = Interviewed(),
            WomanId = linkage.IdOf,
            WomanPlace = linkage.RowOf,
            KeepsIds = plan.Detail.HasFlag(SurveyDetail.Ids),
            MayBeOverwritten = true,
            Mother = mother,
            BirthDate = dates.BirthDate,
            Slots = RoomForLatestBirths(),
            Roles = OptionalRoles(isEverMarried),
            Variables = PlacedVariables(),
        };
    }

    private short[]? OfEachWoman(string role) =>
        values.OfWomen(role) is { } codes ? linkage.OfWomen(codes, RoleValue.Unknown) : null;

    private bool IsEverMarriedSample()
    {
        ReadOnlySpan<short> flags = values.OfWomen(RoleNames.EverMarried);
        ReadOnlySpan<short> factors = values.OfWomen(Role.AllWomen.Name());
        return flags.Contains(RoleValue.Yes) || factors.ContainsAnyInRange<short>(FactorOfOne + 1, short.MaxValue);
    }

    private Variable? DesignOfWomen(Variable? groups) =>
        groups is null ? null : groups with { Codes = linkage.OfWomen(groups.Codes, Variable.Missing, groups.Name) };

    /// <summary>Pooled surveys that are read as one each number their own strata and clusters from 1.</summary>
    private Variable? WithinSurveys(Variable? strata)
    {
        if (values.Pool is not { Levels.Count: > 1 } pool)
        {
            return strata;
        }

        notes.Add(
            new Message(
                "design-within-surveys",
                $"The file pools {pool.Levels.Count} surveys, which are read as one. "
                    + $"Each keeps its own strata and clusters, "
                    + $"and counts in proportion to the sum of its weights."
            )
        );

        // Women whose survey is blank make one more.
        int[] codes = linkage.OfWomen(pool.Codes, Variable.Missing);
        codes.AsSpan().Replace(Variable.Missing, pool.Levels.Count);
        var surveys = new Variable(RoleNames.Stratum, [.. pool.Levels, Level.Of("")], codes);
        return strata is null ? surveys : Levels.Cross(surveys, strata);
    }

    private bool[]? Interviewed()
    {
        if (values.OfWomen(RoleNames.Keep) is not { } keep)
        {
            return null;
        }

        short[] ofWomen = linkage.OfWomen(keep, RoleValue.Unknown, RoleNames.Keep);
        return Array.ConvertAll(ofWomen, value => value == RoleValue.Yes);
    }

    /// <summary>How many births the file can hold for one woman, if it then keeps her latest.</summary>
    private int? RoomForLatestBirths() =>
        layout switch
        {
            { IsLatestFirst: false } => null,
            { Shape: Shape.Wide } => tables.Slots,
            { IsBuiltIn: true } => DhsSlots,
            _ => null,
        };

    /// <summary>Whether any of the dates were in an IPUMS column of a local calendar.</summary>
    private bool MoveLocalColumns()
    {
        if (!layout.Is("ipums"))
        {
            return false;
        }

        var calendars = new ColumnCalendars(values, options.MonthOffset);
        calendars.MakeGregorian();
        notes.AddRange(calendars.Notes);
        return calendars.HasMovedDates;
    }

    private int CalendarOffset(int[] interviews)
    {
        string surveyCode = layout.Is("dhs") ? tables.Code?.Code ?? "" : "";
        if (LocalCalendar.OfSurvey(surveyCode, interviews) is not { } calendar)
        {
            return layout.MonthOffset;
        }

        notes.Add(calendar.Note());
        return calendar.Months;
    }

    private Dictionary<Role, short[]> OptionalRoles(bool isEverMarried)
    {
        var roles = new Dictionary<Role, short[]>();
        foreach (var role in RoleTable.All)
        {
            bool applies = isEverMarried || role.Detail != SurveyDetail.AllWomenFactors;
            if (applies && plan.Detail.HasFlag(role.Detail) && ValuesOf(role) is { } own)
            {
                roles[role.Role] = own;
            }
        }

        if (!roles.ContainsKey(Role.Multiple) && TwinsInOneRow() is { } twins)
        {
            roles[Role.Multiple] = twins;
        }

        if (roles.TryGetValue(Role.FirstUse, out short[]? firstUse) && OfEachWoman(RoleNames.NeverUsed) is { } never)
        {
            roles[Role.FirstUse] = [.. firstUse.Zip(never, UnlessNeverUsed)];
        }

        return roles;
    }

    private short[]? Twins() => ValuesOf(RoleTable.Of(Role.Multiple)) ?? TwinsInOneRow();

    /// <summary>Where twins share a row, its count of children shows them.</summary>
    private short[]? TwinsInOneRow() =>
        values.OfBirths(RoleNames.Children) is { } children
            ? Array.ConvertAll(births.Take(children), IsMultiple)
            : null;

    private static short IsMultiple(short children) => children > 1 ? RoleValue.Yes : RoleValue.No;

    private static short UnlessNeverUsed(short childrenAtFirstUse, short neverUsed) =>
        neverUsed == RoleValue.Yes ? RoleValue.Never : childrenAtFirstUse;

    private short[]? ValuesOf(RoleDescription role)
    {
        if (role.Unit == UnitOfAnalysis.Woman)
        {
            return OfEachWoman(role.Name);
        }

        return values.OfBirths(role.Name) is { } codes ? births.Take(role.Role, codes) : null;
    }

    private List<Variable> PlacedVariables()
    {
        var placed = new List<Variable>();
        foreach (var variable in values.Variables)
        {
            placed.Add(variable.IsOfBirth ? OfBirths(variable) : Place(variable));
        }

        return placed;
    }

    /// <summary>A variable of the women's table is the woman's, unless her rows differ on it.</summary>
    /// <remarks>In a user's own list, one that is given only on first rows is hers too.</remarks>
    private Variable Place(Variable variable)
    {
        if (linkage.VariationOf(variable.Codes, values.Interview) is not { } variation)
        {
            return OfWomen(variable);
        }

        if (layout.IsUsersOwn && variation.IsOnFirstRowsOnly)
        {
            notes.Add(Variation.FirstRowsNote(variable.Name));
            return OfWomen(variable);
        }

        if (layout.IsUsersOwn && variation.IsRare)
        {
            notes.Add(variation.RareNote(variable.Name));
        }

        return OfBirths(variable) with
        {
            VariesAt = variation.Place.ToString(),
        };
    }

    private Variable OfWomen(Variable variable) =>
        variable with
        {
            Codes = linkage.OfWomen(variable.Codes, Variable.Missing),
        };

    private Variable OfBirths(Variable variable) =>
        variable with
        {
            Codes = births.Take(variable.Codes),
            IsOfBirth = true,
        };
}
