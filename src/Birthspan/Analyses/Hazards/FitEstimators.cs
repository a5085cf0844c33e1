namespace Birthspan;

/// <summary>Tallies a fitted model's scores, from which the sandwich gives the errors of whatever is worked out from its parameters.</summary>
/// <remarks>It belongs to one group. The cells are a score for each parameter, a count for each level, and then the subclass's own.</remarks>
/// <param name="fit">The fit to the whole sample.</param>
/// <param name="refit">The fit to a jackknife replicate.</param>
internal abstract class FitEstimator(HazardFit fit, Func<Replicate, HazardFit> refit) : Estimator<Spell>
{
    private readonly double[] score = new double[fit.Likelihood.Parameters.Length];
    private readonly Stretch[] stretches = new Stretch[ModelDesign.MostStretches];
    private readonly Entry[] entries = new Entry[fit.Table.Design.Width];

    public override int Cells => FirstOwnCell;

    protected HazardFit Whole => fit;

    protected int FirstOwnCell => score.Length + fit.Table.Design.Levels;

    public sealed override void Count(Spell spell, Tally tally)
    {
        var design = fit.Table.Design;
        var own = design.Stretches(spell, stretches);
        Array.Clear(score);
        foreach (var stretch in own)
        {
            fit.Likelihood.AddScore(stretch, design.Row(stretch.Row, entries), score);
            Count(stretch, tally);
        }

        tally.AddScores(score);
        design.CountLevels(own[^1].Row, tally, score.Length);
    }

    public sealed override IEnumerable<Statistic> Estimate(Totals totals)
    {
        var (own, scores) = totals.Replicate is { } replicate ? (refit(replicate), null) : (fit, totals);
        return Rows(own, own.Parameters(scores), scores);
    }

    protected virtual void Count(Stretch stretch, Tally tally) { }

    /// <summary>The table's rows. A replicate has no totals, since its fit was made afresh.</summary>
    protected abstract IEnumerable<Statistic> Rows(HazardFit fit, Linearized[] parameters, Totals? totals);

    /// <summary>The cells that count the records of the levels that a term compares.</summary>
    protected Range[] PartsOf(Term term) =>
        [.. term.Levels.Select(level => (score.Length + level)..(score.Length + level + 1))];
}

/// <summary>Each term's coefficient, and its ratio of hazards or odds.</summary>
internal sealed class Coefficients(HazardFit whole, Func<Replicate, HazardFit> refit) : FitEstimator(whole, refit)
{
    protected override IEnumerable<Statistic> Rows(HazardFit fit, Linearized[] parameters, Totals? totals)
    {
        IEnumerable<Statistic> Pair(Linearized coefficient, Range[] parts, params Key[] keys) =>
            [
                new("coefficient", Unit.Number, coefficient) { Keys = keys, Parts = parts },
                new Antilog(HazardMeasures.Ratio, coefficient) { Keys = keys, Parts = parts },
            ];

        IEnumerable<Statistic> Terms(int first, params Key[] part) =>
            fit.Terms.SelectMany(
                (term, at) => Pair(parameters[first + at] / term.Standard.Scale, PartsOf(term), [.. part, term.Key])
            );

        if (fit.Model != HazardModel.Cure)
        {
            return Terms(fit.FirstTerm);
        }

        Key progression = new("progression");
        return Pair(
                parameters[fit.Intercept] + fit.AtZero(parameters, fit.Intercept + 1),
                [],
                progression,
                new("intercept")
            )
            .Concat(Terms(fit.Intercept + 1, progression))
            .Concat(Terms(fit.FirstTerm, new Key("timing")));
    }
}

/// <summary>The test of the last term, which is another one again at long durations.</summary>
internal sealed class LateEffect(HazardFit whole, Func<Replicate, HazardFit> refit) : FitEstimator(whole, refit)
{
    protected override IEnumerable<Statistic> Rows(HazardFit fit, Linearized[] parameters, Totals? totals)
    {
        var term = fit.Terms[^1];
        var change = parameters[^1] / term.Standard.Scale;
        return
        [
            new Antilog(HazardMeasures.Ratio, change) { Parts = PartsOf(term) },
            new EqualityTest([0, change]) { Parts = PartsOf(term) },
        ];
    }
}

