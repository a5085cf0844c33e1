using System.Globalization;
using System.Text.RegularExpressions;

namespace Birthspan;

/// <summary>How a class of a frequency table is written.</summary>
internal enum ClassForm
{
    /// <summary><c>9-14</c>, or <c>12</c> alone.</summary>
    Span,

    /// <summary><c>under 12</c>, which stops short of its number.</summary>
    Under,

    /// <summary><c>60+</c>, which includes its number.</summary>
    AndOver,

    /// <summary><c>over 60</c>, which begins after its number.</summary>
    Over,
}

/// <summary>A class of lengths as a book prints it. What its ends mean depends on the classes beside it.</summary>
internal readonly partial record struct TypedClass(ClassForm Form, double From, double To)
{
    private const string Number = @"([0-9]{1,9}(?:[.,][0-9]{1,9})?)";
    private const RegexOptions Plain = RegexOptions.CultureInvariant;

    /// <summary>Null if the text is no class.</summary>
    public static TypedClass? Parse(string text)
    {
        string bare = UnitsAndSpaces().Replace(text.ToLowerInvariant(), "");
        if (NumbersOf(SpanPattern(), bare) is [var from, var to])
        {
            return from <= to ? new TypedClass(ClassForm.Span, from, to) : null;
        }

        if (NumbersOf(SinglePattern(), bare) is [var only])
        {
            return new TypedClass(ClassForm.Span, only, only);
        }

        if (NumbersOf(UpToPattern(), bare) is [var last])
        {
            return new TypedClass(ClassForm.Span, From: 0, last);
        }

        if (NumbersOf(UnderPattern(), bare) is [var limit and > 0])
        {
            return new TypedClass(ClassForm.Under, From: 0, limit);
        }

        if (NumbersOf(AndOverPattern(), bare) is [var first])
        {
            return new TypedClass(ClassForm.AndOver, first, double.PositiveInfinity);
        }

        if (NumbersOf(OverPattern(), bare) is [var floor])
        {
            return new TypedClass(ClassForm.Over, floor, double.PositiveInfinity);
        }

        return null;
    }

    /// <summary>Its plainest spelling, which <see cref="Parse"/> reads back.</summary>
    public override string ToString() =>
        Form switch
        {
            ClassForm.Under => $"<{Wording.Number(To)}",
            ClassForm.AndOver => $"{Wording.Number(From)}+",
            ClassForm.Over => $">{Wording.Number(From)}",
            _ when From == To => Wording.Number(From),
            _ => $"{Wording.Number(From)}-{Wording.Number(To)}",
        };

    private static double[] NumbersOf(Regex pattern, string text)
    {
        var found = pattern.Match(text).Groups.Values.Skip(1).Where(group => group.Success);
        return [.. found.Select(group => double.Parse(group.Value.Replace(',', '.'), CultureInfo.InvariantCulture))];
    }

    /// <summary>A space between two digits stays, so that <c>1 2</c> is not taken for 12.</summary>
    [GeneratedRegex(@"months?|mos\b\.?|years?|yrs?\b\.?|^'|(?<![0-9\s])\s+|\s+(?![0-9\s])", Plain)]
    private static partial Regex UnitsAndSpaces();

    [GeneratedRegex($@"^{Number}(?:[\p{{Pd}}\u2212]{{1,2}}|to){Number}$", Plain)]
    private static partial Regex SpanPattern();

    [GeneratedRegex($"^{Number}$", Plain)]
    private static partial Regex SinglePattern();

    [GeneratedRegex($"^(?:<=|≤){Number}$|^{Number}(?:or|and|&)(?:less|under|below|fewer)$", Plain)]
    private static partial Regex UpToPattern();

    [GeneratedRegex($"^(?:<|under|below|lessthan){Number}$", Plain)]
    private static partial Regex UnderPattern();

    [GeneratedRegex($@"^(?:>=|≥){Number}$|^{Number}(?:\+|plus|(?:or|and|&|\+)(?:over|more|above|up|longer))$", Plain)]
    private static partial Regex AndOverPattern();

    [GeneratedRegex($"^(?:>|over|above|morethan){Number}$", Plain)]
    private static partial Regex OverPattern();
}
