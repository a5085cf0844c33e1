namespace Birthspan;

/// <summary>The variables that are worked out from the histories, and so are not columns of any file.</summary>
internal static class DerivedVariables
{
    /// <summary>Each name, with the part of the survey that it needs.</summary>
    public static IReadOnlyDictionary<string, SurveyDetail> Needs { get; } = new Dictionary<string, SurveyDetail>(StringComparer.OrdinalIgnoreCase)
    {
        ["order"] = SurveyDetail.None,
        ["age"] = SurveyDetail.None,
        ["age-at-start"] = SurveyDetail.None,
        ["period"] = SurveyDetail.None,
        ["duration"] = SurveyDetail.None,
        ["birth-order"] = SurveyDetail.None,
        ["preceding-sex"] = SurveyDetail.Children,
        ["preceding-alive"] = SurveyDetail.Children,
        ["child-died"] = SurveyDetail.Children,
        ["imputed"] = SurveyDetail.Imputation,
        ["first-use"] = SurveyDetail.Unions,
    };
}
