using Microsoft.Playwright;

namespace Birthspan.Tests;

[Collection(nameof(ExampleReport))]
public class BrowserTests(ExampleReport example)
{
    /// <summary>The texts of plots that touch another, or stick out of their plot.</summary>
    private const string Collisions = """
        () => [...document.querySelectorAll('svg')].flatMap(svg => {
          const frame = svg.getBoundingClientRect();
          const texts = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
          const touch = (a, b) =>
            a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
          const sticksOut = a => a.left < frame.left - 1 || a.right > frame.right + 1 || a.bottom > frame.bottom + 1;
          return texts
            .filter(([, a], i) => sticksOut(a) || texts.slice(0, i).some(([, b]) => touch(a, b)))
            .map(([text]) => `${svg.ariaLabel}: ${text}`);
        })
        """;

    /// <summary>The tables that are wider than their boxes.</summary>
    private const string ScrollingTables = """
        () => [...document.querySelectorAll('.scroll')]
          .filter(box => box.scrollWidth > box.clientWidth + 1)
          .map(box => box.getAttribute('aria-labelledby'))
        """;

    [Fact]
    public Task The_page_works_offline_with_no_error_and_no_request() =>
        WithPage(async page =>
        {
            var links = await page.Locator("nav a").AllAsync();
            Assert.InRange(links.Count, 10, 30);
            foreach (var link in links)
            {
                await link.ClickAsync();
                await Assertions
                    .Expect(page.Locator((await link.GetAttributeAsync("href"))!).Locator("h2"))
                    .ToBeInViewportAsync();
            }

            string csv = await Save(page, page.GetByLabel("Save life table by order as CSV"));
            Assert.Equal(CommandLine.Run("lifetable", "--example", "--format", "csv").Output, csv);
            double median = double.Parse(
                csv.Split('\n').Single(line => line.StartsWith("all,median,", StringComparison.Ordinal)).Split(',')[2],
                System.Globalization.CultureInfo.InvariantCulture
            );
            await Assertions
                .Expect(
                    page.GetByRole(AriaRole.Region, new() { Name = "by order, over all the years" })
                        .Locator("tbody td")
                        .Nth(1)
                )
                .ToContainTextAsync(FormattableString.Invariant($"{median:0.0}"));
            Assert.Equal(
                "svg",
                System
                    .Xml.Linq.XDocument.Parse(await Save(page, page.GetByLabel("Save figure 1 as SVG")))
                    .Root!.Name.LocalName
            );
        });

    [Fact]
    public Task The_keyboard_reaches_the_contents() =>
        WithPage(async page =>
        {
            foreach (string key in new[] { "Tab", "Enter", "Tab", "Enter" })
            {
                await page.Keyboard.PressAsync(key);
            }

            Assert.EndsWith("#section-1", await page.EvaluateAsync<string>("() => location.href"));
        });

    [Theory]
    [InlineData(1280, false)]
    [InlineData(360, false)]
    [InlineData(688, true)]
    public Task The_page_fits_a_desktop_a_phone_and_a_sheet_of_A4(int width, bool isPrinted) =>
        WithPage(async page =>
        {
            await page.SetViewportSizeAsync(width, 800);
            await page.EmulateMediaAsync(new() { Media = isPrinted ? Media.Print : Media.Screen });

            Assert.InRange(await page.EvaluateAsync<int>("() => document.documentElement.scrollWidth"), 1, width);
            Assert.Empty(await page.EvaluateAsync<string[]>(Collisions));

            // Only on a phone may a table scroll sideways.
            string[] tooWide = await page.EvaluateAsync<string[]>(ScrollingTables);
            Assert.True(width < 400 || tooWide.Length == 0, string.Join(", ", tooWide));
        });

    private static async Task<string> Save(IPage page, ILocator link) =>
        await File.ReadAllTextAsync(
            await (await page.RunAndWaitForDownloadAsync(() => link.ClickAsync())).PathAsync(),
            TestContext.Current.CancellationToken
        );

    private async Task WithPage(Func<IPage, Task> test)
    {
        string? chromium = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(chromium is null, "The program chromium is not on PATH.");
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        var page = await browser.NewPageAsync(new() { Offline = true });
        string address = new Uri(example.Page).AbsoluteUri;
        var troubles = new List<string>();
        page.Console += (_, message) => troubles.Add(message.Text);
        page.PageError += (_, error) => troubles.Add(error);
        page.Request += (_, request) =>
            troubles.AddRange(
                request.Url == address || request.Url.StartsWith("data:", StringComparison.Ordinal) ? [] : [request.Url]
            );
        await page.GotoAsync(address);

        await test(page);
        Assert.Empty(troubles);
    }
}
