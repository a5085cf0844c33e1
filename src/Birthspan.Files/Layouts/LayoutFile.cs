namespace Birthspan.Files;

/// <summary>Reads a layout from TOML. The built-in layouts are such files too.</summary>
internal static class LayoutFile
{
    private static readonly string[] Keys =
    [
        "version",
        "name",
        "shape",
        "recognise",
        "dates",
        "month_offset",
        "missing",
        "padding",
        "latest_first",
        "only_mothers",
        "oldest_age",
        "women",
        "births",
        "intervals",
        "variables",
    ];

    public static Layout Parse(string file, string text)
    {
        var root = TomlFile.Parse(file, text, example: "interview = \"visit\"");
        RequireVersion(root);
        root.RefuseOtherKeys(Keys);

        string name = root["name"]?.Text ?? Path.GetFileNameWithoutExtension(file);
        var women = Required(root, "women", example: "a [women] section");
        var layout = HasIntervals(root) ? OfIntervals(name, root, women) : OfBirths(name, root, women);
        return layout with
        {
            Recognise = [.. root["recognise"]?.Items.Select(name => name.Text) ?? []],
            Dates = DateOrderOf(root),
            MonthOffset = root["month_offset"]?.Whole(-Layout.LargestOffset, Layout.LargestOffset) ?? 0,
            MissingDates = MissingDatesOf(root),
            Padding = root["padding"]?.Number,
            IsLatestFirst = root["latest_first"]?.Flag ?? false,
            HasOnlyMothers = root["only_mothers"]?.Flag ?? false,
            OldestAge = root["oldest_age"]?.Whole(least: 15, most: 110) ?? Layout.UsualOldestAge,
            Variables = Section(root["variables"], hasSlots: false, canCross: _ => true),
        };
    }

    private static Layout OfBirths(string name, TomlValue root, TomlValue women)
    {
        root.RefuseOtherKeys([.. Keys.Except(["intervals"])]);
        var shape = ShapeOf(root);
        bool isPair = shape == Shape.TwoFiles;
        women.RefuseOtherKeys([.. RoleNames.OfWomen.Where(role => role != RoleNames.Survey || !isPair)]);
        var births = Required(root, "births", example: "a [births] section");
        births.RefuseOtherKeys([.. RoleNames.OfBirths.Where(role => role != RoleNames.WomanId || isPair)]);
        RequireRoles(women, RoleNames.OfWomen.Where(role => RoleNames.IsRequired(role, shape)));
        RequireRoles(births, isPair ? [RoleNames.BirthDate, RoleNames.WomanId] : [RoleNames.BirthDate]);
        return new Layout(name, shape)
        {
            Women = Section(women, hasSlots: false, canCross: RoleNames.IsGrouping),
            Births = Section(births, hasSlots: shape == Shape.Wide, canCross: RoleNames.IsGrouping),
        };
    }

    private static Layout OfIntervals(string name, TomlValue root, TomlValue women)
    {
        root.RefuseOtherKeys([.. Keys.Except(["births", "padding", "latest_first", "only_mothers"])]);
        women.RefuseOtherKeys([.. IntervalRoles.OfWomen]);
        var intervals = Required(root, "intervals", example: "an [intervals] section");
        intervals.RefuseOtherKeys([.. IntervalRoles.All]);
        string length = intervals[IntervalRoles.Years] is null ? IntervalRoles.Months : IntervalRoles.Years;
        RequireRoles(women, [RoleNames.WomanId]);
        RequireRoles(intervals, [IntervalRoles.Order, IntervalRoles.Event, length]);

        var ofWomen = Section(women, hasSlots: false, canCross: RoleNames.IsGrouping);
        var ofIntervals = Section(intervals, hasSlots: false, canCross: _ => false);
        return new Layout(name, Shape.Long)
        {
            HasIntervals = true,
            Women = ofWomen.Concat(ofIntervals).ToDictionary(),
            Births = new Dictionary<string, Source[]> { [RoleNames.BirthDate] = [] },
        };
    }

