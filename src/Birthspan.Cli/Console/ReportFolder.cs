using Birthspan.Reports;

namespace Birthspan.Cli;

/// <summary>Puts the files of a report in a folder.</summary>
/// <param name="folder">The folder, new or old.</param>
/// <param name="option">The option by which the user named it.</param>
internal sealed class ReportFolder(string folder, string option)
{
    private const string Index = "index";

    private string[] UsualFiles => [Path.Combine(folder, $"{Index}.html"), Path.Combine(folder, "tables.xlsx")];

    /// <summary>Refuses, before any work is done, a folder in which the report could not be written.</summary>
    public void Check(IEnumerable<string> inputs)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            throw new UsageException(
                $"{option} {folder}",
                cause: "this is not a folder",
                remedy: "Name a folder, new or old, for the report's files."
            );
        }

        WindowsNames.Check(folder, option);
        Check(UsualFiles, inputs);
    }

    /// <summary>The user names only the folder, so only an earlier report's file is replaced there.</summary>
    private void Check(string[] paths, IEnumerable<string> inputs)
    {
        foreach (string path in paths.Where(Path.Exists))
        {
            OutputFiles.Check(path, inputs, option);
            if (!OwnReport.MayReplace(path))
            {
                throw new UsageException(
                    path,
                    cause: "the report would replace this file, which is not part of an earlier report",
                    remedy: $"Move it, or name another folder with {option}."
                );
            }
        }
    }

    /// <summary>Writes the pages and the workbook, and gives the paths of the index and the workbook.</summary>
    /// <remarks>A report that lacks a survey replaces no earlier one.</remarks>
    public string[] Write(Report report, IEnumerable<string> inputs, bool isWhole, Action<IEnumerable<string>> warn)
    {
        string[] paths = PathsOf(report);
        if (!isWhole)
        {
            paths = OutputFiles.Sparing(paths, OwnReport.MayReplace);
        }

        OutputFiles.Attempt(folder, () => Directory.CreateDirectory(folder));
        Check(paths, inputs);
        string[] outdated = [.. OwnReport.PagesOf(paths[0]).ExceptBy(paths.Select(Path.GetFileName), Path.GetFileName)];

        // The workbook is made on another thread while the pages are written.
        using var cells = new MemoryStream();
        var making = Task.Run(() => report.WriteWorkbook(cells));
        var workbook = new OutputFile(paths[1], stream =>
        {
            making.GetAwaiter().GetResult();
            cells.WriteTo(stream);
        });
        var pages = report
            .Pages(ending: Path.GetFileName(paths[0])[Index.Length..])
            .Select(page => new OutputFile(Path.Combine(folder, page.FileName), stream =>
                Terminal.WriteText(stream, page.Write)
            ))
            .ToList();

        // The index follows the surveys' pages, so that it never leads to a page that is not there.
        OutputFiles.Write([.. pages.Skip(1), .. pages.Take(1), workbook]);
        Remove(outdated, warn);
        return paths[..2];
    }

    /// <summary>The index, the workbook, and the page of each survey in a comparison.</summary>
    private string[] PathsOf(Report report) =>
        [.. UsualFiles, .. report.Pages().Skip(1).Select(page => Path.Combine(folder, page.FileName))];

    /// <summary>An earlier comparison's pages would otherwise pass for part of the new report.</summary>
    private static void Remove(string[] outdated, Action<IEnumerable<string>> warn)
    {
        foreach (string page in outdated)
        {
            try
            {
                File.Delete(page);
            }
            catch (Exception failure) when (OutputException.Explains(failure))
            {
                warn([$"{page} belongs to an earlier report, and could not be removed."]);
            }
        }
    }
}
