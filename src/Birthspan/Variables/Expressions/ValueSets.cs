namespace Birthspan;

/// <summary>Compiles what lists a variable's values: <c>=</c>, <c>in</c>, <c>recode</c> and <c>cut</c>.</summary>
/// <remarks>Each is worked out once for each level, so a record costs one look in a table.</remarks>
internal sealed class ValueSets(Operands operands)
{
    private ExpressionText Source => operands.Source;

    /// <summary>Two variables are equal where they have the same number, or the same text in any case.</summary>
    public static Compiled Equal(Classifier left, Classifier right)
    {
        var numberOf = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        double IdentityOf(Level level)
        {
            string text = level.Number is { } number ? Wording.Number(number) : level.Key.Code;
            numberOf.TryAdd(text, numberOf.Count);
            return numberOf[text];
        }

        Step StepOf(Classifier side) => Steps.Lookup(side, side.Levels.Select(IdentityOf));

        var step = Steps.Binary("=", StepOf(left), StepOf(right));
        return new Compiled(step, VariableKind.Test, left.IsOfWoman && right.IsOfWoman);
    }

    /// <summary>Whether something after <c>=</c> is one of the variable's values, and not another variable.</summary>
    public static bool IsValue(Syntax right, Classifier left) =>
        right switch
        {
            Syntax.Number or Syntax.Text or Syntax.Name { IsMissing: true } => true,
            Syntax.Name word => LevelWords.Named(left, word.Value).Length > 0,
            _ => false,
        };

    public Compiled In(Classifier subject, IReadOnlyList<Syntax> values)
    {
        var listed = values.SelectMany(value => LevelsOf(subject, value, warnsOfNumbers: true)).ToHashSet();
        double ofMissing = values.Any(IsMissing) ? 1 : double.NaN;
        return Compiled.Test(subject, subject.Levels.Select(listed.Contains), ofMissing);
    }

    public Compiled Cut(Classifier amounts, IReadOnlyList<Syntax> typed)
    {
        var points = new List<double>();
        foreach (var point in typed)
        {
            if (point is not Syntax.Number number || (points.Count > 0 && number.Value <= points[^1]))
            {
                throw Source.Mistake(
                    "cuts-do-not-rise",
                    point.At,
                    $"the cuts must be rising numbers",
                    $"Write them like cut(interval, 0, 24, 36)."
                );
            }

            points.Add(number.Value);
        }

        var cuts = new Cuts([.. points], amounts.Levels);
        var groups = cuts.Groups.Select(group => new Level(group, Number: null));
        var groupOfLevels = amounts.Levels.Select(level => new Level(cuts.GroupOf(level), Number: null));
        return Compiled.Factor(amounts, groups, groupOfLevels);
    }

    /// <summary>The first rule that lists a value takes it. <c>else</c> does not take missing values.</summary>
    public Compiled Recode(Classifier subject, IReadOnlyList<RecodeRule> rules)
    {
        var groupOf = new Dictionary<Level, Level?>();
        var listedTwice = new List<Level>();
        foreach (var rule in rules)
        {
            var group = GroupOf(rule.Result);
            var listed = rule.Values.SelectMany(value => LevelsOf(subject, value, warnsOfNumbers: false));
            foreach (var level in rule.Values.Count == 0 ? subject.Levels : listed)
            {
                if (!groupOf.TryAdd(level, group) && rule.Values.Count > 0 && groupOf[level] != group)
                {
                    listedTwice.Add(level);
                }
            }
        }

        NoteOverlap(subject, [.. listedTwice.Distinct()]);
        NoteUnlisted(subject, groupOf);
        var groups = rules.Select(rule => GroupOf(rule.Result)).OfType<Level>();
        var ofMissing = rules.FirstOrDefault(rule => rule.Values.Any(IsMissing))?.Result;
        return Compiled.Factor(subject, groups, subject.Levels.Select(groupOf.GetValueOrDefault), GroupOf(ofMissing));
    }

