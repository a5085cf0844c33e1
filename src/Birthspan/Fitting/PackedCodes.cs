namespace Birthspan;

/// <summary>Packs a record's codes in several covariates into one number, like the digits of a date.</summary>
/// <remarks>
/// Codes 1 of 2 and 3 of 5 make 1 × 5 + 3 = 8. A woman's own covariates come first, and are looked up once for all her
/// records.
/// </remarks>
internal sealed class PackedCodes
{
    private const double Largest = long.MaxValue / 2;

    private readonly Covariate[] ofWoman;
    private readonly Covariate[] ofRecord;

    /// <param name="numbers">How many numbers there are already, to which the digits will be appended.</param>
    /// <param name="wanted">As many of these covariates are taken as there is room for.</param>
    public PackedCodes(int numbers, ReadOnlySpan<Covariate> wanted)
    {
        Combinations = numbers;
        for (; Covariates < wanted.Length && Combinations * wanted[Covariates].Codes < Largest; Covariates++)
        {
            Combinations *= wanted[Covariates].Codes;
        }

        Covariate[] taken = [.. wanted[..Covariates]];
        ofWoman = Array.FindAll(taken, covariate => covariate.IsOfWoman);
        ofRecord = Array.FindAll(taken, covariate => !covariate.IsOfWoman);
    }

    /// <summary>How many were taken.</summary>
    public int Covariates { get; }

    /// <summary>Every packed number is below this.</summary>
    public double Combinations { get; }

    /// <summary>Appends the codes of up to <see cref="Tally.Run"/> records to a number for each.</summary>
    public void Append<T>(ReadOnlySpan<T> records, Span<long> numbers)
        where T : struct, IRecord
    {
        if (ofWoman.Length > 0)
        {
            AppendWomen(records, numbers);
        }

        Append(ofRecord, records, numbers);
    }

    private static void Append<T>(Covariate[] covariates, ReadOnlySpan<T> records, Span<long> numbers)
        where T : struct, IRecord
    {
        Span<int> codes = stackalloc int[numbers.Length];
        foreach (var covariate in covariates)
        {
            covariate.CodesOf(records, codes);
            AppendDigits(codes, covariate.Codes, numbers);
        }
    }

    private static void AppendDigits(ReadOnlySpan<int> digits, long size, Span<long> numbers)
    {
        digits = digits[..numbers.Length];
        for (int at = 0; at < numbers.Length; at++)
        {
            numbers[at] = (numbers[at] * size) + digits[at];
        }
    }

    /// <summary>Lists the women of some records, gives each record her place, and says how many they are.</summary>
    private static int ListWomen<T>(ReadOnlySpan<T> records, Span<Woman> women, Span<int> places)
        where T : struct, IRecord
    {
        int place = -1;
        int previous = -1;
        for (int at = 0; at < records.Length; at++)
        {
            int woman = records[at].Woman;
            place += Unbranched.OneIf(woman != previous);
            women[place] = new Woman(woman);
            places[at] = place;
            previous = woman;
        }

        return place + 1;
    }

    private void AppendWomen<T>(ReadOnlySpan<T> records, Span<long> numbers)
        where T : struct, IRecord
    {
        Span<Woman> women = stackalloc Woman[numbers.Length];
        Span<int> places = stackalloc int[numbers.Length];
        women = women[..ListWomen(records, women, places)];

        Span<long> ofWomen = stackalloc long[women.Length];
        Append<Woman>(ofWoman, women, ofWomen);
        long size = ofWoman.Aggregate(1L, (product, covariate) => product * covariate.Codes);
        for (int at = 0; at < numbers.Length; at++)
        {
            numbers[at] = (numbers[at] * size) + ofWomen[places[at]];
        }
    }
}
