namespace Birthspan.Files;

/// <summary>The size of a file on disk and the time of its last change, which show later that it is the same.</summary>
internal sealed class FileStamp
{
    private readonly DiskPath path;
    private readonly State? stamped;

    public FileStamp(DiskPath path)
    {
        this.path = path.Anchored();
        stamped = CurrentState();
    }

    public void RefuseIfChanged()
    {
        var current = CurrentState();
        if (current is null)
        {
            throw new SurveyDataException(
                id: "file-gone",
                path.Name,
                place: null,
                cause: $"the file has been moved or deleted since the survey was opened, and more of it is needed",
                remedy: $"Put it back, or open the survey again from where it now is."
            );
        }

        if (current != stamped)
        {
            throw new SurveyDataException(
                id: "file-changed",
                path.Name,
                place: null,
                cause: $"the file has changed since the survey was opened, and more of it is needed",
                remedy: $"Open the survey again."
            );
        }
    }

    private State? CurrentState() =>
        Faults.Guarded(path.Name, () =>
            path.Target() is { } file ? new State(file.Length, file.LastWriteTimeUtc) : null
        );

    private sealed record State(long Length, DateTime Written);
}
