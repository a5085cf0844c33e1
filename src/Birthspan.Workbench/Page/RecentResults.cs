namespace Birthspan.Workbench;

/// <summary>The last few results, so that going back, or saving what is shown, computes nothing again.</summary>
internal sealed class RecentResults
{
    private const int MostKept = 12;

    private readonly Lock gate = new();

    /// <summary>The one that was used last is at the end.</summary>
    private readonly List<(object? Input, Request Request, object Result)> kept = [];

    /// <summary>The result of a request on some input, which is made if it is not here.</summary>
    public T Get<T>(object? input, Request request, Func<T> make)
        where T : class
    {
        var result = Take(input, request) as T ?? make();
        lock (gate)
        {
            kept.Add((input, request, result));
            if (kept.Count > MostKept)
            {
                kept.RemoveAt(0);
            }
        }

        return result;
    }

    public void Clear()
    {
        lock (gate)
        {
            kept.Clear();
        }
    }

    private object? Take(object? input, Request request)
    {
        lock (gate)
        {
            int place = kept.FindIndex(entry => Equals(entry.Input, input) && entry.Request.Equals(request));
            if (place < 0)
            {
                return null;
            }

            object result = kept[place].Result;
            kept.RemoveAt(place);
            return result;
        }
    }
}
