namespace Birthspan;

/// <summary>An ascertainment plan: which of a woman's intervals are measured.</summary>
public enum Plan
{
    /// <summary>All between consecutive deliveries.</summary>
    Closed,

    /// <summary>The one that her last delivery ends.</summary>
    LastClosed,

    /// <summary>From her last delivery to the interview.</summary>
    Open,

    /// <summary>The closed one that begins before a reference point, and ends at or after it.</summary>
    Straddling,

    /// <summary>The first closed one that begins at or after a reference point.</summary>
    Prospective,

    /// <summary>Every closed one that begins at or after a reference point.</summary>
    ProspectiveAll,

    /// <summary>The closed ones wholly within a window that is over by the interview.</summary>
    Interior,
}
