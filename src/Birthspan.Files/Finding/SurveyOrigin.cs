namespace Birthspan.Files;

/// <summary>Where a survey's tables are. They are open only while a function of the caller's reads them.</summary>
internal abstract class SurveyOrigin
{
    /// <summary>What messages call it.</summary>
    public abstract string Name { get; }

    /// <summary>What tables call it.</summary>
    public abstract string ShortName { get; }

    /// <summary>Finds the survey and its layout.</summary>
    public abstract T ReadFirst<T>(ReadOptions options, Func<FoundSurvey, T> read);

    /// <summary>Opens again the tables that <see cref="ReadFirst"/> found.</summary>
    public abstract T ReadAgain<T>(Func<FoundSurvey, T> read);
}
