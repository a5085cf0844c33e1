namespace Birthspan.Cli;

internal sealed class ModelInteriorCommand : CalculatorCommand
{
    private static readonly Func<InteriorModelOptions, ResultTable> Density = InteriorModel.Density;

    private readonly Setting<Func<InteriorModelOptions, ResultTable>> table;
    private readonly Setting<string[]> rate;
    private readonly Setting<string[]> deadTime;
    private readonly Setting<string[]> window;
    private readonly Setting<string[]> users;
    private readonly Setting<string[]> effectiveness;
    private readonly Setting<string[]> gestation;
    private readonly Setting<string[]> rank;
    private readonly Setting<double[]> months;
    private readonly Setting<bool> asPrinted;

    public ModelInteriorCommand()
        : base(
            "interior",
            "Intervals and births within a window in which some women use contraception.",
            "model interior --rate 0.08 --dead-time 15 --window 120 --users 0.4 --effectiveness 0.7",
            "model interior --rate 0.08 --dead-time 15 --window 60,120 --table counts"
        )
    {
        table = Use(
            Setting.Among(
                "--table",
                "Which table.",
                ("summary", InteriorModel.Summary),
                ("density", Density),
                ("counts", InteriorModel.Counts)
            )
        );
        rate = Input("--rate", "M", "Conceptions per month at risk, without contraception.");
        deadTime = Input("--dead-time", "MONTHS", "Gestation plus amenorrhoea.");
        window = Input("--window", "MONTHS", "The length of the window.");
        users = Input(
            "--users",
            "SHARE",
            "The share of women who use contraception from the window's opening. Default: 0."
        );
        effectiveness = Input(
            "--effectiveness",
            "SHARE",
            "The share of a user's rate that contraception removes. Default: 0."
        );
        gestation = Input("--gestation", "MONTHS", "From conception to birth. Default: 9.");
        rank = Input("--rank", "N|all", "Rank 1 joins the window's first two births. Default: all.");
        months = Use(Setting.Numbers("--months", "0,6,12", "Where the density is given. Default: 0,6,...,120."));
        asPrinted = Use(
            Setting.Flag("--as-printed", "Mix users and others as the paper does, by their shares of women.")
        );
    }

    protected override ResultTable Calculate(Call call, Inputs values)
    {
        if (months.IsGiven(call) && table.Of(call) != Density)
        {
            throw new UsageException(months.Name, "only the density is given by months", "Add --table density.");
        }

        var options = new InteriorModelOptions(
            values.Required(rate),
            values.Required(deadTime),
            values.Required(window)
        )
        {
            Users = values.Optional(users) ?? 0,
            Effectiveness = values.Optional(effectiveness) ?? 0,
            Rank =
                values.Text(rank) is { } typed && !typed.Equals("all", StringComparison.OrdinalIgnoreCase)
                    ? Setting.ToWhole(rank.Name, typed)
                    : null,
            AsPrinted = asPrinted.Of(call),
        };
        return table.Of(call)(
            options with
            {
                Gestation = values.Optional(gestation) ?? options.Gestation,
                Months = months.IsGiven(call) ? months.Of(call) : options.Months,
            }
        );
    }
}
