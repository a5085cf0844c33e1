namespace Birthspan.Files;

/// <summary>The formats in which rows of data are written.</summary>
public enum DataFormat
{
    /// <summary>Comma-separated UTF-8 text, with missing values empty.</summary>
    Csv,

    /// <summary>A <c>.dta</c> file for Stata 14 and later, with labels.</summary>
    Stata,

    /// <summary>An Apache Parquet file.</summary>
    Parquet,
}
