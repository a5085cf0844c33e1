using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The children born in the months before the interview. Twins count twice, and first births count.</summary>
/// <param name="MonthsBefore">
/// Children born 0 to one less than this many months before are taken. These are completed months where the survey has
/// days, so a table that selects children must read <see cref="Role.MonthsSince"/>.
/// </param>
/// <param name="Latest">Whether only each woman's latest child is taken: of twins, the last born.</param>
internal sealed record ChildSelection(int MonthsBefore, bool Latest = false)
{
    public const string Noun = "births";

    /// <summary>The selection in sentences for a paper.</summary>
    public IEnumerable<Message> Methods()
    {
        string window = $"the {Wording.Count(MonthsBefore)} months before the interview";
        yield return new Message("children-in-window", $"Each child born in {window} is one record; twins are two.");
        if (Latest)
        {
            yield return LatestOnly;
        }
    }

    public static Message LatestOnly { get; } =
        new("latest-child", $"Only each woman's latest child is taken: of twins, the last born.");

    /// <summary>The children of the domain, in order of woman and birth. Every other child is counted.</summary>
    public List<Birth> Take(Scope scope)
    {
        List<Birth> children = [];
        children.AddRange(InWindow(scope));
        return scope.Restrict(children, Noun);
    }

    /// <summary>The same for a caller who will not change the list, which other tables may then have too.</summary>
    public List<Birth> Read(Scope scope) => scope.TakesAll ? Enter(scope) : Take(scope);

    /// <summary>The same, before the domain is applied.</summary>
    public ReadOnlySpan<Birth> InWindow(Scope scope) => CollectionsMarshal.AsSpan(Enter(scope));

    /// <summary>The episodes of those children, with nothing entered in the ledger.</summary>
    public ReadOnlySpan<Episode> EpisodesIn(Scope scope) =>
        MemoryMarshal.Cast<Birth, Episode>(CollectionsMarshal.AsSpan(FoundIn(scope).Children));

    private List<Birth> Enter(Scope scope)
    {
        var found = FoundIn(scope);
        scope.LeftOut.Add(Noun, "born-earlier", scope.Histories.Births - found.Recent);
        scope.LeftOut.Add(Noun, "not-latest", found.Recent - found.Children.Count);
        return found.Children;
    }

    private Found FoundIn(Scope scope)
    {
        RequireWindow();
        var histories = scope.Histories;
        var key = new CacheKey(this, histories.IdentityOfDates, histories.Optional(Role.MonthsSince));
        return scope.Analysis.Cache is { } cache
            ? cache.Get(key, () => Find(histories), kept => (long)Unsafe.SizeOf<Birth>() * kept.Children.Count)
            : Find(histories);
    }

    private Found Find(BirthHistories histories)
    {
        var ages = new ChildAges(histories);
        int[] firstRecent = GC.AllocateUninitializedArray<int>(histories.Women);
        var blocks = Threads.InBlocks(histories.Women, (first, end) =>
        {
            int recent = 0;
            int mothers = 0;
            for (int woman = first; woman < end; woman++)
            {
                firstRecent[woman] = ages.FirstWithin(woman, MonthsBefore);
                int own =
                    histories.FirstBirth[histories.FirstDelivery[woman + 1]] - histories.FirstBirth[firstRecent[woman]];
                recent += own;
                mothers += own > 0 ? 1 : 0;
            }

            return (Recent: recent, Taken: Latest ? mothers : recent);
        });

        var children = new List<Birth>(blocks.Sum(block => block.Taken));
        CollectionsMarshal.SetCount(children, children.Capacity);
        Threads.InBlocks(histories.Women, (first, end) =>
        {
            int next = blocks[..(first / Threads.BlockSize)].Sum(block => block.Taken);
            for (int woman = first; woman < end; woman++)
            {
                next += Write(histories, woman, firstRecent[woman], CollectionsMarshal.AsSpan(children)[next..]);
            }
        });
        return new Found(children, blocks.Sum(block => block.Recent));
    }

    /// <summary>Writes a woman's children from a delivery on, and says how many are taken.</summary>
    private int Write(BirthHistories histories, int woman, int firstDelivery, Span<Birth> into)
    {
        int count = 0;
        int end = histories.FirstDelivery[woman + 1];
        int latest = histories.FirstBirth[end] - 1;
        for (int delivery = firstDelivery; delivery < end; delivery++)
        {
            for (int child = histories.FirstBirth[delivery]; child <= histories.LastBirthOf(delivery); child++)
            {
                if (!Latest || child == latest)
                {
                    into[count] = Birth.Of(histories, woman, delivery, child);
                    count++;
                }
            }
        }

        return count;
    }

    private void RequireWindow()
    {
        if (MonthsBefore < 1)
        {
            throw new UsageException(
                id: "window-too-short",
                place: Mention.Option("months-before"),
                cause: $"the window must be at least 1 month",
                remedy: $"Give it in months, like {Mention.Option("months-before", "60")}."
            );
        }
    }

    /// <summary>The children who are taken, and the number who were born in the window.</summary>
    private sealed record Found(List<Birth> Children, int Recent);

    private sealed record CacheKey(ChildSelection Selection, object Dates, short[]? CompletedMonths);
}
