namespace Birthspan.Reports;

/// <summary>The table of birth spacing in a DHS final report.</summary>
internal static class PrecedingSection
{
    private const string Births = "Births of the five years before the survey";

    private static readonly Question Preceding = new("preceding intervals", new Request("preceding"));

    private static readonly Measure[] Statistics =
    [
        .. PrecedingEntry.Classes,
        PrecedingMeasures.Median with
        {
            Label = SpacingDisplays.MedianAxis,
        },
    ];

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.Preceding,
            "Recent birth spacing, as DHS reports it",
            "This looks back from each birth of the last five years, other than first births, to the one before."
        );
        if (draft.Try(Preceding) is not { } all)
        {
            return;
        }

        draft.Headlines.Preceding = all;
        var table = new Grid("Months").AddDown("Estimate", all.Rows, Statistics);
        var chart = SpacingDisplays.Preceding.Chart("Share of births in each class", all.Rows);
        draft.Show(new Exhibit($"{Births}, by months since the preceding birth", table, [chart], [all]));
        ShowBackground(draft);

        var median = all.Rows.Quotable(PrecedingMeasures.Median);
        var shortest = all.Rows.Quotable(PrecedingMeasures.Under18);
        if (median is not null && shortest is not null)
        {
            draft.Find(
                Topic.Lengths,
                id: "preceding-median",
                $"Births of the last five years came a median of {Prose.WithLimits(median)} after the one before, "
                    + $"and {Prose.WithLimits(shortest)} came within 18 months.",
                all
            );
        }
        else
        {
            draft.PassOver("the spacing of recent births");
        }
    }

    private static void ShowBackground(Draft draft)
    {
        var table = new Grid("Variable", "Group");
        var sources = new List<Source>();
        foreach (var variable in draft.Variables)
        {
            // A variable of intervals alone, such as age-at-end, is not one of births.
            if (draft.Try(Preceding.InGroups(variable)) is not { } source)
            {
                continue;
            }

            sources.Add(source);
            if (source.Rows.KeysOf(variable.Name).Length > Chart.MostCategories)
            {
                continue;
            }

            var groups = source.Rows.Groups(variable.Name);
            foreach (var measure in Statistics)
            {
                table.Add(measure, groups.Of(measure), _ => Prose.Capital(variable.Name), groups.Label(variable.Name));
            }
        }

        if (!table.IsEmpty)
        {
            string title = $"{Births}, by background and months since the preceding birth";
            draft.Show(new Exhibit(title, table, Charts: [], sources));
        }
    }
}
