namespace Birthspan.Cli;

/// <summary>A command whose name, help, options and examples all come from its entry in the catalogue.</summary>
internal abstract class CatalogueCommand : BirthspanCommand
{
    private readonly CatalogueEntry entry;
    private readonly RequestSettings settings;

    protected CatalogueCommand(CatalogueEntry entry)
        : base(entry.Name.Split(' ')[^1], entry.Summary)
    {
        this.entry = entry;
        settings = new RequestSettings(this, entry);
    }

    public override IEnumerable<string> Examples =>
        entry.Examples.Select((request, place) => request.ToCommandLine(InputOfExample(place)));

    /// <summary>A wrong request is refused here, before any survey is opened.</summary>
    public sealed override int Run(Invocation call)
    {
        var request = Completed(call, settings.Of(call));
        Catalogue.NeedsOf(request);
        return Run(call, request);
    }

    /// <summary>The request that was typed, with whatever the command's arguments add to it.</summary>
    protected virtual Request Completed(Invocation call, Request typed) => typed;

    protected abstract int Run(Invocation call, Request request);

    /// <summary>A command's first example needs no file of the user's.</summary>
    private string[] InputOfExample(int place) =>
        entry.Input switch
        {
            CommandInput.Survey => [place == 0 ? SurveySettings.Example : "zzir.dta"],
            CommandInput.Frequencies => ["lengths.csv"],
            _ => [],
        };
}
