namespace Birthspan;

/// <summary>The same span of months before each woman's interview. The month of interview is incomplete, so it is in no window.</summary>
internal sealed class ObservationWindow
{
    public const int MostMonths = 600;

    private readonly CenturyMonth[] interviews;

    /// <summary>Months 1 to <paramref name="months"/> before the interview.</summary>
    public ObservationWindow(BirthHistories histories, int months)
    {
        if (months is < 1 or > MostMonths)
        {
            throw new UsageException("--months-before", $"{months} is not from 1 to {MostMonths}", "Give the length of the window before the interview, like --months-before 60.");
        }

        (interviews, Months) = (histories.Interview, months);
    }

    public int Months { get; }

    public CenturyMonth First(int woman) => interviews[woman] - Months;

    public CenturyMonth Last(int woman) => interviews[woman] - 1;

    /// <summary>Her first month in the window that is not before her first union.</summary>
    public CenturyMonth FirstInUnion(int woman, CenturyMonth union) => union > First(woman) ? union : First(woman);
}
