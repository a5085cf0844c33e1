namespace Birthspan.Workbench;

/// <summary>Serves one program through a pair of streams, with a call or a reply on each line.</summary>
internal static class StreamServer
{
    /// <summary>Answers calls in order, until the input has ended or the output has no reader.</summary>
    /// <param name="input">The calls.</param>
    /// <param name="output">The replies.</param>
    /// <param name="voice">Words the messages in the caller's language.</param>
    /// <param name="files">Writes the files that are asked for.</param>
    /// <param name="memory">The program's policy on memory.</param>
    public static void Serve(Stream input, Stream output, Voice voice, FileHost files, MemoryPolicy? memory)
    {
        using var conversation = new Conversation(new CallLines(input), output);
        var methods = PackageMethods.Of(voice, files, conversation.AskForColumn);
        conversation.Hold(new Exchange(methods, voice, memory));
    }
}
