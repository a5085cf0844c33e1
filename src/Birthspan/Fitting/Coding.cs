namespace Birthspan;

/// <summary>How one variable enters a model: as groups against a reference, or as a quantity.</summary>
/// <param name="Name">The variable.</param>
/// <param name="Groups">The groups that some record has. A quantity has one, which stands for "per unit".</param>
/// <param name="Reference">The place of the reference group; <see cref="NoReference"/> for a quantity.</param>
internal sealed record Coding(string Name, Key[] Groups, int Reference)
{
    public const int NoReference = -1;

    public bool IsQuantity => Reference == NoReference;

    /// <summary>
    /// The fit sees (x − centre)/scale, so that a year or an income neither overflows nor spoils the test of
    /// convergence.
    /// </summary>
    public double Centre { get; init; }

    public double Scale { get; init; } = 1;

    /// <summary>False for the duration, whose own effect is a hazard model's baseline.</summary>
    public bool HasMainEffect { get; init; } = true;

    /// <summary>True for a state that is on or off, whose one term goes by the variable's name.</summary>
    public bool IsSwitch { get; init; }

    public static Coding OfQuantity(string name, double centre, double scale) =>
        new(name, [new Key("per-unit", Label: "per unit")], NoReference) { Centre = centre, Scale = scale };

    /// <summary>The name of a group's term, such as <c>v025=2</c>.</summary>
    public string TermOf(int place) => IsQuantity || IsSwitch ? Name : $"{Name}={Groups[place].Code}";

    /// <summary>A group in words, such as <c>v025: rural</c>.</summary>
    public string WordsFor(int place) => $"{Name}: {Groups[place]}";
}

/// <summary>One value of a variable, as a model sees it.</summary>
/// <param name="Place">Its group's place in the <see cref="Coding"/>.</param>
/// <param name="Value">1 for a factor, or the standardised quantity.</param>
internal readonly record struct CodedValue(int Place, double Value);
