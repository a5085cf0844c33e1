namespace Birthspan.Tests;

/// <summary>A sound little survey in several shapes, for tests that spoil one thing in it.</summary>
/// <remarks>
/// Woman w, counted from 0, is born in month 850 + 5w, is interviewed in month 1400 (2016-08), and has w mod 4 births.
/// So 40 women have 10 × (0 + 1 + 2 + 3) = 60 births.
/// </remarks>
internal static class Mothers
{
    public const int Women = 40;
    public const int Births = 60;
    public const string Header = "woman_id,woman_birth,interview,birth_date";

    public static int Born(int woman) => 850 + (5 * woman);

    public static int[] BirthsOf(int woman) =>
        [.. Enumerable.Range(0, woman % 4).Select(birth => Born(woman) + 240 + (woman % 7) + (29 * birth))];

    /// <summary>A row for each birth or childless woman, with any further columns of hers.</summary>
    public static string List(string more = "", Func<int, string>? cells = null, Func<int, string>? date = null)
    {
        date ??= month => $"{month}";
        string RowsOf(int woman)
        {
            var births = BirthsOf(woman).Select(date).DefaultIfEmpty("");
            string own = cells is null ? "" : $",{cells(woman)}";
            return string.Join('\n', births.Select(birth => $"{woman},{date(Born(woman))},{date(1400)},{birth}{own}"));
        }

        return $"{Header}{more}\n{Reading.Rows(Women, RowsOf)}";
    }

    /// <summary>A row for each woman, with as many slots as there are names.</summary>
    public static string Sheet(string slots, string padding = "")
    {
        int count = slots.Split(',').Length;
        string RowOf(int woman)
        {
            var cells = BirthsOf(woman).Select(month => $"{month}").Concat(Enumerable.Repeat(padding, count));
            return $"{woman},{Born(woman)},1400,{string.Join(',', cells.Take(count))}";
        }

        return $"woman_id,woman_birth,interview,{slots}\n{Reading.Rows(Women, RowOf)}";
    }

    public static string Written(int month) => new CenturyMonth(month).ToString();

    /// <summary>The ids of a survey's notes, but for those of any survey that has no design.</summary>
    public static string[] Doubts(this BirthHistories survey) =>
        [.. survey.Source.Notes.Select(note => note.Id).Except(["no-weights", "no-clusters"])];
}
