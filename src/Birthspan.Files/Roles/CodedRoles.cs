namespace Birthspan.Files;

/// <summary>Reads the roles whose values are small whole numbers: yes or no, a count, or months.</summary>
internal static class CodedRoles
{
    /// <summary>A role's value in each row. Much else in its column drops it, unless it decides what counts.</summary>
    public static short[]? Codes(this RoleReader reader, string role) => reader.Choose(role, (source, columns) =>
        {
            var column = AllWomenColumns.InHundredths(reader.Table, role, source, columns[0]);
            return Read(reader, role, WithKnownBlanks(reader, source), column);
        });

    /// <summary>A slot for which the file has no column is blank too, and such a blank stands for nothing.</summary>
    private static Source WithKnownBlanks(RoleReader reader, Source source)
    {
        if (source is not { Blank: not null, HasSlots: true })
        {
            return source;
        }

        var header = reader.Table.Header;
        int SlotsOf(Source? slotted) =>
            slotted is null ? 0 : header.FindSlots(slotted.Columns[0], first: 0).Count(at => at != Header.Absent);

        var dates = reader.Layout.Births[RoleNames.BirthDate].FirstOrDefault(header.Has);
        return SlotsOf(source) < SlotsOf(dates) ? source with { Blank = null } : source;
    }

    private static Attempt<short[]> Read(RoleReader reader, string role, Source source, Column column)
    {
        var style = NumberStyle.Of(column, reader.Table.HasDecimalCommas);
        short? ValueOf(Cell cell)
        {
            short? value = ValueOfLabel(role, source, column, cell) ?? Coding.ValueOf(role, source, style.Read(cell));
            return value is null && Nothing.IsDash(cell) ? RoleValue.Unknown : value;
        }

        Cell? strange = null;
        var known = new HashSet<short>();
        short[] values = column.MapToShorts(cell =>
        {
            short? value = ValueOf(cell);
            if (value is null)
            {
                strange ??= cell;
            }
            else if (value != RoleValue.Unknown)
            {
                known.Add(value.Value);
            }

            return value ?? RoleValue.Unknown;
        });
        if (strange is { } example)
        {
            // With one of its two values absent, a column of 1 and 2 is coded otherwise, however few its 2s are.
            var odd = new OddCells(reader, column, cell => ValueOf(cell) is null);
            if (!odd.AreFew || known.Count < 2 || DecidesWhatCounts(role))
            {
                return Drop(reader, role, column, example);
            }

            odd.Warn(role, outcome: $"Such a cell is taken as unknown.");
        }

        return new Attempt<short[]>(values, Fault: known.Count > 0 ? null : RoleReader.IsEmpty);
    }

    private static bool DecidesWhatCounts(string role) => role is RoleNames.Keep or RoleNames.Children;

    /// <summary>Where the layout gives no codes, a label such as 1 "female" knows better than our convention.</summary>
    private static short? ValueOfLabel(string role, Source source, Column column, Cell cell)
    {
        if (source is not { Yes: null, Codes: [], Missing: [] })
        {
            return null;
        }

        string? label = column.Labels?.GetValueOrDefault(cell);
        bool isWord = label is [var first, ..] && char.IsLetter(first);
        return isWord ? Coding.ValueOf(role, source, Cell.Of(label)) : null;
    }

    private static Attempt<short[]> Drop(RoleReader reader, string role, Column column, Cell example)
    {
        var table = reader.Table;
        var place = table.Place(column, example);
        Phrase cause = $"{example.Quoted()} is not a value of {role}";
        Phrase remedy = $"Correct it, or say what it means with codes, yes or missing in a layout file.";
        if (DecidesWhatCounts(role))
        {
            throw new SurveyDataException(id: "strange-role-value", table.File, place, cause, remedy);
        }

        var value = Phrase.OfRecord($" {example.Quoted()}");
        reader.Warn(
            role,
            id: "strange-role-value",
            $"The role {role} is not used: in {place}, the cell{value} is not a value of {role}. {remedy}"
        );
        Phrase fault = $"holds something else, in {table.RowOf(column, example)}";
        return new Attempt<short[]>(Values: null, fault.ToString());
    }
}
