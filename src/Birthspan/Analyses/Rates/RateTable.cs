namespace Birthspan;

/// <summary>Makes one table of fertility rates: by age, or their summaries.</summary>
internal sealed class RateTable
{
    private const int LongestSafeWindow = 60;

    private readonly Analysis analysis;
    private readonly BirthHistories histories;
    private readonly RateOptions options;
    private readonly bool isByAge;
    private readonly int ageGroups;

    public RateTable(Analysis analysis, RateOptions options, bool isByAge)
    {
        this.analysis = analysis;
        this.options = options;
        this.isByAge = isByAge;
        histories = analysis.Histories;
        int yearsCovered = histories.Source.OldestAge + 1 - FertilityRates.YoungestAge;
        ageGroups = Math.Clamp(yearsCovered / FertilityRates.YearsInGroup, 1, FertilityRates.MostAgeGroups);
    }

    /// <summary>The last age of the last group.</summary>
    private int OldestAge => FertilityRates.YoungestAge + (FertilityRates.YearsInGroup * ageGroups) - 1;

    private bool UsesFactors => histories.Source.IsEverMarried && !options.Marital;

    public ResultTable Make()
    {
        RequireWomenAtRisk();
        var window = new ObservationWindow(histories, options.MonthsBefore);
        RefuseOrders();

        var scope = new Scope(analysis, UnitOfAnalysis.Woman);
        var tabulation = new Tabulation(scope) { OwnKeys = isByAge ? [new KeyColumn("age")] : [] };
        var women = scope.Women();
        if (options.Marital)
        {
            histories.RequireUnions(Mention.Option("marital"));
            scope.Drop(women, "women", woman => histories.UnionOf(woman.Number) is null ? "no-union-date" : null);
        }

        var factors = UsesFactors ? new AllWomenFactors(scope, tabulation.Groupings) : null;
        bool isShared = tabulation.CanShare && factors is null;
        FertilityRates RatesWith(short[]? ofWomen) =>
            new(histories, window, ageGroups)
            {
                IsMarital = options.Marital,
                IsByAge = isByAge,
                CountsForBoth = isShared,
                Weights = scope.Weights,
                Factors = ofWomen,
            };

        if (isShared)
        {
            var recipe = (nameof(FertilityRates), options, ageGroups, histories.WomanBirth, histories.Union);
            tabulation.AddShared<Woman>(recipe, women, RatesWith(ofWomen: null));
        }
        else
        {
            tabulation.Add(women, group => RatesWith(factors?.Of(group)));
        }

        WarnOfAgesCovered(scope);
        WarnOfWindow(scope);
        if (!isByAge)
        {
            WarnOfSummaries(scope, tabulation.Rows);
        }

        return tabulation.Table(command: "rates", name: isByAge ? "age-specific" : "summary", Title(), Methods());
    }

    /// <summary>A file of intervals has every married woman, if it has those from union.</summary>
    private void RequireWomenAtRisk()
    {
        if (histories.Given is not { } given)
        {
            histories.RequireChildlessWomen($"a fertility rate");
        }
        else if (!options.Marital)
        {
            Phrase remedy = $"For married women, add {Mention.Option("marital")}.";
            given.Require(GivenIntervals.LackOfSingleWomen with { Remedy = remedy }, $"a fertility rate");
        }
    }

    private void RefuseOrders()
    {
        if (analysis.Orders.Count > 0)
        {
            throw new UsageException(
                id: "rates-take-every-order",
                place: Mention.Option("orders"),
                cause: $"fertility rates count births of every order",
                remedy: $"Leave out {Mention.Option("orders")}, or use {Mention.Command("progression")}."
            );
        }
    }

    private void WarnOfAgesCovered(Scope scope)
    {
        if (ageGroups < FertilityRates.MostAgeGroups)
        {
            scope.Warn(
                "rates-end-early",
                $"The survey's sample ends at age {OldestAge}, and so do the rates and their total."
            );
        }
    }

    private void WarnOfWindow(Scope scope)
    {
        var fieldwork = histories.Fieldwork;
        var wholeLife = Mention.Option("months-before", Wording.Number(ObservationWindow.MostMonths));
        if (fieldwork.IsSpread && options.MonthsBefore == ObservationWindow.MostMonths)
        {
            scope.Warn(
                "rates-of-whole-lives",
                $"The file's histories end between {fieldwork.First} and {fieldwork.Last}. The rates count the 50 "
                    + $"years before each woman's own end, which is her whole time under observation if she was then "
                    + $"under 65 and was observed from the start. They belong to no one date."
            );
            return;
        }

        CalendarWarnings.OfWindows(scope, options.MonthsBefore);
        if (fieldwork.IsSpread)
        {
            scope.Warn(
                "rates-of-last-months",
                $"These rates do not use each woman's whole time under observation. For that, add {wholeLife}."
            );
        }

        if (options.MonthsBefore > LongestSafeWindow)
        {
            int oldestThen = Math.Max(0, histories.Source.OldestAge - (options.MonthsBefore / 12));
            scope.Warn(
                "long-window-lacks-older-women",
                $"At the start of so long a window no woman of the sample was over {oldestThen}, "
                    + $"so the rates of the oldest ages come only from its later part."
            );
        }
    }

    private void WarnOfSummaries(Scope scope, List<ResultRow> rows)
    {
        if (rows.Any(row => row.Estimate.Status == Status.NotIdentified))
        {
            scope.Warn(
                "total-fertility-needs-every-age",
                $"Total fertility needs women at every age from 15 to {OldestAge}, and is not given where an age "
                    + $"group has none. {Mention.Option("table", "age-specific")} has the rates that can be had."
            );
        }

        if (TimeLived.Selects(scope))
        {
            scope.Warn(
                "general-rate-of-older-women",
                $"The general rate counts births at 45 or over but not the years lived then, so it is too high in "
                    + $"groups of older women, and is not given where most years are lived after 45."
            );
        }
    }

    private string Title()
    {
        string which = isByAge ? "Age-specific" : "Total and general";
        string kind = options.Marital ? "marital fertility" : "fertility";
        return $"{which} {kind} rates in the {Wording.Count(options.MonthsBefore)} months before the interview";
    }

    private IEnumerable<Message> Methods()
    {
        yield return new Message(
            "fertility-rate",
            $"A rate is the births in months 1 to {Wording.Count(options.MonthsBefore)} before the interview over the "
                + $"woman-years lived in them, by five-year group of age at the time, "
                + $"as in the Guide to DHS Statistics (Croft and others 2018).",
            Works.GuideToDhsStatistics
        );
        yield return histories.Given is null
            ? new Message("twins-two-births", $"Twins are two births.")
            : new Message("twins-by-order", $"Twins are two births only where the file skips an order for them.");
        if (!isByAge)
        {
            yield return new Message(
                "total-and-general-rates",
                $"Total fertility is five times the sum of the rates at ages 15-{OldestAge}; "
                    + $"the general rate is all births over woman-years at ages 15-44."
            );
        }

        if (options.Marital)
        {
            yield return new Message(
                "marital-rates",
                $"Only months and births from first union on are counted, whether or not the union lasted."
            );
        }

        if (UsesFactors)
        {
            yield return new Message(
                "all-women-factors",
                $"The woman-years of ever-married women are raised to those of all women "
                    + $"by the survey's all-women factors, taken as fixed."
            );
        }
    }
}
