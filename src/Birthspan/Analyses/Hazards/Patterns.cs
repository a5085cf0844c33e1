using System.Runtime.InteropServices;

namespace Birthspan;

/// <summary>The terms of a model, and the distinct combinations of covariates that its intervals have.</summary>
/// <remarks>Millions of intervals share some thousands of patterns, so an interval holds only its pattern's number.</remarks>
internal sealed class Patterns
{
    /// <summary>Each step of a fit inverts a matrix of this size, and each cluster keeps a score for every term.</summary>
    public const int MostTerms = 300;

    private const int FewValues = 9;

    private readonly int[] patternOf;

    /// <summary>Each pattern's entry for each covariate.</summary>
    private readonly Entry[] entries;
    private readonly int deliveries;

    /// <summary>Drops, and counts, the intervals with a missing covariate.</summary>
    public Patterns(Scope scope, List<Spell> spells, HazardOptions options)
    {
        Covariate[] covariates =
        [
            .. options
                .Covariates.Where(typed => !ChildDeaths.IsNamed(typed))
                .Select(typed => new Covariate(scope, typed, options)),
        ];
        Deaths = options.Covariates.Any(ChildDeaths.IsNamed) ? new(scope.Histories) : null;
        deliveries = scope.Histories.Deliveries;
        string[] reasons = [.. covariates.Select(covariate => $"missing-{covariate.Name}")];
        int offered = spells.Count;
        scope.Drop(spells, "intervals", spell =>
        {
            for (int at = 0; at < covariates.Length; at++)
            {
                if (covariates[at].CodeOf(ref spell) < 0)
                {
                    return reasons[at];
                }
            }

            return Deaths?.FirstMonthAfter(spell) == ChildDeaths.Unknown ? $"missing-{ChildDeaths.Name}" : null;
        });
        if (spells.Count == 0)
        {
            scope.RequireRecords();
            throw new SurveyDataException(
                scope.Histories.Source.Name,
                null,
                offered == 0
                    ? "no interval is selected"
                    : $"each of the {Wording.Count(offered)} intervals has a missing covariate",
                offered == 0
                    ? "Loosen the options that select intervals."
                    : "Leave out the covariates that are empty, or were asked only of other women."
            );
        }

        patternOf = new int[deliveries + (options.Selection.FromUnion ? scope.Histories.Women : 0)];
        var examples = Number(CollectionsMarshal.AsSpan(spells), covariates);
        Count = examples.Count;
        Fixed = covariates.Length;
        entries = new Entry[Count * Fixed];
        var terms = new List<Term>();
        foreach (var (at, covariate) in covariates.Index())
        {
            int[] codes =
                [.. examples.Select(example => covariate.CodeOf(ref CollectionsMarshal.AsSpan(spells)[example]))],
                used = [.. codes.Distinct().Order()];
            var ofCode = covariate.AddTerms(used, terms, Levels, scope);
            for (int pattern = 0; pattern < Count; pattern++)
            {
                entries[(pattern * Fixed) + at] = ofCode[codes[pattern]];
            }

            Levels = used.Max(code => ofCode[code].Level) + 1;
            if (terms.Count > MostTerms)
            {
                throw new UsageException(
                    "--covariates",
                    $"with the {Wording.Count(used.Length)} groups of {covariate.Name}, the model has more than {MostTerms} terms",
                    $"Cut a number into classes, like {covariate.Name}:0,10,20, or name it in --linear."
                );
            }

            bool isCode =
                terms is [.., { IsLinear: true } last]
                && last.Key.Code == covariate.Name
                && used.Length is > 2 and <= FewValues;
            scope.Warn(
                isCode && !options.Linear.Contains(covariate.Name, StringComparer.OrdinalIgnoreCase)
                    ? $"{covariate.Name} has no labels, so its {used.Length} values are taken as a quantity. If they are categories, add --reference {covariate.Name}=CODE."
                    : null
            );
        }

        if (Deaths is not null)
        {
            Bereaved = new(terms.Count, Levels, 1);
            terms.Add(new(new(ChildDeaths.Name, $"{ChildDeaths.Name}: after the death vs before"), [Levels++]));
        }

        Terms = terms;
    }

    public int Count { get; }

    public IReadOnlyList<Term> Terms { get; }

    /// <summary>The number of levels, over all covariates.</summary>
    public int Levels { get; }

    /// <summary>Null unless <c>child-died</c> is a covariate.</summary>
    public ChildDeaths? Deaths { get; }

    /// <summary>What the months after a child's death add to a pattern.</summary>
    public Entry Bereaved { get; }

    /// <summary>The number of covariates that are fixed throughout an interval.</summary>
    public int Fixed { get; }

    public int Of(in Spell spell) => patternOf[PlaceOf(spell)];

    public ReadOnlySpan<Entry> EntriesOf(int pattern) => entries.AsSpan(pattern * Fixed, Fixed);

    private int PlaceOf(in Spell spell) => spell.Delivery == Episode.None ? deliveries + spell.Woman : spell.Delivery;

    /// <summary>Gives each interval its pattern, and returns the first interval of each.</summary>
    private List<int> Number(Span<Spell> spells, Covariate[] covariates)
    {
        List<int> examples = [0];

        // As many codes as fit are packed into one number, after the pattern of those before them. One round is the rule.
        for (int from = 0, to = 0; from < covariates.Length; from = to)
        {
            for (
                double room = examples.Count;
                to < covariates.Length && (room *= covariates[to].Codes) < long.MaxValue / 2;

            )
            {
                to++;
            }

            var numbers = new Dictionary<long, int>();
            examples.Clear();
            for (int at = 0; at < spells.Length; at++)
            {
                ref int pattern = ref patternOf[PlaceOf(spells[at])];
                long packed = pattern;
                for (int covariate = from; covariate < to; covariate++)
                {
                    packed = (packed * covariates[covariate].Codes) + covariates[covariate].CodeOf(ref spells[at]);
                }

                ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, packed, out bool isKnown);
                if (!isKnown)
                {
                    number = examples.Count;
                    examples.Add(at);
                }

                pattern = number;
            }
        }

        return examples;
    }
}
