using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Birthspan.Tests;

/// <summary>The browser in which pages are tested.</summary>
internal static class Chromium
{
    /// <summary>Runs a test in a new browser. Where there is none, the test is skipped.</summary>
    public static async Task With(Func<IBrowser, Task> test)
    {
        string? chromium = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(chromium is null, "The program chromium is not on PATH.");
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        await test(browser);
    }

    /// <summary>Clicks something, and gives the file that it saves.</summary>
    public static async Task<IDownload> Save(IPage page, ILocator link)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => link.ClickAsync());

        // Chromium drops downloads that come at more than ten a second.
        await Task.Delay(TimeSpan.FromMilliseconds(100), TestContext.Current.CancellationToken);
        return download;
    }

    /// <summary>What axe finds wrong with a page, each with its gravity.</summary>
    public static async Task<IEnumerable<(string Impact, string Fault)>> FaultsOfAccess(IPage page)
    {
        var found = await page.RunAxe();
        return found.Violations.Select(violation => (violation.Impact, $"{violation.Id}: {violation.Nodes[0].Html}"));
    }
}
