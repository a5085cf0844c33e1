namespace Birthspan;

/// <summary>A woman, as the record of a table about women. Her episode says only who she is.</summary>
internal readonly record struct Woman(int Number) : IRecord
{
    int IRecord.Woman => Number;

    public int Order => 0;

    public Episode Episode => new(Number, Order: 0, Start: default, Episode.None, IsClosed: false);
}
