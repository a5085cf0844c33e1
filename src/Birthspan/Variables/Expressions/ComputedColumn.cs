using System.Numerics;
using System.Runtime.CompilerServices;

namespace Birthspan;

/// <summary>Runs a compiled expression over every record of a unit, and keeps the result as a variable.</summary>
/// <remarks>Only each record's level is kept: in one byte, unless there are too many levels for that.</remarks>
internal sealed class ComputedColumn
{
    private static readonly Level[] FalseAndTrue = [Level.Of(0), Level.Of(1)];

    private readonly Compiled compiled;
    private readonly UnitRecords records;

    /// <summary>A quantity's finite values, in rising order; null for a test or a factor.</summary>
    private readonly double[]? amounts;

    public ComputedColumn(Compiled compiled, UnitRecords ofTable)
    {
        this.compiled = compiled;
        records = compiled.IsOfWoman ? new UnitRecords(ofTable.Histories, UnitOfAnalysis.Woman) : ofTable;
        if (compiled.Kind == VariableKind.Quantity)
        {
            var values = DistinctValues();
            HasInfinity = values.Any(double.IsInfinity);
            amounts = [.. values.Where(double.IsFinite).Order()];
        }
    }

    /// <summary>Whether a value is infinite, as after a division by zero. Its record has no level.</summary>
    public bool HasInfinity { get; }

    /// <summary>A quantity's levels, which are the values that some record has.</summary>
    public Level[] Amounts => [.. amounts!.Select(amount => Level.Of(amount))];

    /// <summary>The values as a variable.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="wanted">If it is given, the other records may be left missing.</param>
    public Classifier AsVariable(string name, WantedRecords? wanted = null)
    {
        IReadOnlyList<Level> levels = compiled.Kind switch
        {
            VariableKind.Test => FalseAndTrue,
            VariableKind.Factor => compiled.Levels,
            _ => Amounts,
        };
        if (compiled.IsOfWoman)
        {
            return VariableRegistry.OfWomen(name, levels, Codes<int>(wanted: null)) with { Kind = compiled.Kind };
        }

        var rule = levels.Count switch
        {
            <= sbyte.MaxValue => Reader(Codes<sbyte>(wanted), records),
            <= short.MaxValue => Reader(Codes<short>(wanted), records),
            _ => Reader(Codes<int>(wanted), records),
        };
        return new Classifier(name, levels, rule) { Units = records.Unit, Kind = compiled.Kind };
    }

    /// <summary>It is static, so that the steps, and the columns that they read, can be let go.</summary>
    private static LevelRule Reader<T>(T[] codes, UnitRecords records)
        where T : struct, IBinaryInteger<T> =>
        records.Unit == UnitOfAnalysis.Birth
            ? LevelRule.Of(() => new StoredByChild<T>(codes))
            : LevelRule.Of(() => new Stored<T>(codes, records));

    private HashSet<double> DistinctValues()
    {
        var all = new HashSet<double>();
        var gate = new Lock();
        Threads.InBlocks(records.Histories.Women, (first, end) =>
        {
            var own = new HashSet<double>();
            records.Run(compiled.Step, first, end, (_, values) =>
            {
                foreach (double value in values)
                {
                    // Adding 0 makes −0 into 0.
                    own.Add(value + 0.0);
                }
            });
            lock (gate)
            {
                all.UnionWith(own);
            }
        });
        return all;
    }

    private T[] Codes<T>(WantedRecords? wanted)
        where T : struct, IBinaryInteger<T>
    {
        var codes = GC.AllocateUninitializedArray<T>(records.Count);
        Array.Fill(codes, T.CreateTruncating(Variable.Missing));
        if (wanted is null)
        {
            Threads.InBlocks(records.Histories.Women, (first, end) => records.Run(compiled.Step, first, end, Keep));
        }
        else
        {
            UnitRecords.Run(compiled.Step, wanted(), Keep);
        }

        return codes;

        void Keep(ReadOnlySpan<Episode> some, ReadOnlySpan<double> values)
        {
            for (int at = 0; at < some.Length; at++)
            {
                codes[records.PlaceOf(some[at])] = T.CreateTruncating(LevelOf(values[at]));
            }
        }
    }

    private int LevelOf(double value)
    {
        if (!double.IsFinite(value))
        {
            return Variable.Missing;
        }

        return amounts is null ? (int)value : amounts.AsSpan().BinarySearch(value);
    }

    private readonly struct Stored<T>(T[] codes, UnitRecords records) : ILevelRule
        where T : struct, IBinaryInteger<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int LevelOf(in Episode episode) => int.CreateTruncating(codes[records.PlaceOf(episode)]);
    }

    private readonly struct StoredByChild<T>(T[] codes) : ILevelRule
        where T : struct, IBinaryInteger<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int LevelOf(in Episode episode) => int.CreateTruncating(codes[episode.Child]);
    }
}
