namespace Birthspan.Workbench;

/// <summary>The language of a program that calls, in which messages name its functions and arguments.</summary>
public enum CallerLanguage
{
    /// <summary><c>lifetable()</c> and <c>by="education"</c>.</summary>
    Python,

    /// <summary><c>bs_lifetable()</c> and <c>by = "education"</c>.</summary>
    R,
}

/// <summary>Serves one program through a pair of streams, with a call or a reply on each line.</summary>
public static class StreamServer
{
    /// <summary>Answers calls in order, until the input has ended or the output has no reader.</summary>
    /// <param name="input">The calls.</param>
    /// <param name="output">The replies.</param>
    /// <param name="language">The caller's language.</param>
    /// <param name="files">Writes the files that are asked for.</param>
    /// <param name="memory">The program's policy on memory.</param>
    public static void Serve(Stream input, Stream output, CallerLanguage language, FileHost files, MemoryPolicy? memory)
    {
        var voice = language == CallerLanguage.R ? Language.R : Language.Python;
        using var conversation = new Conversation(new CallLines(input), output);
        var methods = PackageMethods.Of(voice, files, conversation.AskForColumn);
        conversation.Hold(new Exchange(methods, voice, memory));
    }
}
