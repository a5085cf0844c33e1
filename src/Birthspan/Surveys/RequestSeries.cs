namespace Birthspan;

/// <summary>Some requests to one survey whose shared lists no other request will want.</summary>
/// <remarks>Those lists are kept apart from the survey's own, so that they can be let go at its end.</remarks>
internal sealed class RequestSeries(Survey survey)
{
    public SurveyCache Cache { get; } = new() { Lasting = survey.Cache };

    public void End() => Cache.Clear();
}
