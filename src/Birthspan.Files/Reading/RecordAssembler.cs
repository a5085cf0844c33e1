namespace Birthspan.Files;

/// <summary>Turns one survey's columns into its women and births.</summary>
internal sealed class RecordAssembler
{
    private readonly SurveyTables tables;
    private readonly Layout layout;
    private readonly Request request;
    private readonly RoleValues values;
    private readonly Linkage linkage;
    private readonly List<string> warnings;

    private RecordAssembler(SurveyTables tables, FoundSurvey survey, Request request, ReadOptions options)
    {
        (this.tables, layout, this.request) = (tables, survey.Layout, request);
        values = new(tables, layout, request, options);
        linkage = values.Linkage;
        warnings =
        [
            .. survey.Warnings,
            .. survey.Women.Reader.Warnings,
            .. request.Warnings,
            .. values.Women.Warnings,
            .. values.Births.Warnings,
        ];
    }

    public static SurveyRecords Assemble(
        SurveyTables tables,
        FoundSurvey survey,
        Request request,
        ReadOptions options,
        string name
    ) =>
        new RecordAssembler(tables, survey, request, options).Assemble(
            new(name, survey.Women.Reader.Format, survey.Layout.Name) { Bytes = survey.Bytes, Files = survey.Files },
            options.MonthOffset
        );

    private static void Shift(int[]? dates, int months)
    {
        foreach (ref int date in months == 0 ? [] : dates.AsSpan())
        {
            date += date == SurveyRecords.NoDate ? 0 : months;
        }
    }

    private SurveyRecords Assemble(SurveySource source, int? monthOffset)
    {
        var births = new BirthRows(
            tables.Births.Rows,
            IsBirth(),
            values.OfBirths(RoleNames.Children),
            values.OfBirths(RoleNames.Sequence),
            layout.IsLatestFirst && layout.Shape != Shape.Wide
        );
        int[] mother = births.Take(linkage.WomanOf),
            birthDate = births.Take(values.BirthDate);
        DateRoles.SettleCenturies(values.Interview, null);
        int[] interview = linkage.OfWomen(values.Interview, SurveyRecords.NoDate, RoleNames.Interview);
        int[] OfWomen(int[] dates, string role)
        {
            DateRoles.SettleCenturies(dates, row => interview[layout.Shape == Shape.Long ? linkage.WomanOf[row] : row]);
            return linkage.OfWomen(dates, SurveyRecords.NoDate, role);
        }

        int[] womanBirth = OfWomen(values.WomanBirth, RoleNames.WomanBirth);
        int[]? union = values.Union is null ? null : OfWomen(values.Union, RoleNames.UnionDate);
        DateRoles.SettleCenturies(birthDate, birth =>
            mother[birth] == SurveyRecords.NoMother ? SurveyRecords.NoDate : interview[mother[birth]]
        );
        int offset = monthOffset ?? CalendarOffset(interview);
        Array.ForEach([interview, womanBirth, union, birthDate], dates => Shift(dates, offset));
        MarkUndatedLastSlots(womanBirth);

        bool isEverMarried =
            values.OfWomen(RoleNames.EverMarried)?.Contains(RoleValue.Yes) == true
            || values.OfWomen(Role.AllWomen.Name())?.AsSpan().ContainsAnyInRange((short)101, short.MaxValue) == true;
        var records = new SurveyRecords
        {
            Source = source with
            {
                Warnings = warnings,
                Columns = [.. Choices()],
                HasOnlyMothers = layout.HasOnlyMothers,
                IsEverMarried = isEverMarried,
                OldestAge = layout.OldestAge,
            },
            Interview = interview,
            WomanBirth = womanBirth,
            Union = union,
            Weight = values.Weight is null ? null : linkage.OfWomen(values.Weight, double.NaN, RoleNames.Weight),
            Cluster = Design(values.Cluster),
            Stratum = Design(values.Stratum),
            Interviewed = values.OfWomen(RoleNames.Keep) is { } keep
                ? Array.ConvertAll(linkage.OfWomen(keep, RoleValue.Unknown, RoleNames.Keep), value =>
                    value == RoleValue.Yes
                )
                : null,
            WomanId = linkage.IdOf,
            KeepsIds = request.Detail.HasFlag(SurveyDetail.Ids),
            Mother = mother,
            BirthDate = birthDate,
            Slots =
                !layout.IsLatestFirst ? null
                : layout.Shape == Shape.Wide ? tables.Slots
                : layout.IsBuiltIn ? 20
                : null,
            Roles = OptionalRoles(births, isEverMarried),
            Variables = [.. values.Variables.Select(variable => Place(variable, births))],
        };
        Doubts.RefuseTooFewBirths(
            records,
            tables,
            layout,
            values.OfWomen(RoleNames.BirthsReported) is { } reported
                ? linkage.OfWomen(reported, RoleValue.Unknown)
                : null
        );
        KnownTraps.Judge(layout, records, layout.Is("dhs") && tables.Women.Header.Has("p3_01"), warnings);
        warnings.AddRange(Doubts.About(records, tables, layout, linkage));
        return records;
    }

