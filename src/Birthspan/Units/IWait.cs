namespace Birthspan;

/// <summary>A record of the time to an event, which observation may have cut short.</summary>
internal interface IWait : IRecord
{
    /// <summary>How long it was seen to last.</summary>
    int MonthsSeen { get; }

    /// <summary>False if it is censored.</summary>
    bool EndsInEvent { get; }
}
