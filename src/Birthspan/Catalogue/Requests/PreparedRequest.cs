namespace Birthspan;

/// <summary>A request that has been checked against the catalogue, and is ready to run on any survey.</summary>
/// <remarks>
/// An option that does not apply is taken out here, with a warning, so no analysis has to look for those.
/// </remarks>
internal sealed class PreparedRequest
{
    private readonly Func<BirthHistories, Analysis> analysisOf;
    private readonly Func<Material, ResultTable>? compute;

    public PreparedRequest(Request request)
    {
        ArgumentNullException.ThrowIfNull(request);
        var asked = new Call(request);
        var notes = new List<Message>();
        foreach (var option in asked.Request.Given)
        {
            if (asked.Obstacle(option) is not { } obstacle)
            {
                continue;
            }

            notes.Add(
                new Message(
                    "option-has-no-effect",
                    $"{Mention.Option(option.Name)} has no effect: {obstacle.Otherwise}."
                )
            );
            if (!obstacle.KeepsOption)
            {
                request = request.Without(option.Name);
            }
        }

        Notes = notes;
        request = EachAlone.Merged(request);
        Call = new Call(request);
        analysisOf = AnalysisOptions.Of(Call);
        var used = VariablesUsedBy(request);
        var withMissingCodes = Call.Get(AnalysisOptions.Missing).Select(MissingCodes.NameIn);
        Variables = used with { Listed = [.. used.Listed, .. withMissingCodes] };
        Detail = SelectionOptions.Detail(Call);
        if (request.Entry.Product is { } product)
        {
            product.Check?.Invoke(Call);
            Detail |= product.Detail | product.MoreDetail(Call);
        }
        else
        {
            compute = EachAlone.Prepare(Call);
            Detail |= Call.Table.DetailFor(Call);
        }
    }

    /// <summary>The request, less the options that were taken out.</summary>
    public Call Call { get; }

    /// <summary>A warning for each option that does not apply.</summary>
    public IReadOnlyList<Message> Notes { get; }

    /// <summary>The variables that the request names.</summary>
    public NamedVariables Variables { get; }

    /// <summary>The parts of a survey that it needs.</summary>
    public SurveyDetail Detail { get; }

    /// <summary>Prepares a request whose command must make a table from one kind of input.</summary>
    public static PreparedRequest ForTable(Request request, CommandInput input) =>
        Checked(request, isRight: entry => entry.Product is null && entry.Input == input);

    /// <summary>Prepares a request that must be for one command.</summary>
    public static PreparedRequest For(CatalogueEntry entry, Request request) =>
        Checked(request, isRight: asked => asked == entry);

    /// <summary>The variables of a request's groups, terms and expressions, whose syntax is checked here.</summary>
    public static NamedVariables VariablesUsedBy(Request request)
    {
        var listed =
            from option in request.Given
            where option.Multiplicity == Multiplicity.Variables
            from item in request[option.Name]
            from typed in option.HasProducts ? ModelFormula.PartsOf(item) : [item]
            select Grouping.RequireName(typed, option.Name);
        var expressions =
            from option in request.Given
            where option.IsExpression
            from typed in request[option.Name]
            select new ExpressionText(option.Name, typed);
        var definitions = new Definitions(request[AnalysisOptions.Define.Name]);
        var used = new NamedVariables([.. listed], request[AnalysisOptions.Where.Name], [.. expressions], definitions);
        used.Check();
        return used;
    }

    public Analysis AnalysisOf(BirthHistories histories) => analysisOf(histories);

    public ResultTable Run(Material material)
    {
        material.Run.Cancellation.ThrowIfCancellationRequested();
        return compute!(material).Noting(Notes);
    }

    private static PreparedRequest Checked(Request request, Predicate<CatalogueEntry> isRight)
    {
        ArgumentNullException.ThrowIfNull(request);
        if (isRight(request.Entry))
        {
            return new PreparedRequest(request);
        }

        string remedy = request.Entry switch
        {
            { Product: { } product } => $"Give the request to {product.MadeBy}.",
            { Input: CommandInput.Survey } => "Give the request to Survey.Run.",
            { Input: CommandInput.Scenario } => "Give the request to Catalogue.Simulate.",
            { Input: CommandInput.Frequencies } => "Give the frequencies to Quality.Digits.",
            _ => "Give the request to Catalogue.Calculate.",
        };
        throw new UsageException(
            id: "wrong-input",
            place: $"{request.Command}",
            cause: $"this command is not run in this way",
            remedy: $"{remedy}"
        );
    }
}
