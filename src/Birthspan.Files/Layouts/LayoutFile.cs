namespace Birthspan.Files;

/// <summary>Reads a layout from TOML. The built-in layouts are such files too.</summary>
internal static class LayoutFile
{
    public const int LargestOffset = 12 * 3000;

    private static readonly string[] Keys =
    [
        "version",
        "name",
        "shape",
        "recognise",
        "dates",
        "month_offset",
        "missing",
        "latest_first",
        "only_mothers",
        "oldest_age",
        "women",
        "births",
        "variables",
    ];

    private static readonly string[] SourceKeys =
    [
        "column",
        "columns",
        "year",
        "month",
        "missing",
        "scale",
        "codes",
        "yes",
        "link",
        "labels",
    ];

    public static Layout Read(string path)
    {
        try
        {
            return Parse(
                path,
                TextInput
                    .ReadAll(InputFile.OnDisk(path), null, Limits.LayoutBytes)
                    .ReplaceLineEndings("\n")
                    .Replace('\u00A0', ' ')
            );
        }
        catch (SurveyDataException failure) when (failure.InnerException is not null)
        {
            throw new UsageException($"--layout {path}", failure.Cause, failure.Remedy);
        }
    }

    public static Layout Parse(string file, string text)
    {
        var root = TomlValue.Parse(file, text);
        TomlValue Required(string key, string example) =>
            root[key] ?? throw root.Only(Keys).Fault($"the layout has no {key}", $"Add {example}.");

        if (Required("version", "version = 1 as its first line") is { Number: not 1 } version)
        {
            throw version.Fault(
                $"this release reads layouts of version 1, and not {Wording.Number(version.Number)}",
                "Write version = 1, or get a later release."
            );
        }

        root.Only(Keys);
        var shape = Required("shape", "shape = \"wide\", \"long\" or \"two-files\"")
            .OneOf("wide", "long", "two-files") switch
        {
            "wide" => Shape.Wide,
            "long" => Shape.Long,
            _ => Shape.TwoFiles,
        };
        var women = Required("women", "a [women] section")
            .Only([.. RoleNames.OfWomen.Where(role => role != RoleNames.Survey || shape != Shape.TwoFiles)]);
        var births = Required("births", "a [births] section")
            .Only([.. RoleNames.OfBirths.Where(role => role != RoleNames.WomanId || shape == Shape.TwoFiles)]);
        RequireRoles(women, RoleNames.OfWomen.Where(role => RoleNames.IsRequired(role, shape)));
        RequireRoles(
            births,
            shape == Shape.TwoFiles ? [RoleNames.BirthDate, RoleNames.WomanId] : [RoleNames.BirthDate]
        );
        return new(root["name"]?.Text ?? Path.GetFileNameWithoutExtension(file), shape)
        {
            Recognise = [.. root["recognise"]?.Items.Select(name => name.Text) ?? []],
            Dates = Enum.Parse<DateOrder>(
                root["dates"]?.OneOf("auto", "cmc", "dmy", "mdy") ?? "auto",
                ignoreCase: true
            ),
            MonthOffset = root["month_offset"]?.Whole(-LargestOffset, LargestOffset) ?? 0,
            MissingDates = Cells(root["missing"]),
            IsLatestFirst = root["latest_first"]?.Flag ?? false,
            HasOnlyMothers = root["only_mothers"]?.Flag ?? false,
            OldestAge = root["oldest_age"]?.Whole(15, 110) ?? 49,
            Women = Section(women, hasSlots: false, RoleNames.IsGrouping),
            Births = Section(births, hasSlots: shape == Shape.Wide, RoleNames.IsGrouping),
            Variables = Section(root["variables"], hasSlots: false, _ => true),
        };
    }

    private static void RequireRoles(TomlValue section, IEnumerable<string> roles)
    {
        if (roles.FirstOrDefault(role => section[role] is not { Items.Count: > 0 }) is { } lacking)
        {
            throw section.Fault($"[{section.Key}] has no {lacking}", $"Add {lacking} = \"COLUMN\" there.");
        }
    }

    private static Dictionary<string, Source[]> Section(TomlValue? section, bool hasSlots, Func<string, bool> crosses)
    {
        var roles = new Dictionary<string, Source[]>(StringComparer.OrdinalIgnoreCase);
        foreach (var role in section?.Entries ?? [])
        {
            roles[role.Key] = [.. role.Items.Select(SourceOf)];
            foreach (var source in roles[role.Key])
            {
                if (source.Columns.Any(column => column.Contains(Source.Slot, StringComparison.Ordinal) != hasSlots))
                {
                    throw role.Fault(
                        $"{role.Key} {(hasSlots ? "needs" : "cannot have")} {Source.Slot} in its column's name",
                        $"{Source.Slot} stands for the slot number, in all the [births] of a wide layout and nowhere else."
                    );
                }

                if (
                    source.IsYearAndMonth
                        ? !RoleNames.IsDate(role.Key)
                        : source.Columns.Length > 1 && !crosses(role.Key)
                )
                {
                    throw role.Fault($"{role.Key} takes a single column", "Write column = \"NAME\".");
                }
            }
        }

        return roles;
    }

    private static Source SourceOf(TomlValue entry)
    {
        if (entry.IsText)
        {
            return new([entry.Text]);
        }

        entry.Only(SourceKeys);
        string[] columns = (entry["column"], entry["columns"], entry["year"], entry["month"]) switch
        {
            ({ } one, null, null, null) => [one.Text],
            (null, { Items.Count: > 0 } several, null, null) => [.. several.Items.Select(column => column.Text)],
            (null, null, { } year, { } month) => [year.Text, month.Text],
            _ => throw entry.Fault($"{entry.Key} needs one source", "Give it column, or columns, or year with month."),
        };
        return new(columns)
        {
            IsYearAndMonth = entry["year"] is not null,
            Missing = Cells(entry["missing"]),
            Yes = entry["yes"] is null ? null : Cells(entry["yes"]),
            Scale =
                entry["scale"] is not { } scale ? 1
                : scale.Number > 0 ? scale.Number
                : throw scale.Wrong("above 0"),
            Codes = [.. entry["codes"]?.Entries.Select(code => (CellOf(code.Key), CodeOf(code))) ?? []],
            Labels = entry["labels"]
                ?.Entries.DistinctBy(label => CellOf(label.Key))
                .ToDictionary(label => CellOf(label.Key), label => label.Text),
            Link = entry["link"]?.Text,
        };
    }

    private static double CodeOf(TomlValue code) =>
        !code.IsText ? code.Number
        : code.OneOf("continuing", "never") == "never" ? RoleValue.Never
        : RoleValue.Continuing;

    private static Cell[] Cells(TomlValue? list) =>
        [.. list?.Items.Select(item => item.IsText ? CellOf(item.Text) : Cell.Of(item.Number)) ?? []];

    private static Cell CellOf(string text) =>
        NumberText.Parse(text.Trim(), commaIsDecimal: false) is { } number ? Cell.Of(number) : Cell.Of(text.Trim());
}
