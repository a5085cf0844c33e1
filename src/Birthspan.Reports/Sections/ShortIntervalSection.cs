namespace Birthspan.Reports;

/// <summary>How many recent births followed the one before too soon, and in which groups.</summary>
internal static class ShortIntervalSection
{
    /// <summary>The World Health Organization (2007) advises two years from a birth to the next conception.</summary>
    private const int Advised = 33;

    private const int TwoYears = 24;

    private static readonly int[] Limits = [18, TwoYears, Advised];

    public static void Write(Draft draft)
    {
        draft.Begin(
            Place.ShortIntervals,
            "Short intervals",
            "These are the births of the last five years, other than first births. The World Health Organization "
                + "advises 24 months from a birth to the next pregnancy, which is 33 months between births."
        );
        if (!HasInterval(draft, "short intervals"))
        {
            return;
        }

        VariableGroups[] variables = [.. draft.Variables.Where(variable => variable.Count <= Chart.MostCategories)];
        var table = new Grid("Variable", "Group");
        var sources = new List<Source>();
        foreach (int months in Limits)
        {
            if (draft.Try(Under(months, variables)) is not { } source)
            {
                return;
            }

            sources.Add(source);
            var rows = source.Rows.Naming("variable", variable => Prose.Capital(variable.Code));

            // A line with no group's name stands for its whole heading.
            rows = rows.Naming("group", group => group == Key.All ? "" : group.ToString());
            table.Add(
                $"Under {months} months",
                rows.Of(OutcomeMeasures.Mean),
                rows.Label("variable"),
                rows.Label("group")
            );
        }

        var advised = sources[^1].Rows;
        var exhibit = new Exhibit(
            "Share of recent births that came soon after the one before, by background",
            table,
            ChartsOf(advised),
            sources
        );
        draft.Show(exhibit with { Note = TestsOf(draft, advised, variables) });
        Find(draft, sources);
    }

    /// <summary>
    /// A column of the file that is named <c>interval</c> takes the place of the one that is worked out.
    /// </summary>
    public static bool HasInterval(Draft draft, string subject)
    {
        bool isHidden = draft.HasColumn("interval");
        if (isHidden)
        {
            draft.Omit(subject, id: "interval-is-a-column", cause: $"the file has a column of its own named interval");
        }

        return !isHidden;
    }

    private static Question Under(int months, VariableGroups[] variables)
    {
        var request = new Request("describe")
            .With("outcome", $"interval < {months}")
            .WithItems("by", [.. variables.Select(variable => variable.Typed)]);
        return new Question($"intervals under {months} months", request);
    }

    private static Chart[] ChartsOf(Slice rows)
    {
        string NameOf(ResultRow row) =>
            row.Keys[0] == Key.All ? "All" : Prose.Capital($"{row.Keys[0]}: {rows.Label("group")(row)}");

        var plot = StudyDisplays.Prevalence.Plot with { ValueTitle = $"Births after under {Advised} months (%)" };
        var series = Series.Of(name: "", style: 0, plot.Layers[0], rows.Sound(), NameOf);
        string caption = $"Share of births that came within {Advised} months; small groups are left out";
        return series.Points.Count <= Chart.MostCategories ? [plot.Draw(caption, series)] : [];
    }

    private static string TestsOf(Draft draft, Slice rows, VariableGroups[] variables)
    {
        bool Differs(VariableGroups variable) =>
            draft.Judge(rows.At("variable", variable.Name)) == TestOutcome.Difference;

        string[] differing = [.. variables.Where(Differs).Select(variable => variable.Name)];
        return differing.Length == 0
            ? ""
            : $"A test finds that the share under {Advised} months differs by {Wording.List(differing)}.";
    }

    private static void Find(Draft draft, List<Source> sources)
    {
        ResultRow? ShareIn(Source source) => source.Rows.Overall("variable").Quotable(OutcomeMeasures.Mean);

        draft.Headlines.ShortIntervals = sources[^2];
        if (ShareIn(sources[^1]) is not { } advised || ShareIn(sources[^2]) is not { } twoYears)
        {
            draft.PassOver("short intervals");
            return;
        }

        int inTen = (int)Math.Round(10 * advised.Estimate.Value!.Value);
        string many = inTen switch
        {
            0 => "Few",
            10 => "Nearly all",
            _ => $"About {inTen} in 10",
        };
        draft.Conclude(id: "shorter-than-advised", $"{many} recent intervals are shorter than is advised.");
        draft.Find(
            Topic.ShortIntervals,
            id: "short-intervals",
            $"Of recent births that were not first births, {Prose.WithLimits(advised)} came within {Advised} months "
                + $"of the one before, and {Prose.WithLimits(twoYears)} within 24.",
            sources[^1]
        );
    }
}
