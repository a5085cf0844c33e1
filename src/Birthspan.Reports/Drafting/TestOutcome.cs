namespace Birthspan.Reports;

/// <summary>What a test allows a finding to say.</summary>
internal enum TestOutcome
{
    /// <summary>There is no test, or it rests on too little to be trusted.</summary>
    Untested,
    NoClearDifference,
    Difference,
}
