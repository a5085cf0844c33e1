namespace Birthspan;

/// <summary>Turns a parsed expression into steps over a survey's columns, and runs them once.</summary>
/// <remarks>
/// The use decides how a variable is read: as amounts in arithmetic, cuts and comparisons of size, and as codes in
/// <c>=</c>, <c>in</c>, <c>recode</c> and <c>missing</c>.
/// </remarks>
internal sealed class Compiler
{
    /// <summary>What messages call a part that has no name.</summary>
    private const string Nameless = "the value";

    private readonly ExpressionText source;
    private readonly Operands operands;
    private readonly ValueSets sets;

    private Compiler(ExpressionText source, VariableSet variables)
    {
        this.source = source;
        operands = new Operands(source, variables);
        sets = new ValueSets(operands);
    }

    /// <summary>The variable that an expression defines.</summary>
    public static Classifier VariableOf(
        ExpressionText source,
        VariableSet variables,
        string name,
        WantedRecords? wanted = null
    )
    {
        var compiler = new Compiler(source, variables);
        return compiler.operands.Finish(compiler.Compile(Parser.Parse(source, variables.IsKnown)), name, wanted);
    }

    /// <summary>The same for an expression that must be a test.</summary>
    public static Classifier TestOf(ExpressionText source, VariableSet variables)
    {
        var compiler = new Compiler(source, variables);
        return compiler.operands.Finish(compiler.Test(Parser.Parse(source, variables.IsKnown)), source.Text);
    }

    private static Compiled Join(string sign, VariableKind kind, Compiled left, Compiled right) =>
        new(Steps.Binary(sign, left.Step, right.Step), kind, left.IsOfWoman && right.IsOfWoman);

    private static Compiled AmountsOf(Classifier variable, VariableKind kind) =>
        new(Steps.Lookup(variable, variable.Levels.Select(level => level.Number!.Value)), kind, variable.IsOfWoman);

    private static bool IsZeroOrOne(Classifier variable) => variable.Levels.All(level => level.Number is 0 or 1);

    private Compiled Compile(Syntax part) =>
        part switch
        {
            Syntax.Number number => new Compiled(Steps.Constant(number.Value), VariableKind.Quantity, IsOfWoman: true),
            Syntax.Text text => new Compiled(Steps.Constant(0), VariableKind.Factor, IsOfWoman: true)
            {
                Levels = [sets.GroupOf(text)!],
            },
            Syntax.Name name => Named(name),
            Syntax.Not not => Test(not.Operand).Negated(),
            Syntax.Binary binary => Binary(binary),
            Syntax.In set => sets.In(Categories(set.Subject), set.Values),
            Syntax.Recode recode => sets.Recode(Categories(recode.Subject), recode.Rules),
            _ => Call((Syntax.Call)part),
        };

    private Compiled Named(Syntax.Name name)
    {
        var variable = operands.Categories(name);
        if (variable.Levels.Any(level => level.Number is null))
        {
            return Compiled.Factor(variable, variable.Levels, variable.Levels);
        }

        var amounts = operands.Amounts(name);
        bool isTest = variable.Kind != VariableKind.Quantity && IsZeroOrOne(amounts);
        return AmountsOf(amounts, isTest ? VariableKind.Test : VariableKind.Quantity);
    }

    private Compiled Binary(Syntax.Binary part) =>
        part.Sign switch
        {
            "and" or "or" => Join(part.Sign, VariableKind.Test, Test(part.Left), Test(part.Right)),
            "=" => Equal(part.Left, part.Right),
            "!=" => Equal(part.Left, part.Right).Negated(),
            "+" or "-" or "*" or "/" => Join(part.Sign, VariableKind.Quantity, Number(part.Left), Number(part.Right)),
            _ => Join(part.Sign, VariableKind.Test, Number(part.Left), Number(part.Right)),
        };

    private Compiled Equal(Syntax left, Syntax right)
    {
        if (left is Syntax.Number or Syntax.Text)
        {
            (left, right) = (right, left);
        }

        var subject = Categories(left);
        bool isUnknownWord = right is Syntax.Name word && !operands.IsKnown(word.Value);
        bool takesWords = subject.IsLabelled || subject.Levels.Any(level => level.Number is null);
        if (ValueSets.IsValue(right, subject) || (isUnknownWord && takesWords))
        {
            return sets.In(subject, [right]);
        }

        return ValueSets.Equal(subject, Categories(right));
    }

