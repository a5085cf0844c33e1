namespace Birthspan.Files;

/// <summary>
/// Tells a plain list of births from a sheet that has the same headings, and more births to their right.
/// </summary>
internal static class SlottedList
{
    private static readonly string[] Endings = [Source.Slot, $"_{Source.Slot}", $" ({Source.Slot})"];

    /// <summary>
    /// The survey in the wide shape, if its birth_date has numbered fellows and no woman has two rows.
    /// </summary>
    /// <param name="survey">The survey as its header was recognised.</param>
    /// <param name="openAgain">Opens its table once more, since a reader gives its rows only once.</param>
    public static FoundSurvey Settle(FoundSurvey survey, Func<OpenTable> openAgain)
    {
        var layout = survey.Layout;
        if (!layout.Is(Layout.Plain) || layout.Shape != Shape.Long)
        {
            return survey;
        }

        var header = survey.Women.Header;
        var births = layout.Births.ToDictionary(role => role.Key, role => WithSlots(role.Value, header));
        if (births[RoleNames.BirthDate].Length == 0 || RepeatsAnId(openAgain(), layout))
        {
            return survey;
        }

        return survey with
        {
            Layout = layout with { Shape = Shape.Wide, Births = births, HasUnnumberedSlots = true },
        };
    }

    private static Source[] WithSlots(Source[] sources, Header header)
    {
        var slotted =
            from source in sources
            from ending in Endings
            select source with
            {
                Columns = [.. source.Columns.Select(name => name + ending)],
            };
        return [.. slotted.Where(header.Has).Take(1)];
    }

    private static bool RepeatsAnId(OpenTable table, Layout layout)
    {
        var source = layout.Women[RoleNames.WomanId].First(table.Header.Has);
        int[] places = Array.ConvertAll(source.Columns, table.Header.Find);
        var seen = new HashSet<ulong>();
        bool repeats = false;

        ulong[] Fingerprints(Batch batch)
        {
            var columns = places.Select(place => new Column(table.Reader.Columns[place], [batch.Decode(place)]));
            return new WomanIds([.. columns]).Fingerprints();
        }

        table.Reader.Read(places, Fingerprints, prints => repeats = repeats || !Array.TrueForAll(prints, seen.Add));
        return repeats;
    }
}
