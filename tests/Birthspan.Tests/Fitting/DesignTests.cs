namespace Birthspan.Tests;

public class DesignTests
{
    [Fact]
    public void Women_have_a_design_matrix_as_intervals_do()
    {
        var survey = Woman.Survey(
            new Woman { X = 1, Z = 10 },
            new Woman { X = 2, Z = 30 },
            new Woman { X = null },
            new Woman { X = 1, Z = 10 }
        );
        var scope = new Scope(survey, UnitOfAnalysis.Woman);
        var formula = new ModelFormula(Covariates: ["residence", "z"], Linear: [], References: []);
        var noun = new RecordNoun(One: "woman", Many: "women");
        Covariate[] covariates = [.. formula.Covariates.Select(typed => new Covariate(scope, typed, formula, noun))];
        var women = scope.Women();

        CompleteCases.Keep<Birthspan.Woman>(scope, women, covariates, noun);
        var patterns = new Patterns<Birthspan.Woman>(survey.Histories, women, covariates, changing: [], products: []);

        Assert.Equal([new LedgerEntry("women", "missing-residence", 1)], scope.LeftOut.Entries);
        Assert.Equal(["residence=2", "z"], patterns.Terms.Terms.Select(term => term.Key.Code));
        Assert.Equal([0, 1, 0], women.Select(patterns.Of));

        // The first woman is in the reference group, and her z is (10 − 30)/20.
        Entry[] first = [new(Entry.NoTerm, Level: 0, Value: 1), new(Term: 1, Level: 2, Value: -1)];
        Assert.Equal(first, patterns.EntriesOf(0).ToArray());
    }

    [Fact]
    public void A_term_that_is_the_sum_of_two_others_is_held_and_all_three_are_named()
    {
        // The example in Collinearity's remarks, c = a + b, with a fourth term that stands apart and a fifth that no
        // record has.
        double[][] records =
        [
            [1, 0, 1, 1, 0],
            [1, 0, 1, 0, 0],
            [0, 1, 1, 0, 0],
            [1, 1, 2, 0, 0],
        ];
        var fates = new Fate[5];
        var whole = new FreeLikelihood(new LeastSquares(records), Free: [0, 1, 2, 3, 4], EventWeight: 4);

        var held = Collinearity.HoldDependent(whole, fates);

        Assert.Equal([0, 1, 3], held.Free);
        Assert.Equal([Fate.Collinear, Fate.Collinear, Fate.Collinear, Fate.Estimated, Fate.Absent], fates);
    }

    /// <summary>A likelihood whose information is XᵀX.</summary>
    private sealed class LeastSquares : Likelihood
    {
        public LeastSquares(double[][] records)
            : base(new double[records[0].Length])
        {
            for (int a = 0; a < Parameters.Length; a++)
            {
                for (int b = 0; b < Parameters.Length; b++)
                {
                    Information[a, b] = records.Sum(record => record[a] * record[b]);
                }

                Magnitude[a] = Information[a, a];
            }
        }

        public override Likelihood At(double[] other) => throw new NotSupportedException();
    }
}