    private Variable? Design(Variable? groups) =>
        groups is null ? null : groups with { Codes = linkage.OfWomen(groups.Codes, Variable.Missing, groups.Name) };

    /// <summary>A variable is the woman's, unless her rows differ on it. In a user's own list, one given only on first rows is hers too.</summary>
    private Variable Place(Variable variable, BirthRows births)
    {
        var variation = variable.IsOfBirth ? null : linkage.VariationOf(variable.Codes, values.Interview);
        if (variation is { IsOnFirstRowsOnly: true } && layout.IsUsersOwn)
        {
            warnings.Add(
                $"{variable.Name} is given only on each woman's first row, and is taken to hold for all her births."
            );
        }
        else if (variable.IsOfBirth || variation is not null)
        {
            if (variation is { IsRare: true } && layout.IsUsersOwn)
            {
                warnings.Add(
                    $"{variable.Name} differs between {variation.Place}, which are one woman's, so it is taken to describe each birth. If it is hers, make her rows agree."
                );
            }

            return variable with
            {
                Codes = births.Take(variable.Codes),
                IsOfBirth = true,
                VariesAt = variation?.Place,
            };
        }

        return variable with
        {
            Codes = linkage.OfWomen(variable.Codes, Variable.Missing),
        };
    }

    /// <summary>In the long shape a blank date marks a childless woman; beside her other births, a child's sex or (with no sexes) another row of hers, it is a birth with no date.</summary>
    private Func<int, bool>? IsBirth()
    {
        if (values.OfBirths(RoleNames.Keep) is { } keep)
        {
            return row => keep[row] == RoleValue.Yes;
        }

        if (layout.Shape != Shape.Long || layout.HasOnlyMothers)
        {
            return null;
        }

        // A column with one sex only may be the woman's own.
        short[]? sexes =
            request.SexShowsBirths
            && values.OfBirths(Role.Sex.Name()) is { } given
            && given.Contains((short)1)
            && given.Contains((short)2)
                ? given
                : null;
        var (isMother, hasRow) = (new bool[linkage.Women], new bool[linkage.Women]);
        for (int row = 0; row < linkage.WomanOf.Length; row++)
        {
            isMother[linkage.WomanOf[row]] |= sexes is null ? hasRow[linkage.WomanOf[row]] : sexes[row] > 0;
            hasRow[linkage.WomanOf[row]] = true;
        }

        foreach (var column in tables.Births.ColumnsOf(values.Births.SourceOf(RoleNames.BirthDate)!)!)
        {
            bool[] isFilled = column.Map(cell => !cell.IsMissing);
            for (int row = 0; row < isFilled.Length; row++)
            {
                isMother[linkage.WomanOf[row]] |= isFilled[row];
            }
        }

        return row => isMother[linkage.WomanOf[row]];
    }

    private int CalendarOffset(int[] interviews)
    {
        if (
            KnownTraps.Calendar(
                layout,
                tables.Code?.Code,
                values.Women.SourceOf(RoleNames.Interview)!.Columns[0],
                interviews
            )
            is not var (months, calendar)
        )
        {
            return layout.MonthOffset;
        }

        warnings.Add(
            $"The survey's dates are in the {calendar} calendar. They are moved by {months} months, which makes them Gregorian to within a month and changes no length."
        );
        return months;
    }

