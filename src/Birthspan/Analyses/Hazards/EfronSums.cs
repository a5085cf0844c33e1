namespace Birthspan;

/// <summary>What Cox's likelihood needs of one month, under Efron's (1977) treatment of tied births.</summary>
/// <remarks>
/// <para>
/// A month's d births came in some order, which is not known. Before the j-th, counting from 0, each of those mothers
/// has already left with the chance f = j/d. So the j-th denominator is D = R − fE, where R is the risk of all who
/// began the month, and E that of its mothers. Each sum runs over j, and is multiplied by the births' mean weight.
/// </para>
/// <para>
/// Five women of weight 1 begin a month. Three, with the risks 1, 2 and 3, give birth in it. The other two have the
/// risk 2 each. So R = 10 and E = 6.
/// <code>
/// j      f     D     ln D     1/D      f/D     1/D²        f/D²      f²/D²
/// 0      0     10    ln 10    1/10     0       1/100       0         0
/// 1      1/3   8     ln 8     1/8      1/24    1/64        1/192     1/576
/// 2      2/3   6     ln 6     1/6      1/9     1/36        1/54      1/81
/// sum                ln 480   47/120   11/72   769/14400   41/1728   73/5184
/// </code>
/// The month's likelihood is 1 × 2 × 3/480. A woman who goes on waiting meets the whole hazard, 47/120, and a mother is
/// spared 11/72 of it. The births expected are then 10 × 47/120 − 6 × 11/72 = 3, as observed.
/// </para>
/// </remarks>
/// <param name="Logarithm">The sum of ln D.</param>
/// <param name="Hazard">The sum of 1/D: the month's baseline hazard.</param>
/// <param name="Spared">The sum of f/D: the part of it that the month's mothers do not meet.</param>
/// <param name="Squares">The sum of 1/D². This and the next two are what the derivatives need.</param>
/// <param name="SparedSquares">The sum of f/D².</param>
/// <param name="TwiceSparedSquares">The sum of f²/D².</param>
internal readonly record struct EfronSums(
    double Logarithm,
    double Hazard,
    double Spared,
    double Squares,
    double SparedSquares,
    double TwiceSparedSquares
)
{
    /// <summary>
    /// Logarithms are slow, so this many denominators share one. Each is between 1/d and 1 of R, so the product of
    /// their ratios to R cannot underflow.
    /// </summary>
    private const int Batch = 32;

    // With so many births, whose mothers have at most this share of the risk, a series is right to the last digit.
    private const int ManyBirths = 256;
    private const double SmallShare = 0.25;
    private const double Negligible = 1e-18;

    /// <param name="births">The number of the month's births, d.</param>
    /// <param name="birthWeight">Their total weight.</param>
    /// <param name="riskOfAll">The weighted risk of all who began the month, R.</param>
    /// <param name="riskOfMothers">The weighted risk of those who gave birth in it, E.</param>
    public static EfronSums Of(int births, double birthWeight, double riskOfAll, double riskOfMothers)
    {
        double meanWeight = births == 0 ? 0 : birthWeight / births;
        bool isSmooth = births >= ManyBirths && Math.Abs(riskOfMothers) <= SmallShare * riskOfAll;
        var sums = isSmooth ? BySeries(births, riskOfAll, riskOfMothers) : OneByOne(births, riskOfAll, riskOfMothers);
        return new EfronSums(
            meanWeight * sums.Logarithm,
            meanWeight * sums.Hazard,
            meanWeight * sums.Spared,
            meanWeight * sums.Squares,
            meanWeight * sums.SparedSquares,
            meanWeight * sums.TwiceSparedSquares
        );
    }

    /// <summary>With q = E/R, each summand is a power series in qf, so the sums of fᵏ give them all.</summary>
    /// <remarks>1/D = Σ(qf)ᵏ/R, 1/D² = Σ(k + 1)(qf)ᵏ/R², and ln D = ln R − Σ(qf)ᵏ⁺¹/(k + 1), with k from 0.</remarks>
    private static EfronSums BySeries(int births, double riskOfAll, double riskOfMothers)
    {
        double logarithm = 0;
        double hazard = 0;
        double spared = 0;
        double squares = 0;
        double sparedSquares = 0;
        double twiceSparedSquares = 0;

        double share = riskOfMothers / riskOfAll;
        double power = 1;
        for (int k = 0; Math.Abs(power) > Negligible; k++)
        {
            double plain = power * SumOfPowers(births, k);
            double once = power * SumOfPowers(births, k + 1);
            double twice = power * SumOfPowers(births, k + 2);
            logarithm -= share * once / (k + 1);
            hazard += plain;
            spared += once;
            squares += (k + 1) * plain;
            sparedSquares += (k + 1) * once;
            twiceSparedSquares += (k + 1) * twice;
            power *= share;
        }

        return new EfronSums(
            logarithm + (births * Math.Log(riskOfAll)),
            hazard / riskOfAll,
            spared / riskOfAll,
            squares / riskOfAll / riskOfAll,
            sparedSquares / riskOfAll / riskOfAll,
            twiceSparedSquares / riskOfAll / riskOfAll
        );
    }

    /// <summary>Σ(j/d)ᵏ for j from 0 to d − 1, by Faulhaber's formula as far as the fourth Bernoulli number.</summary>
    /// <remarks>That is exact up to k = 5. Beyond it, the next term is under k⁶/(30,240 d⁶) of the sum.</remarks>
    private static double SumOfPowers(double births, int k)
    {
        double sum = births / (k + 1);
        sum -= k >= 1 ? 0.5 : 0;
        sum += k >= 2 ? k / (12 * births) : 0;
        sum -= k >= 4 ? k * (k - 1) * (k - 2) / (720 * births * births * births) : 0;
        return sum;
    }

    private static EfronSums OneByOne(int births, double riskOfAll, double riskOfMothers)
    {
        double logarithm = 0;
        double hazard = 0;
        double spared = 0;
        double squares = 0;
        double sparedSquares = 0;
        double twiceSparedSquares = 0;

        double perBirth = 1.0 / births;
        double perRisk = 1 / riskOfAll;
        for (int first = 0; first < births; first += Batch)
        {
            int size = Math.Min(Batch, births - first);
            double product = 1;
            for (int j = first; j < first + size; j++)
            {
                double gone = j * perBirth;
                double denominator = riskOfAll - (gone * riskOfMothers);
                double inverse = 1 / denominator;
                double sparedPart = gone * inverse;

                product *= denominator * perRisk;
                hazard += inverse;
                spared += sparedPart;
                squares += inverse * inverse;
                sparedSquares += sparedPart * inverse;
                twiceSparedSquares += sparedPart * sparedPart;
            }

            logarithm = logarithm + Math.Log(product) + (size * Math.Log(riskOfAll));
        }

        return new EfronSums(logarithm, hazard, spared, squares, sparedSquares, twiceSparedSquares);
    }
}
