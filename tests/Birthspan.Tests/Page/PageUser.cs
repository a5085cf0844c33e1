using Microsoft.Playwright;

namespace Birthspan.Tests;

/// <summary>Someone at the page, in a window 1,024 pixels wide. She finds controls by their labels.</summary>
internal sealed class PageUser(IPage page, RunningPage program)
{
    private const float PatienceInMilliseconds = 60_000;

    private const string LinesOfTable = """
        () => [...document.querySelectorAll('.outcome tbody tr')]
          .map(line => [...line.children].map(cell => cell.textContent))
        """;

    public IPage Page => page;

    public RunningPage Program => program;

    /// <summary>What the browser complained of, and any request to another address.</summary>
    public List<string> Troubles { get; } = [];

    /// <summary>Does some work at the page, which must bring no error and no outside request.</summary>
    public static Task At(string[] words, Func<PageUser, Task> work) =>
        Chromium.With(async browser =>
        {
            using var program = new RunningPage(words);
            var page = await browser.NewPageAsync(
                new()
                {
                    ViewportSize = new() { Width = 1024, Height = 768 },
                }
            );
            page.SetDefaultTimeout(PatienceInMilliseconds);
            var user = new PageUser(page, program);
            user.Watch();
            await page.GotoAsync(program.Address.AbsoluteUri);

            await work(user);
            Offences.AssertNone(user.Troubles);
        });

    public ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name }).First;

    public ILocator Field(string label) => page.GetByLabel(label, new() { Exact = true }).Last;

    public Task Sees(string text) => page.GetByText(text).First.WaitForAsync();

    public async Task Click(string name)
    {
        await Button(name).ClickAsync();
        await Settle();
    }

    /// <summary>Searches for a variable, and takes the first that is found.</summary>
    public async Task Pick(string label, string search)
    {
        await Field(label).FillAsync(search);
        await page.Keyboard.PressAsync("Enter");
        await Settle();
    }

    public async Task Select(string label, string value)
    {
        await Field(label).SelectOptionAsync(value);
        await Settle();
    }

    public Task Settle() => page.Locator(".progress").WaitForAsync(new() { State = WaitForSelectorState.Detached });

    /// <summary>The command that the page prints, once it is this one.</summary>
    public Task SeesCommand(string part) => page.Locator(".script", new() { HasText = part }).WaitForAsync();

    public async Task<byte[]> Save(string button, string fileName)
    {
        var download = await Chromium.Save(page, Button(button));
        Assert.Equal(fileName, download.SuggestedFilename);
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    /// <summary>The table that is shown has the names and figures of a command's, line by line.</summary>
    public async Task SeesTableOf(params string[] command)
    {
        var run = CommandLine.Run([.. command, "--format", "md"]);
        Assert.True(run.ExitCode == 0, run.Error);
        string[] expected = [.. run.Output.Split('\n').Where(line => line.StartsWith('|')).Skip(2)];

        await Settle();
        string[][] shown = await page.EvaluateAsync<string[][]>(LinesOfTable);

        Assert.NotEmpty(expected);
        Assert.Equal(expected.Length, shown.Length);
        foreach (var (written, cells) in expected.Zip(shown))
        {
            string plain = written.Replace("\\", "", StringComparison.Ordinal);
            Assert.Contains(cells[0], plain);
            Assert.Equal(SavedFiles.FiguresIn(plain), SavedFiles.FiguresIn(string.Join(' ', cells)));
        }
    }

    /// <summary>Axe finds nothing, and nothing is wider than the window.</summary>
    public async Task FindsItAccessible()
    {
        Offences.AssertNone(await Chromium.FaultsOfAccess(page));
        Assert.InRange(await page.EvaluateAsync<int>("() => document.documentElement.scrollWidth"), 1, 1024);
    }

    private void Watch()
    {
        string own = program.Address.AbsoluteUri;
        page.Console += (_, message) => Troubles.Add(message.Text);
        page.PageError += (_, error) => Troubles.Add(error);
        page.Request += (_, request) =>
        {
            string[] allowed = [own, $"blob:http://{program.Address.Authority}/"];
            if (!allowed.Any(start => request.Url.StartsWith(start, StringComparison.Ordinal)))
            {
                Troubles.Add(request.Url);
            }
        };
    }
}
