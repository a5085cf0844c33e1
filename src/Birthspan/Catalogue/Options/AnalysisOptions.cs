namespace Birthspan;

/// <summary>The options of every analysis of a survey: groups, domain, weights and errors.</summary>
internal static class AnalysisOptions
{
    private static readonly Analysis Usual = new(Histories: null!);

    public static readonly Option<IReadOnlyList<string>> By = Option.Variables(
        "by",
        $"Groups: a column (v025), {Wording.List(GroupingNames(), "or")}. v133:0,1,7 cuts a number."
    );

    public static readonly Option<IReadOnlyList<string>> Each = Option.Variables(
        "each",
        $"Variables of {Mention.Option("by")}, taken one after another and not crossed."
    );

    public static readonly Option<IReadOnlyList<string>> Orders = Option.Texts(
        "orders",
        hint: "1,2,3-4,5+",
        $"Groups of order; other orders are left out. Without it, every order is taken, with 5+ as one group.",
        Multiplicity.List
    );

    public static readonly Option<IReadOnlyList<string>> Where = Option.Texts(
        "where",
        hint: "CONDITION",
        $"A domain, in quotes: \"v106=2,3\", \"age>=35\", \"v025 = 1 or v106 >= 2\". Repeat it for \"and\".",
        Multiplicity.Repeated
    );

    public static readonly Option<IReadOnlyList<string>> Define = Option.Texts(
        Definitions.Option,
        hint: "NAME=EXPRESSION",
        $"A variable of your own, in quotes: \"schooled = v106 >= 1\", \"ages = cut(age, 15, 30)\". "
            + $"Repeat it for each.",
        Multiplicity.Repeated
    );

    public static readonly Option<IReadOnlyList<string>> Missing = Option.Texts(
        MissingCodes.Option,
        hint: "COLUMN=CODES",
        $"The codes of a column that are missing: \"v133=97,98,99\", or \"v133=none\". Repeat it for each column. "
            + $"Without it, special codes are missing where a column is used as a quantity.",
        Multiplicity.Repeated
    );

    public static readonly Option<bool> Unweighted = Option.Flag(
        "unweighted",
        $"Give every woman a weight of 1; clusters and strata stay."
    );

    public static readonly Option<VarianceMethod> Variance = Option.Choice(
        "variance",
        $"How standard errors are found.",
        Usual.Variance
    );

    public static readonly Option<double> Level = Option
        .Number("level", hint: "P", $"The confidence level.", Usual.Level)
        .OnlyWith(
            new Circumstance(
                Description: null,
                Otherwise: $"with {Mention.Option("variance", "none")} there are no confidence intervals",
                call => call.Get(Variance) != VarianceMethod.None
            )
            {
                KeepsOption = true,
            }
        );

    public static IReadOnlyList<RequestOption> All { get; } =
    [By, Each, Orders, Where, Define, Missing, Unweighted, Variance, Level];

    /// <summary>The options, each applying to those of a command's tables that can use it.</summary>
    public static IEnumerable<RequestOption> For(IReadOnlyList<TableEntry> tables)
    {
        RequestOption WithRecords(RequestOption option) =>
            option.OnlyFor(
                tables,
                table => table.Unit != UnitOfAnalysis.None,
                otherwise: $"this table describes the whole file"
            );

        Phrase noErrors = $"this table has no standard errors";
        var variance = Variance.Description.OnlyFor(tables, table => table.HasErrors || table.HasOnlyTests, noErrors);
        var level = Level.Description.OnlyFor(tables, table => table.HasErrors, noErrors);
        var orders = Orders.Description.OnlyFor(
            tables,
            table => table.Unit != UnitOfAnalysis.Woman,
            otherwise: $"this table counts women, not intervals"
        );
        var unweighted = Unweighted.Description.OnlyFor(
            tables,
            table => table.IsWeighted,
            otherwise: $"this table is always unweighted"
        );
        return
        [
            WithRecords(By),
            WithRecords(Each),
            WithRecords(orders),
            WithRecords(Where),
            WithRecords(Define),
            WithRecords(Missing),
            unweighted,
            variance,
            level,
        ];
    }

    /// <summary>Reads the options at once, so that a wrong one is refused before any survey is opened.</summary>
    public static Func<BirthHistories, Analysis> Of(Call call)
    {
        var analysis = Usual with
        {
            By = call.Get(By),
            Orders = call.Get(Orders),
            Where = call.Get(Where),
            Define = call.Get(Define),
            Missing = call.Get(Missing),
            Weighted = !call.Get(Unweighted),
            Variance = call.Get(Variance),
            Level = call.Get(Level),
        };
        return histories => analysis with { Histories = histories };
    }

    /// <summary>The request with an analysis's options, where those are not the usual ones.</summary>
    public static Request Put(Analysis analysis, Request request)
    {
        request = request
            .WithItems(By.Name, analysis.By)
            .WithItems(Orders.Name, analysis.Orders)
            .WithItems(Where.Name, analysis.Where)
            .WithItems(Define.Name, analysis.Define)
            .WithItems(Missing.Name, analysis.Missing);
        if (!analysis.Weighted)
        {
            request = request.With(Unweighted.Name);
        }

        if (analysis.Variance != Usual.Variance)
        {
            request = request.With(Variance.Name, Wording.Name(analysis.Variance));
        }

        return analysis.Level == Usual.Level ? request : request.With(Level.Name, analysis.Level);
    }

    private static IEnumerable<string> GroupingNames() =>
        Variable.Background.Concat(DerivedVariables.All.Where(each => !each.ChangesInTime).Select(each => each.Name));
}
