namespace Birthspan;

/// <summary>What a row of an export stands for.</summary>
internal enum ExportUnit
{
    Intervals,
    Births,
    Women,
}
