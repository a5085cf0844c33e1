using System.Globalization;

namespace Birthspan;

/// <summary>A calendar month as a century-month code: January 1900 is 1.</summary>
/// <param name="Code">12 × (year − 1900) + month. It is 0 or negative before 1900.</param>
public readonly record struct CenturyMonth(int Code)
{
    /// <summary>The calendar year.</summary>
    public int Year => 1900 + (Code >= 1 ? (Code - 1) / 12 : (Code / 12) - 1);

    /// <summary>The month of the year, from 1 to 12.</summary>
    public int Month => Code - (12 * (Year - 1900));

    /// <summary>The month with this year and number.</summary>
    public static CenturyMonth Of(int year, int month) => new((12 * (year - 1900)) + month);

    /// <summary>The months between two dates. Dates cannot be added.</summary>
    public static int operator -(CenturyMonth later, CenturyMonth earlier) => later.Code - earlier.Code;

    /// <summary>The date some months later.</summary>
    public static CenturyMonth operator +(CenturyMonth date, int months) => new(date.Code + months);

    /// <summary>The date some months earlier.</summary>
    public static CenturyMonth operator -(CenturyMonth date, int months) => new(date.Code - months);

    /// <summary>Whether the first date is earlier.</summary>
    public static bool operator <(CenturyMonth left, CenturyMonth right) => left.Code < right.Code;

    /// <summary>Whether the first date is later.</summary>
    public static bool operator >(CenturyMonth left, CenturyMonth right) => left.Code > right.Code;

    /// <summary>Whether the first date is no later.</summary>
    public static bool operator <=(CenturyMonth left, CenturyMonth right) => left.Code <= right.Code;

    /// <summary>Whether the first date is no earlier.</summary>
    public static bool operator >=(CenturyMonth left, CenturyMonth right) => left.Code >= right.Code;

    /// <summary>The date as <c>2010-06</c>.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Year:0000}-{Month:00}");
}