/// <summary>The monthly rate in each piece with every term at 0 and, in a cure model, the share of such women who stop.</summary>
internal sealed class PiecewiseBaseline(HazardFit whole, Func<Replicate, HazardFit> refit) : FitEstimator(whole, refit)
{
    protected override IEnumerable<Statistic> Rows(HazardFit fit, Linearized[] parameters, Totals? totals)
    {
        var pieces = fit.Pieces!;
        var shift = fit.HasBaseline ? fit.AtZero(parameters, fit.FirstTerm) : fit.NoBaseline();
        for (int piece = 0; piece < pieces.Count; piece++)
        {
            var rate =
                piece >= pieces.Reached ? Linearized.None(Status.NotReached)
                : pieces.Births[piece] > 0 ? Linearized.Exp(shift + parameters[piece])
                : 0;
            yield return new("rate", Unit.Rate, rate)
            {
                Keys = [pieces.KeyOf(piece)],
                HasError = Whole.Pieces!.Births[piece] > 0,
            };
        }

        if (fit.Model == HazardModel.Cure)
        {
            var odds = fit.HasBaseline
                ? parameters[fit.Intercept] + fit.AtZero(parameters, fit.Intercept + 1)
                : fit.NoBaseline();
            yield return new("stopping", Unit.Share, 1 / (1 + Linearized.Exp(odds))) { Keys = [Key.All] };
        }
    }
}

/// <summary>The share still waiting at the start of each month, with every term at 0.</summary>
/// <remarks>A month's hazard depends on the coefficients, and on three totals of its own: its births, their risk, and the risk of all who are left.</remarks>
internal sealed class CoxBaseline(HazardFit whole, Func<Replicate, HazardFit> refit) : FitEstimator(whole, refit)
{
    public override int Cells => BirthsIn(Months);

    private int Months => Whole.Table.Design.Months;

    protected override void Count(Stretch stretch, Tally tally)
    {
        tally.Add(FirstOwnCell + stretch.Exit, stretch.Sign * ((CoxLikelihood)Whole.Likelihood).RiskOf(stretch.Row));
        if (Exit.IsBirth(stretch.Exit))
        {
            tally.Add(BirthsIn(Exit.Month(stretch.Exit)));
        }
    }

    protected override IEnumerable<Statistic> Rows(HazardFit fit, Linearized[] parameters, Totals? totals)
    {
        var likelihood = (CoxLikelihood)fit.Likelihood;
        var hazards = new Linearized[Months];
        Linearized atRisk = 0;
        for (int month = Months - 1; month >= 0; month--)
        {
            var step = likelihood.StepOf(month);
            hazards[month] = step.Hazard;
            if (totals is not null)
            {
                Linearized births = totals[BirthsIn(month)],
                    ofBirths = totals[FirstOwnCell + Exit.Birth(month)];
                atRisk += totals.Sum((FirstOwnCell + Exit.Birth(month))..(FirstOwnCell + Exit.Birth(month + 1)));
                hazards[month] =
                    births.Value > 0
                        ? (step.Hazard * births / births.Value)
                            - (step.Squares * (atRisk - atRisk.Value))
                            + (step.SparedSquares * (ofBirths - ofBirths.Value))
                        : 0;
            }
        }

        var factor = fit.HasBaseline ? Linearized.Exp(fit.AtZero(parameters, 0)) : fit.NoBaseline();
        Linearized sum = 0;
        yield return new("survival", Unit.Share, 1) { Keys = [Key.Of(0)] };
        for (int month = 0; month < Months; month++)
        {
            var moved = sum += hazards[month];
            for (int term = 0; term < parameters.Length; term++)
            {
                moved += parameters[term].IsNone
                    ? 0
                    : likelihood.HazardSlope(month, term) * (parameters[term] - likelihood.Parameters[term]);
            }

            yield return new(
                "survival",
                Unit.Share,
                Linearized.Exp(-factor * moved).If(month <= fit.Table.LastMonth, Status.NotReached)
            )
            {
                Keys = [Key.Of(month + 1)],
            };
        }
    }

    private int BirthsIn(int month) => FirstOwnCell + (Exit.Kinds * Months) + month;
}