    /// <summary>The group that a number or a text stands for; null for <c>missing</c>.</summary>
    public Level? GroupOf(Syntax? result) =>
        result switch
        {
            Syntax.Number number => Level.Of(number.Value),
            Syntax.Text text when string.IsNullOrWhiteSpace(text.Value) => throw Source.Mistake(
                "empty-text",
                text.At,
                $"a group needs a name",
                $"Put one between the quotes, or write missing with no quotes."
            ),
            Syntax.Text text => Level.Of(text.Value),
            _ => null,
        };

    private static bool IsMissing(Syntax value) => value is Syntax.Name { IsMissing: true };

    private IEnumerable<Level> LevelsOf(Classifier subject, Syntax value, bool warnsOfNumbers)
    {
        switch (value)
        {
            case Syntax.Range range:
                if (subject.Levels.All(level => level.Number is null))
                {
                    operands.RequireNumbers(range.At, subject.Name, subject.Levels);
                }

                return subject.Levels.Where(level => level.Number >= range.From && level.Number <= range.To);
            case Syntax.Number number:
                bool isCode = subject.Kind != VariableKind.Quantity;
                return Named(subject, number.Typed, warnsIfAbsent: warnsOfNumbers && isCode);
            case Syntax.Text text:
                return Named(subject, text.Value.Trim(), warnsIfAbsent: true);
            case Syntax.Name { IsMissing: false } word:
                return LevelWords.Named(subject, word.Value) is [_, ..] named ? named : throw NoValue(subject, word);
            default:
                return [];
        }
    }

    private Level[] Named(Classifier subject, string value, bool warnsIfAbsent)
    {
        Level[] named = LevelWords.Named(subject, value);
        if (named.Length == 0 && warnsIfAbsent)
        {
            operands.Note(LevelWords.Absent(subject, value));
        }

        // Where groups differ only in capitals, a text that is spelt as one of them means that one.
        Level[] exact = Array.FindAll(named, level => level.Key.Code == value || level.Key.Label == value);
        return exact.Length > 0 && LevelWords.NumberIn(value) is null ? exact : named;
    }

    private UsageException NoValue(Classifier subject, Syntax.Name word)
    {
        string suggestion = Wording.Suggest(word.Value, subject.Levels.Select(level => level.Key.ToString()));
        return Source.Mistake(
            "unknown-value",
            word.At,
            $"{word.Value} is no value of {subject.Name}",
            $"{suggestion}{LevelWords.Present(subject)}"
        );
    }

    private void NoteOverlap(Classifier subject, Level[] levels)
    {
        if (levels.Length > 0)
        {
            operands.Note(
                new Message(
                    "recode-overlaps",
                    $"In {Source.Text}, two rules list {subject.Name} = {LevelWords.List(levels)}. The first is used."
                )
            );
        }
    }

    /// <summary>A derived variable has levels that no record has, so the records are asked which occur.</summary>
    private void NoteUnlisted(Classifier subject, Dictionary<Level, Level?> listed)
    {
        if (subject.Levels.All(listed.ContainsKey))
        {
            return;
        }

        var places = subject.Levels.Select((level, place) => listed.ContainsKey(level) ? double.NaN : place);
        var step = new Compiled(Steps.Lookup(subject, places), VariableKind.Quantity, subject.IsOfWoman);
        Level[] found = new ComputedColumn(step, operands.Records).Amounts;
        Level[] unlisted = Array.ConvertAll(found, place => subject.Levels[(int)place.Number!.Value]);
        if (unlisted.Length > 0)
        {
            operands.Note(
                new Message(
                    "values-not-recoded",
                    $"In {Source.Text}, recode leaves out {Wording.Count(unlisted.Length, "value", "values")} of "
                        + $"{subject.Name}{Phrase.OfRecord($": {LevelWords.List(unlisted)}")}. "
                        + $"Those records are missing. To keep them, list them or add a rule for else."
                )
            );
        }
    }
}