    /// <summary>A missing code in the last slot pads the row only if it is what the file pads with; otherwise it is a birth with no date.</summary>
    private void MarkUndatedLastSlots(int[] womanBirth)
    {
        if (tables.Women.Columns.GetValueOrDefault(TableLoader.LastSlot) is not { } last)
        {
            return;
        }

        List<Cell> pads =
        [
            Cell.Missing,
            .. layout.MissingDates,
            .. values.Births.SourceOf(RoleNames.BirthDate)!.Missing,
        ];
        int[] padOf = last.Map(raw =>
            NumberStyle.Whole.Read(raw) is var cell && cell.IsMissing
                ? 0
                : pads.FindIndex(pad => Coding.Holds([pad], cell))
        );
        int usual = Enumerable.Range(0, pads.Count).MaxBy(pad => padOf.AsSpan().Count(pad));
        for (int woman = 0; woman < padOf.Length; woman++)
        {
            // Any missing date leaves her out under the same reason.
            womanBirth[woman] = padOf[woman] > 0 && padOf[woman] != usual ? SurveyRecords.NoDate : womanBirth[woman];
        }
    }

    private Dictionary<Role, short[]> OptionalRoles(BirthRows births, bool isEverMarried)
    {
        var roles = new Dictionary<Role, short[]>();
        foreach (var (name, role) in RoleNames.Optional)
        {
            bool isWanted =
                request.Detail.HasFlag(role.Detail())
                && (isEverMarried || role.Detail() != SurveyDetail.AllWomenFactors);
            if (isWanted && (role.IsOfBirth() ? values.OfBirths(name) : values.OfWomen(name)) is { } codes)
            {
                roles[role] = role.IsOfBirth() ? births.Take(role, codes) : linkage.OfWomen(codes, RoleValue.Unknown);
            }
        }

        if (values.OfBirths(RoleNames.Children) is { } children)
        {
            roles.TryAdd(
                Role.Multiple,
                Array.ConvertAll(births.Take(children), count => count > 1 ? RoleValue.Yes : RoleValue.No)
            );
        }

        if (
            roles.TryGetValue(Role.FirstUse, out short[]? firstUse)
            && values.OfWomen(RoleNames.NeverUsed) is { } neverUsed
        )
        {
            roles[Role.FirstUse] =
            [
                .. firstUse.Zip(linkage.OfWomen(neverUsed, RoleValue.Unknown), (count, never) =>
                    never == RoleValue.Yes ? RoleValue.Never : count
                ),
            ];
        }

        return roles;
    }

    private IEnumerable<RoleChoice> Choices()
    {
        RoleChoice Choice(RoleReader reader, string role) =>
            reader.ChoiceOf(role)
            ?? (
                reader.Roles.GetValueOrDefault(role)?.FirstOrDefault(reader.Table.Header.Has) is { } source
                    ? new(
                        role,
                        source.ToString(),
                        role == RoleNames.Survey
                            ? "tells pooled surveys apart"
                            : "not read, since it is not needed here"
                    )
                    : new(role, null, "the file has no column for it")
            );

        // The roles that only a few layouts have are listed where they are in use.
        bool IsListed(RoleReader reader, string role) =>
            reader.Roles.ContainsKey(role)
            || role
                is not (
                    RoleNames.Keep
                    or RoleNames.Survey
                    or RoleNames.EverMarried
                    or RoleNames.NeverUsed
                    or RoleNames.BirthsReported
                    or RoleNames.Children
                    or RoleNames.Sequence
                );

        var ofWomen = RoleNames
            .OfWomen.Where(role => IsListed(values.Women, role))
            .Select(role => Choice(values.Women, role))
            .ToList();
        var ofBirths = RoleNames
            .OfBirths.Where(role =>
                role == RoleNames.WomanId ? layout.Shape == Shape.TwoFiles : IsListed(values.Births, role)
            )
            .Select(role =>
                Choice(values.Births, role) with
                {
                    Role = role is RoleNames.WomanId or RoleNames.Keep ? $"births.{role}" : role,
                }
            )
            .ToList();
        var background = Variable.Background.Select(name =>
            values.Women.ChoiceOf(name)
            ?? values.Births.ChoiceOf(name)
            ?? new(
                name,
                null,
                request.Detail.HasFlag(SurveyDetail.Background)
                    ? "the file has no column for it"
                    : "not read, since it is not needed here"
            )
        );
        return [.. ofWomen[..3], ofBirths[0], .. ofWomen[3..], .. ofBirths[1..], .. background];
    }
}
