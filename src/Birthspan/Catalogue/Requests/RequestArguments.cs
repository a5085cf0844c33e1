namespace Birthspan;

/// <summary>A request as the words of a command line, and back.</summary>
internal static class RequestArguments
{
    public static IEnumerable<string> OptionsOf(Request request) => OptionsOf(request, write: (_, value) => value);

    public static string CommandLine(Request request, IEnumerable<string> survey)
    {
        var words = survey.Concat(OptionsOf(request, TextQuotes.ForCommand)).Select(ShellWord.Of);
        return string.Join(' ', words.Prepend(Mention.Command(request.Command).ToString()));
    }

    public static Request Read(IReadOnlyList<string> words)
    {
        ArgumentNullException.ThrowIfNull(words);
        string dashes = Mention.Flag("");
        string[] command = [.. words.TakeWhile(word => !word.StartsWith(dashes, StringComparison.Ordinal))];
        var request = new Request(string.Join(' ', command));
        var written = new Dictionary<string, List<string>>();
        var rest = new Queue<string>(words.Skip(command.Length));
        while (rest.TryDequeue(out string? word))
        {
            if (!word.StartsWith(dashes, StringComparison.Ordinal))
            {
                throw new UsageException(
                    id: "stray-word",
                    place: $"{request.Command}",
                    cause: $"'{word}' belongs to no option",
                    remedy: $"Put commas, and no spaces, between the items of a list."
                );
            }

            string[] parts = word[dashes.Length..].Split('=', count: 2);
            var option = request.Entry.OptionNamed(parts[0]);
            written.TryAdd(option.Name, []);
            if (parts is [_, var attached])
            {
                written[option.Name].Add(attached);
            }
            else if (option.Kind != OptionKind.Flag)
            {
                if (!rest.TryDequeue(out string? value))
                {
                    throw Option.LacksValue(option);
                }

                written[option.Name].Add(value);
            }
        }

        return written.Aggregate(request, (built, option) => built.With(option.Key, option.Value));
    }

    private static IEnumerable<string> OptionsOf(Request request, Func<string, string, string> write)
    {
        foreach (var option in request.Given)
        {
            string flag = Mention.Flag(option.Name);
            if (option.Kind == OptionKind.Flag)
            {
                yield return flag;
                continue;
            }

            var items = request[option.Name];
            foreach (string value in option.Multiplicity == Multiplicity.Repeated ? items : [string.Join(',', items)])
            {
                yield return flag;
                yield return write(option.Name, value);
            }
        }
    }
}
