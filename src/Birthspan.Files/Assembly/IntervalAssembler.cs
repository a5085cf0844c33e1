namespace Birthspan.Files;

/// <summary>Turns a table with a row for each interval into its women and their intervals.</summary>
internal sealed class IntervalAssembler
{
    private readonly SurveyTables tables;
    private readonly ReadPlan plan;
    private readonly DateOptions options;
    private readonly RoleReader reader;
    private readonly Linkage linkage;
    private readonly IntervalTable table;
    private readonly IntervalDates dates;
    private readonly List<Message> notes = [];

    /// <summary>The rows that are used, by woman and order.</summary>
    private readonly int[] rows;

    public IntervalAssembler(SurveyTables tables, Layout layout, ReadPlan plan, DateOptions options)
    {
        this.tables = tables;
        this.plan = plan;
        this.options = options;
        reader = new RoleReader(tables.Women, layout.Women, layout);
        var columns = new IntervalColumns(reader);
        linkage = new Linkage(tables, Shape.Long, reader.Ids(isRequired: true), idsOfBirths: null);
        table = new IntervalTable(reader, columns, linkage);
        dates = new IntervalDates(table, reader, linkage, options);
        rows = [.. table.RowsOf.SelectMany(own => own)];
    }

    /// <param name="source">The survey's name and format, and what has been noticed so far.</param>
    public SurveyRecords Assemble(SurveySource source)
    {
        double[]? weights = reader.Weights();
        var cluster = OfWomen(reader.Groups(RoleNames.Cluster));
        var stratum = OfWomen(reader.Groups(RoleNames.Stratum));
        Variable[] variables = [.. plan.Variables.Select(reader.Variable).OfType<Variable>().Select(Place)];
        return new SurveyRecords
        {
            Source = source with
            {
                Notes = [.. source.Notes, .. plan.Notes, .. tables.Notes, .. reader.Notes, .. notes, .. Notes()],
                Columns = RoleChoices.OfIntervals(reader, plan),
                HasPlacedDates = dates.PlacesStarts || dates.PlacesBirths || dates.PlacesInterviews,
                OldestAge = reader.Layout.OldestAge,
            },
            Interview = dates.Interview,
            WomanBirth = dates.WomanBirth,
            Weight = weights is null ? null : linkage.OfWomen(weights, double.NaN, RoleNames.Weight),
            Cluster = cluster,
            Stratum = stratum,
            WomanId = linkage.IdOf,
            WomanPlace = linkage.RowOf,
            KeepsIds = plan.Detail.HasFlag(SurveyDetail.Ids),
            Mother = Motherhood.Of(Buckets.Take(linkage.WomanOf, rows)),
            BirthDate = Buckets.Take(dates.Start, rows),
            Intervals = new IntervalRecords(Array.ConvertAll(rows, IntervalOf), dates.Lacks, table.LeftOut),
            Roles = Flags(),
            Variables = variables,
        };
    }

    private GivenInterval IntervalOf(int row) =>
        new(
            (byte)table.OrderOf(row),
            (short)table.MonthsOf(row),
            table.IsClosed(row),
            new CenturyMonth(dates.Start[row]),
            dates.AgeAtStart(linkage.WomanOf[row], row)
        );

    private Variable? OfWomen(Variable? groups) =>
        groups is null ? null : groups with { Codes = linkage.OfWomen(groups.Codes, Variable.Missing, groups.Name) };

    /// <summary>A variable is the woman's if all her rows agree, or if it is given only on first rows.</summary>
    /// <remarks>Otherwise it is the row's, and an empty cell is missing.</remarks>
    private Variable Place(Variable variable)
    {
        var variation = linkage.VariationOf(variable.Codes, interviews: null);
        if (variation is { IsOnFirstRowsOnly: true })
        {
            notes.Add(Variation.FirstRowsNote(variable.Name));
        }

        if (variation is null or { IsOnFirstRowsOnly: true })
        {
            return variable with { Codes = linkage.OfWomen(variable.Codes, Variable.Missing) };
        }

        return variable with
        {
            Codes = Buckets.Take(variable.Codes, rows),
            IsOfBirth = true,
            VariesAt = variation.Place.ToString(),
        };
    }

    private Dictionary<Role, short[]> Flags()
    {
        static short[] Repeat(bool isPlaced, int count) =>
            [.. Enumerable.Repeat(isPlaced ? RoleValue.Yes : RoleValue.No, count)];

        if (!dates.PlacesStarts && !dates.PlacesBirths)
        {
            return [];
        }

        return new Dictionary<Role, short[]>
        {
            [Role.BirthFlag] = Repeat(dates.PlacesStarts, rows.Length),
            [Role.UnionFlag] = Repeat(dates.PlacesStarts, linkage.Women),
            [Role.WomanBirthFlag] = Repeat(dates.PlacesBirths, linkage.Women),
        };
    }

    private List<Message> Notes()
    {
        var placed = new List<string>();
        if (dates.PlacesStarts)
        {
            placed.Add($"the starts of {Wording.Count(rows.Length, "interval", "intervals")}");
        }

        if (dates.PlacesBirths)
        {
            placed.Add($"the births of {Wording.Count(linkage.Women, "woman", "women")}");
        }

        if (dates.PlacesInterviews)
        {
            placed.Add($"the ends of {Wording.Count(linkage.Women, "history", "histories")}");
        }

        if (placed.Count == 0)
        {
            return [.. table.Notes()];
        }

        var note = new Message(
            "dates-placed",
            $"Some dates are known only to a year, and are imputed {DatePlacer.Manner(options.Impute, options.Seed)}, "
                + $"as far as the lengths allow: {Wording.List(placed)}. The lengths stand as given."
        );
        return [.. table.Notes(), note];
    }
}
