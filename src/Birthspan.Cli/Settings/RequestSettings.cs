using System.CommandLine;
using TypedOption = System.CommandLine.Option;

namespace Birthspan.Cli;

/// <summary>A catalogue entry's options on the command line, and the request that they make.</summary>
internal sealed class RequestSettings
{
    private readonly CatalogueEntry entry;
    private readonly List<(string Name, TypedOption Typed)> options = [];

    public RequestSettings(Command command, CatalogueEntry entry)
    {
        this.entry = entry;
        foreach (var option in entry.Options)
        {
            string flag = Mention.Flag(option.Name);
            string help = option.WholeHelp.ToString();
            var typed =
                option.Kind == OptionKind.Flag
                    ? command.AddFlag(flag, help).Option
                    : command.AddRepeated(flag, option.Hint, help).Option;
            typed.Hidden = !option.IsUseful;
            if (option.Choices.Count > 0)
            {
                typed.CompletionSources.Add([.. option.Choices]);
            }

            options.Add((option.Name, typed));
        }
    }

    /// <summary>The request that was typed.</summary>
    public Request Of(Invocation call)
    {
        var request = new Request(entry.Name);
        foreach (var (name, typed) in options.Where(option => call.IsGiven(option.Typed)))
        {
            request = request.With(name, call.ValuesOf(typed));
        }

        return request;
    }
}
