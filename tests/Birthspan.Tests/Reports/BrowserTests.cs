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

    /// <summary>The size of the smallest text in any plot, in points.</summary>
    private const string SmallestPlotText = """
        () => Math.min(...[...document.querySelectorAll('svg text')].map(text => {
          const scale = text.getScreenCTM();
          return parseFloat(getComputedStyle(text).fontSize) * Math.hypot(scale.a, scale.b) * 72 / 96;
        }))
        """;

    /// <summary>The text of each cell in each line that has figures, after the line's name.</summary>
    private const string LinesOfTable = """
        exhibit => [...exhibit.querySelectorAll('tbody tr')]
          .map(line => [...line.children].map(cell => cell.textContent))
          .filter(cells => cells.slice(1).some(cell => cell !== ''))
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

            string figure = await Save(page, page.GetByLabel("Save figure 1 as SVG"));
            Assert.Equal("svg", System.Xml.Linq.XDocument.Load(figure).Root!.Name.LocalName);
            const string BrokenLinks = """
                () => [...document.querySelectorAll('a[href^="#"]')].map(link => link.hash)
                  .filter(hash => document.querySelectorAll(hash).length !== 1)
                """;
            Assert.Empty(await page.EvaluateAsync<string[]>(BrokenLinks));
        });

    [Fact]
    public Task Every_figure_in_a_table_is_in_the_files_saved_from_it_even_with_scripts_off() =>
        WithPage(
            async page =>
            {
                var exhibits = await page.Locator(".exhibit").AllAsync();
                Assert.InRange(exhibits.Count, 25, 60);
                foreach (var exhibit in exhibits)
                {
                    string[][] shown = await exhibit.EvaluateAsync<string[][]>(LinesOfTable);
                    string csv = await Save(page, exhibit.GetByText("CSV", new() { Exact = true }));
                    string word = await Save(page, exhibit.GetByText("Word", new() { Exact = true }));

                    AssertSameLines(shown, SavedFiles.RowsOfCsv(File.ReadAllText(csv))[1..]);
                    var cells = shown.SelectMany(line => line).Select(cell => cell.Replace('\u00A0', ' '));
                    Assert.Empty(cells.Except(SavedFiles.CellsOfWord(word)));
                }
            },
            runsScripts: false
        );

    [Theory]
    [InlineData(1280)]
    [InlineData(390)]
    public Task Axe_finds_nothing_serious(int width) =>
        WithPage(async page =>
        {
            await page.SetViewportSizeAsync(width, 800);
            await page.Locator("summary").First.ClickAsync();

            var found = await Chromium.FaultsOfAccess(page);

            Offences.AssertNone(found.Where(fault => fault.Impact is "serious" or "critical"));
        });

    [Fact]
    public Task The_first_screen_has_the_headline_figures_a_plot_and_at_most_eight_linked_findings() =>
        WithPage(async page =>
        {
            await page.SetViewportSizeAsync(1440, 900);

            await Assertions.Expect(page.Locator(".key-figures li")).ToHaveCountAsync(4);
            await Assertions.Expect(page.Locator("#summary svg")).ToBeInViewportAsync(new() { Ratio = 1 });
            var findings = await page.Locator(".findings li").AllAsync();
            Assert.InRange(findings.Count, 5, 8);
            foreach (var finding in findings)
            {
                await Assertions.Expect(finding).ToBeInViewportAsync();
                Assert.StartsWith("#table-", await finding.Locator("a").GetAttributeAsync("href"));
            }
        });

    [Fact]
    public Task One_click_copies_a_whole_command() =>
        WithPage(async page =>
        {
            await page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
            await Assertions.Expect(page.Locator("code").First).ToBeHiddenAsync();
            await page.Locator("summary").First.ClickAsync();

            await page.Locator("button").First.ClickAsync();

            await Assertions.Expect(page.Locator("button").First).ToHaveTextAsync("Copied");
            Assert.Equal(
                "birthspan lifetable --example --started-within 120",
                await page.EvaluateAsync<string>("() => navigator.clipboard.readText()")
            );
        });

    [Theory]
    [InlineData(1280, "nav a[href='#methods']")]
    [InlineData(390, ".bar a[href='#contents']")]
    public Task The_contents_stay_in_reach(int width, string link) =>
        WithPage(async page =>
        {
            await page.SetViewportSizeAsync(width, 900);

            await page.Locator("#table-20").ScrollIntoViewIfNeededAsync();

            await Assertions.Expect(page.Locator(link)).ToBeInViewportAsync();
        });

    [Fact]
    public Task The_keyboard_reaches_the_contents() =>
        WithPage(async page =>
        {
            foreach (string key in new[] { "Tab", "Enter", "Tab", "Enter" })
            {
                await page.Keyboard.PressAsync(key);
            }

            Assert.EndsWith("#summary", await page.EvaluateAsync<string>("() => location.href"));
        });

    [Theory]
    [InlineData(1280, false)]
    [InlineData(1152, false)]
    [InlineData(390, false)]
    [InlineData(688, true)]
    public Task The_page_fits_a_desktop_a_phone_and_a_sheet_of_A4(int width, bool isPrinted) =>
        WithPage(async page =>
        {
            await page.SetViewportSizeAsync(width, 800);
            await page.EmulateMediaAsync(new() { Media = isPrinted ? Media.Print : Media.Screen });

            Assert.InRange(await page.EvaluateAsync<int>("() => document.documentElement.scrollWidth"), 1, width);
            Assert.Empty(await page.EvaluateAsync<string[]>(Collisions));
            Assert.Empty(await page.EvaluateAsync<string[]>(ScrollingTables));
            Assert.True(!isPrinted || await page.EvaluateAsync<double>(SmallestPlotText) >= 8);
        });

    /// <summary>A saved line has its name, and ends with the same figures in the same order.</summary>
    private static void AssertSameLines(string[][] shown, string[][] saved)
    {
        Assert.Equal(shown.Length, saved.Length);
        foreach (var (line, fields) in shown.Zip(saved))
        {
            string[] figures = [.. line[1..].SelectMany(SavedFiles.FiguresIn)];
            Assert.Contains(line[0], fields);
            Assert.Equal(figures, fields.SelectMany(SavedFiles.FiguresIn).TakeLast(figures.Length));
        }
    }

    /// <summary>Clicks a link, and gives the path of the file that it saves.</summary>
    private static async Task<string> Save(IPage page, ILocator link)
    {
        var download = await Chromium.Save(page, link);
        Assert.Matches(@"^example-(table|figure)-\d+-[\w-]+\.(csv|docx|svg)$", download.SuggestedFilename);
        return await download.PathAsync();
    }

    private Task WithPage(Func<IPage, Task> test, bool runsScripts = true) =>
        Chromium.With(browser => WithPage(browser, test, runsScripts));

    private async Task WithPage(IBrowser browser, Func<IPage, Task> test, bool runsScripts)
    {
        var page = await browser.NewPageAsync(new() { Offline = true, JavaScriptEnabled = runsScripts });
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