    private Compiled Call(Syntax.Call call)
    {
        var first = call.Arguments[0];
        switch (call.Function)
        {
            case "if":
                return If(Test(first), call.Arguments[1], call.Arguments[2]);
            case "missing":
                var variable = Categories(first);
                return Compiled.Test(variable, variable.Levels.Select(_ => false), ofMissing: 1);
            case "cut":
                var amounts = first is Syntax.Name name ? operands.Amounts(name) : Computed(Number(first));
                return sets.Cut(amounts, [.. call.Arguments.Skip(1)]);
            case "floor":
                var number = Number(first);
                return number with { Step = Steps.Map(number.Step, Math.Floor) };
            default:
                var numbers = call.Arguments.Select(Number);
                return numbers.Aggregate((left, right) => Join(call.Function, VariableKind.Quantity, left, right));
        }
    }

    private Compiled If(Compiled test, Syntax whenTrue, Syntax whenFalse)
    {
        var ifTrue = Branch(whenTrue);
        var ifFalse = Branch(whenFalse);
        Compiled[] branches = [.. new[] { ifTrue, ifFalse }.OfType<Compiled>()];
        var kind = branches.DistinctBy(branch => branch.Kind).ToArray() is [var only]
            ? only.Kind
            : VariableKind.Quantity;
        Level[] groups = [.. branches.SelectMany(branch => branch.Levels).DistinctBy(level => level.Key.Code)];
        bool isOfWoman = test.IsOfWoman && branches.All(branch => branch.IsOfWoman);
        var step = Steps.If(test.Step, StepOf(ifTrue, whenTrue), StepOf(ifFalse, whenFalse));
        return new Compiled(step, kind, isOfWoman) { Levels = kind == VariableKind.Factor ? groups : [] };

        Step StepOf(Compiled? branch, Syntax typed)
        {
            if (branch is null)
            {
                return Steps.Constant(double.NaN);
            }

            return kind == VariableKind.Factor ? branch.Among(groups) : AsNumber(branch, typed).Step;
        }
    }

    /// <summary>Null for the word <c>missing</c>, which suits a branch of any kind.</summary>
    private Compiled? Branch(Syntax part) => part is Syntax.Name { IsMissing: true } ? null : Compile(part);

    private Classifier Computed(Compiled part) => operands.Compute(part, Nameless);

    private Classifier Categories(Syntax part) =>
        part is Syntax.Name name ? operands.Categories(name) : Computed(Compile(part));

    private Compiled Number(Syntax part) =>
        part is Syntax.Name name
            ? AmountsOf(operands.Amounts(name), VariableKind.Quantity)
            : AsNumber(Compile(part), part);

    private Compiled AsNumber(Compiled part, Syntax typed)
    {
        if (part.Kind != VariableKind.Factor)
        {
            return part with { Kind = VariableKind.Quantity };
        }

        operands.RequireNumbers(typed.At, Nameless, part.Levels);
        double[] numbers = [.. part.Levels.Select(level => level.Number!.Value)];
        return new Compiled(Steps.Map(part.Step, place => numbers[(int)place]), VariableKind.Quantity, part.IsOfWoman);
    }

    /// <summary>R takes any number but 0 as true, which would make a code for "don't know" into a yes.</summary>
    private Compiled Test(Syntax part)
    {
        if (part is not Syntax.Name name)
        {
            var compiled = Compile(part);
            return compiled.Kind == VariableKind.Test ? compiled : throw NoTest(part, Nameless);
        }

        var variable = operands.Categories(name);
        return IsZeroOrOne(variable) ? AmountsOf(variable, VariableKind.Test) : throw NoTest(part, name.Value);
    }

    private UsageException NoTest(Syntax part, string what) =>
        source.Mistake(
            "not-a-condition",
            part.At,
            $"a condition is needed here, and {what} is not one that is 0 or 1",
            $"Compare it with a value, like v025 = 1, v106 in (2, 3) or age >= 35, and put the whole in quotes."
        );
}
