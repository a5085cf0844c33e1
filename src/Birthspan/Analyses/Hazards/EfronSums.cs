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

    /// <param name="births">The number of the month's births, d.</param>
    /// <param name="birthWeight">Their total weight.</param>
    /// <param name="riskOfAll">The weighted risk of all who began the month, R.</param>
    /// <param name="riskOfMothers">The weighted risk of those who gave birth in it, E.</param>
    public static EfronSums Of(int births, double birthWeight, double riskOfAll, double riskOfMothers)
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

        double meanWeight = births == 0 ? 0 : birthWeight / births;
        return new EfronSums(
            meanWeight * logarithm,
            meanWeight * hazard,
            meanWeight * spared,
            meanWeight * squares,
            meanWeight * sparedSquares,
            meanWeight * twiceSparedSquares
        );
    }
}
