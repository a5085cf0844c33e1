namespace Birthspan.Tests;

public class NewtonTests
{
    [Fact]
    public void A_likelihood_that_rises_for_ever_has_a_parameter_that_runs_away()
    {
        var slope = new Curve(0, x => (Height: x, Slope: 1, Bend: 1));

        Assert.Equal([Fate.Separated], Maximum.Find(slope, eventWeight: 1, held: [], CancellationToken.None).Fates);
    }

    [Fact]
    public void A_climb_that_is_too_slow_to_end_does_not_converge()
    {
        // Each step is slope / bend = 0.1, so all the steps together go only a short way.
        var slope = new Curve(0, x => (Height: x, Slope: 1, Bend: 10));

        Assert.Equal([Fate.NotConverged], Maximum.Find(slope, eventWeight: 1, held: [], CancellationToken.None).Fates);
    }

    [Fact]
    public void A_step_that_overshoots_is_halved()
    {
        // On −√(1 + x²), a whole step goes from x to −x³, so from 1.5 Newton's method alone would run away.
        var hill = new Curve(1.5, x =>
        {
            double root = Math.Sqrt(1 + (x * x));
            return (Height: -root, Slope: -x / root, Bend: Math.Pow(root, -3));
        });

        var maximum = Maximum.Find(hill, eventWeight: 1, held: [], CancellationToken.None);

        Assert.Equal([Fate.Estimated], maximum.Fates);
        Assert.Equal(0, maximum.Estimates[0], 1e-12);
    }

    [Fact]
    public void A_climb_ends_at_the_first_step_after_it_is_cancelled()
    {
        using var source = new CancellationTokenSource();
        double furthest = 0;
        var slope = new Curve(0, x =>
        {
            furthest = x;
            if (x == 3)
            {
                source.Cancel();
            }

            return (Height: x, Slope: 1, Bend: 1);
        });

        Assert.Throws<OperationCanceledException>(() => Maximum.Find(slope, eventWeight: 1, held: [], source.Token));
        Assert.Equal(3, furthest);
    }

    [Fact]
    public void Every_model_that_climbs_can_be_cancelled()
    {
        var run = new RunOptions { Cancellation = new CancellationToken(canceled: true) };
        var survey = new Analysis(Simulator.Survey(new SimulationOptions { Women = 300 })) { Run = run };
        var hazards = new HazardOptions { Covariates = ["residence"] };
        var mixture = new ContraceptionOptions(Window.BetweenAges(20, 30));

        Assert.Throws<OperationCanceledException>(() => Hazards.Coefficients(survey, hazards));
        Assert.Throws<OperationCanceledException>(() => Contraception.Summary(survey, mixture));
    }

    /// <summary>A likelihood of one parameter. Its bend is minus its second derivative.</summary>
    private sealed class Curve : Likelihood
    {
        private readonly Func<double, (double Height, double Slope, double Bend)> shape;

        public Curve(double x, Func<double, (double Height, double Slope, double Bend)> shape)
            : base([x])
        {
            this.shape = shape;
            var here = shape(x);
            Logarithm = here.Height;
            Gradient[0] = here.Slope;
            Information[0, 0] = here.Bend;
            Magnitude[0] = here.Bend;
        }

        public override Likelihood At(double[] other) => new Curve(other[0], shape);
    }
}
