namespace Birthspan.Files;

/// <summary>What to read from a survey, and how to settle what its file leaves open.</summary>
public sealed record ReadOptions
{
    /// <summary>The columns, background variables and derived variables that analyses will name.</summary>
    public IReadOnlyList<string> Variables { get; init; } = [];

    /// <summary>
    /// A request that the survey will be asked. The variables that it names are read at once, which saves a second
    /// pass.
    /// </summary>
    public Request? Request { get; init; }

    /// <summary>The parts to read beyond dates and design.</summary>
    public SurveyDetail Detail { get; init; } = SurveyDetail.All;

    /// <summary>A built-in layout's name or a layout file's path; null to recognise it from the columns.</summary>
    public string? Layout { get; init; }

    /// <summary>Changes to the layout, each written <c>ROLE=COLUMN</c>.</summary>
    public IReadOnlyList<string> Map { get; init; } = [];

    /// <summary>How dates are written.</summary>
    public DateOrder Dates { get; init; } = DateOrder.Auto;

    /// <summary>A workbook's sheet, by name or number; null for the first that fits a layout.</summary>
    public string? Sheet { get; init; }

    /// <summary>The encoding of the file's text, such as <c>windows-1251</c>; null for the one stated.</summary>
    public string? Encoding { get; init; }

    /// <summary>Months to add to every date, in place of the layout's own correction for a calendar.</summary>
    public int? MonthOffset { get; init; }

    /// <summary>How a date with no known month gets one: a year, an age, or a date that the survey flags.</summary>
    public DateImputation Impute { get; init; }

    /// <summary>The seed of <see cref="DateImputation.Random"/>.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Is told the share of the input that has been read, from any thread.</summary>
    public IProgress<double>? Progress { get; init; }
}

/// <summary>How the dates of a file are written.</summary>
public enum DateOrder
{
    /// <summary>As the layout says, or else as each column shows.</summary>
    Auto,

    /// <summary>Every number is a century-month code.</summary>
    Cmc,

    /// <summary>The day comes before the month.</summary>
    Dmy,

    /// <summary>The month comes before the day.</summary>
    Mdy,
}