    /// <summary>Version 2 is version 1 with the shape of durations.</summary>
    private static bool HasIntervals(TomlValue root)
    {
        bool hasIntervals = root["shape"] is { IsText: true, Text: Layout.Durations };
        if (hasIntervals && root["version"] is { Number: 1 } version)
        {
            throw version.Fault(
                id: "layout-version",
                cause: $"version 1 has no shape {Layout.Durations}",
                remedy: $"Write version = 2."
            );
        }

        return hasIntervals;
    }

    private static TomlValue Required(TomlValue root, string key, string example)
    {
        if (root[key] is { } value)
        {
            return value;
        }

        // The key may be there, and misspelt.
        root.RefuseOtherKeys(Keys);
        throw root.Fault(id: "layout-lacks-key", cause: $"the layout has no {key}", remedy: $"Add {example}.");
    }

    private static void RequireVersion(TomlValue root)
    {
        var version = Required(root, "version", example: "version = 1 as its first line");
        if (version.Number is not (1 or 2))
        {
            throw version.Fault(
                id: "layout-version",
                cause: $"this release reads layouts of version 1 or 2, and not {Wording.Number(version.Number)}",
                remedy: $"Write version = 1, or get a later release."
            );
        }
    }

    private static Cell[] MissingDatesOf(TomlValue root) =>
        [.. SourceSyntax.Cells(root["missing"]).Union(SourceSyntax.Cells(root["padding"]))];

    private static Shape ShapeOf(TomlValue root)
    {
        var shape = Required(root, "shape", example: "shape = \"wide\", \"long\" or \"two-files\"");
        return shape.OneOf("wide", "long", "two-files", Layout.Durations) switch
        {
            "wide" => Shape.Wide,
            "long" => Shape.Long,
            _ => Shape.TwoFiles,
        };
    }

    private static DateOrder DateOrderOf(TomlValue root) =>
        root["dates"]?.OneOf("auto", "cmc", "dmy", "mdy") switch
        {
            "cmc" => DateOrder.Cmc,
            "dmy" => DateOrder.Dmy,
            "mdy" => DateOrder.Mdy,
            _ => DateOrder.Auto,
        };

    private static void RequireRoles(TomlValue section, IEnumerable<string> roles)
    {
        if (roles.FirstOrDefault(role => section[role] is not { Items.Count: > 0 }) is { } lacking)
        {
            throw section.Fault(
                id: "layout-lacks-role",
                cause: $"[{section.Key}] has no {lacking}",
                remedy: $"Add {lacking} = \"COLUMN\" there."
            );
        }
    }

    private static Dictionary<string, Source[]> Section(TomlValue? section, bool hasSlots, Func<string, bool> canCross)
    {
        var roles = new Dictionary<string, Source[]>(StringComparer.OrdinalIgnoreCase);
        foreach (var role in section?.Entries ?? [])
        {
            roles[role.Key] = [.. role.Items.Select(SourceSyntax.Parse)];
            foreach (var source in roles[role.Key])
            {
                CheckSlots(role, source, hasSlots);
                CheckColumnCount(role, source, canCross(role.Key));
            }
        }

        return roles;
    }

    private static void CheckSlots(TomlValue role, Source source, bool hasSlots)
    {
        if (source.Columns.Any(column => Source.HasSlot(column) != hasSlots))
        {
            string needs = hasSlots ? "needs" : "cannot have";
            throw role.Fault(
                id: "layout-slots",
                cause: $"{role.Key} {needs} {Source.Slot} in its column's name",
                remedy: $"{Source.Slot} stands for the slot number, "
                    + $"in all the [births] of a wide layout and nowhere else."
            );
        }
    }

    private static void CheckColumnCount(TomlValue role, Source source, bool canCross)
    {
        bool takesSeveral = source.IsYearAndMonth ? RoleNames.IsDate(role.Key) : canCross;
        if (source.Columns.Length > 1 && !takesSeveral)
        {
            throw role.Fault(
                id: "layout-several-columns",
                cause: $"{role.Key} takes a single column",
                remedy: $"Write column = \"NAME\"."
            );
        }
    }
}
