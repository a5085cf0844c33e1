using System.Globalization;

namespace Birthspan.Cli;

/// <summary>The options of every analysis: groups, domain, weights and errors.</summary>
internal sealed class AnalysisSettings(BirthspanCommand command)
{
    private readonly Setting<string[]> by = command
        .Use(
            Setting.List(
                "--by",
                "A,B",
                "Groups: a column (v025), residence, education, wealth, region, religion, order, age, age-at-start, period, duration, birth-order, "
                    + "preceding-sex, preceding-alive, imputed or first-use. v133:0,1,7 cuts a number."
            )
        )
        .Select(RejoinCuts);

    private readonly Setting<string[]> orders = command.Use(
        Setting.List("--orders", "1,2,3-4,5+", "Groups of order; other orders are left out. Default: 0,1,2,3,4,5+.")
    );
    private readonly Setting<string[]> where = command.Use(
        Setting.Repeated(
            "--where",
            "CONDITION",
            "A domain, in quotes: 'v025=1', 'v106=2,3', 'age>=35'. Repeat it for \"and\"."
        )
    );
    private readonly Setting<bool> unweighted = command.Use(
        Setting.Flag("--unweighted", "Give every woman a weight of 1; clusters and strata stay.")
    );
    private readonly Setting<VarianceMethod> variance = command.Use(
        Setting.Choice<VarianceMethod>("--variance", "How standard errors are found.")
    );
    private readonly Setting<double?> level = command.Use(
        Setting.Number("--level", "P", "The confidence level. Default: 0.95.")
    );

    /// <summary>The variables that must be read.</summary>
    public IReadOnlyList<string> Variables(Call call) => Analysis.VariablesIn(by.Of(call), where.Of(call));

    /// <summary>Reads the options now, so that a wrong one is refused before any file is opened.</summary>
    public Func<BirthHistories, Analysis> Of(Call call)
    {
        var template = new Analysis(null!)
        {
            By = by.Of(call),
            Orders = orders.Of(call),
            Where = where.Of(call),
            Weighted = !unweighted.Of(call),
            Variance = variance.Of(call),
        };
        template = template with { Level = level.Of(call) ?? template.Level };
        return histories => template with { Histories = histories };
    }

    /// <summary>In <c>v133:0,1,7,v025</c> the numbers after a colon are cuts, not variables.</summary>
    public static string[] RejoinCuts(string[] items)
    {
        var variables = new List<string>();
        foreach (string item in items)
        {
            if (
                variables is [.., var last]
                && last.Contains(':', StringComparison.Ordinal)
                && double.TryParse(item, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            )
            {
                variables[^1] = $"{last},{item}";
            }
            else
            {
                variables.Add(item);
            }
        }

        return [.. variables];
    }
}
