using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using Microsoft.Playwright;

namespace Birthspan.Tests;

/// <summary>Whole jobs at the page. What she sees and saves is what the command line gives.</summary>
public sealed class PageBrowserTests : IDisposable
{
    private static readonly string[] Waits = ["lifetable", "--example", "--started-within", "120"];

    private readonly Scratch scratch = new();

    private OwnSurveys Made => new(scratch);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public Task A_DHS_zip_gives_the_wait_by_education_and_the_deaths_by_interval()
    {
        string zip = Shared.File("data/dhs-model/ZZIR62FL.zip");
        return PageUser.At([], async user =>
        {
            await user.Field("Choose files…").SetInputFilesAsync(zip);
            await user.Sees("8,348");
            await user.Click("How long do women wait?");
            await user.Pick("Compare by", "highest educational level v106");
            await user.SeesTableOf("lifetable", zip, "--started-within", "120", "--by", "v106");
            await user.SeesCommand("birthspan lifetable ZZIR62FL.zip --started-within 120 --by v106");

            await user.Select("Question", "harm");
            await user.SeesTableOf("mortality", zip);
        });
    }

    [Fact]
    public Task A_spreadsheet_with_its_own_names_is_mended_and_its_layout_saved() => PageUser.At([], async user =>
        {
            string plain = scratch.PathOf("plain.csv");
            CommandLine.Run("simulate", "--women", "400", "--output", plain);
            (string Label, string Role, string Own)[] columns =
            [
                ("The woman's number or name", "woman_id", "N° de la mère"),
                ("Her date of birth", "woman_birth", "Née le"),
                ("Date of the interview", "interview", "Visite"),
                ("The child's date of birth", "birth_date", "<b>Enfant</b>"),
                ("Sampling weight", "weight", "Poids"),
                ("Cluster (primary sampling unit)", "cluster", "Village"),
                ("Stratum", "stratum", "Strate"),
            ];
            string book = await Made.WorkbookOf(
                plain,
                columns.ToDictionary(column => column.Role, column => column.Own)
            );

            await user.Field("Choose files…").SetInputFilesAsync(book);
            await user.Sees("Which column is which in enquête 2024.xlsx?");
            await user.Sees("<b>Enfant</b>");
            await user.FindsItAccessible();
            foreach (var (label, _, own) in columns)
            {
                await user.Select(label, own);
            }

            await user.Click("Open the survey");
            string layout = scratch.Write(
                "own.toml",
                await user.Save("Save the layout file", "enquête-2024-layout.toml")
            );
            await user.Click("How long do women wait?");

            await user.SeesTableOf("lifetable", plain, "--started-within", "120");
            await user.SeesTableOf("lifetable", book, "--layout", layout, "--started-within", "120");
        });

    [Fact]
    public Task A_recode_and_a_filter_are_built_by_choosing_and_enter_a_regression() => PageUser.At([], async user =>
        {
            string survey = Made.SurveyWithEducation();
            await user.Field("Choose files…").SetInputFilesAsync(survey);
            await user.Click("What goes with a short interval?");
            await user.Click("Recode a variable…");
            await user.Pick("Variable", "education");
            await user.Field("illiterate").FillAsync("<i>none</i>");
            await user.Field("primary").FillAsync("some");
            await user.Field("secondary").FillAsync("some");
            await user.Field("Name of the new variable").FillAsync("schooled");
            const string Recode = """recode(education, "illiterate": "<i>none</i>", "primary", "secondary": "some")""";
            Assert.Equal(Recode, await user.Field("As an expression").InputValueAsync());
            await user.FindsItAccessible();
            await user.Click("Make the variable");
            await user.Page.Locator("dialog").WaitForAsync(new() { State = WaitForSelectorState.Detached });

            await user.Click("Add a filter…");
            await user.Pick("Variable", "age-at-birth");
            await user.Field("At least").FillAsync("20");
            await user.Click("Apply the filter");
            await user.Click("Remove Education");
            await user.Pick("Explanatory variables", "schooled");
            await user.Click("24");

            await user.SeesTableOf([
                "regress",
                survey,
                "--covariates",
                "residence,birth-order,schooled",
                "--outcome",
                "interval < 24",
                "--where",
                "age-at-birth >= 20",
                "--define",
                $"schooled = {Recode}",
            ]);
            await user.Page.Locator("svg").GetByText("<i>none</i>").WaitForAsync();
            await user.FindsItAccessible();
        });

    [Fact]
    public Task Every_download_is_the_file_of_the_command_line() => PageUser.At(["--example"], async user =>
        {
            CommandLine.Run("report", "--example", "--output", scratch.Folder);
            Assert.Equal(Written("index.html"), await user.Save("Save the report", "example-report.html"));
            Assert.Equal(Written("tables.xlsx"), await user.Save("Save its workbook", "example-report.xlsx"));

            await user.Click("How long do women wait?");
            await user.Pick("Compare by", "residence");
            (string Button, string Extension, string Option)[] downloads =
            [
                ("Word", "docx", "--output"),
                ("Excel", "xlsx", "--output"),
                ("CSV", "csv", "--output"),
                ("LaTeX", "tex", "--output"),
                ("SVG", "svg", "--plot"),
                ("PDF", "pdf", "--plot"),
            ];
            foreach (var (button, extension, option) in downloads)
            {
                string name = $"example-lifetable-residence.{extension}";
                CommandLine.Run([.. Waits, "--by", "residence", option, scratch.PathOf(name)]);
                Assert.Equal(Written(name), await user.Save(button, name));
            }

            byte[] png = await user.Save("PNG", "example-lifetable-residence.png");
            int NumberAt(int place) => BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(place));

            // 88 mm at 300 dots to the inch are 1,039 dots, and 300 to the inch are 11,811 to the metre.
            Assert.Equal((1039, "pHYs", 11811), (NumberAt(16), Encoding.ASCII.GetString(png, 37, 4), NumberAt(41)));
            Assert.Equal(Crc32.HashToUInt32(png.AsSpan(37, 13)), (uint)NumberAt(50));
        });

    [Fact]
    public Task Every_question_opens_with_a_result_and_a_plot() => PageUser.At(["--example"], async user =>
        {
            await user.Click("How long do women wait?");
            string[] questions = await user
                .Page.Locator("#question option")
                .EvaluateAllAsync<string[]>("options => options.map(option => option.value)");
            var commands = new List<string>();
            foreach (string question in questions)
            {
                await user.Select("Question", question);
                if (await user.Page.Locator("#frequencies").CountAsync() > 0)
                {
                    var rows = Enumerable.Range(12, 48).Select(months => $"{months}\t{70 - months}");
                    await user.Field("Frequency table").FillAsync(string.Join('\n', rows.Prepend("months\tcount")));
                }

                await user.Page.Locator("figure svg, .refusal").WaitForAsync();
                Assert.Empty(await user.Page.Locator(".refusal").AllInnerTextsAsync());
                commands.Add(await user.Page.Locator(".script").InnerTextAsync());
            }

            var absent = Catalogue.Entries.Where(entry =>
                !commands.Exists(command => command.StartsWith($"birthspan {entry.Name} ", StringComparison.Ordinal))
            );
            Assert.Equal(["report", "export"], absent.Select(entry => entry.Name));
        });

    [Fact]
    public Task Back_forward_and_reload_keep_the_analysis() => PageUser.At(["--example"], async user =>
        {
            await user.Click("How long do women wait?");
            await user.Pick("Compare by", "residence");
            await user.Field("Begun within the last").FillAsync("96");
            await user.SeesCommand("--started-within 96 --by residence");

            await user.Page.GoBackAsync();
            await user.SeesCommand("--started-within 120 --by residence");
            await user.Page.GoForwardAsync();
            await user.Page.ReloadAsync();

            await user.SeesCommand("--started-within 96 --by residence");
            await user.SeesTableOf("lifetable", "--example", "--started-within", "96", "--by", "residence");
        });

    [Fact]
    public Task Going_back_never_asks_one_surveys_analysis_of_another() => PageUser.At(["--example"], async user =>
        {
            await user.Click("How long do women wait?");
            await user.Click("Open another");
            await user.Field("Choose files…").SetInputFilesAsync(Made.SurveyWithEducation());
            await user.Sees("What do you want to know?");

            await user.Page.GoBackAsync();
            await user.Sees("Drop a survey here");
            await user.Page.GoBackAsync();

            await user.Sees("What do you want to know?");
            Assert.Equal(0, await user.Page.Locator(".outcome").CountAsync());
        });

    [Fact]
    public Task A_column_with_an_awkward_name_is_filtered_as_ticked_and_a_layouts_weight_can_be_dropped() =>
        PageUser.At([], async user =>
        {
            string[] answers = ["OK", "ok", "\"say \"\"no\"\"\""];
            string survey = Made.SurveyWith("\"Q1: school, years\"", answers);
            string layout = scratch.Write(
                "own.toml",
                "version = 1\nshape = 'long'\n[births]\nbirth_date = 'birth_date'\n[women]\nwoman_id = 'woman_id'\n"
                    + "woman_birth = 'woman_birth'\ninterview = 'interview'\nweight = 'true_fecundability'\n"
            );
            await user.Field("Choose files…").SetInputFilesAsync([survey, layout]);
            await user.Click("Change how it is read…");
            await user.Select("Sampling weight", "none");
            await user.Click("Open the survey");
            await user.Click("How long do women wait?");

            await user.Click("Add a filter…");
            await user.Pick("Variable", "school");
            await user.Field("ok").CheckAsync();
            await user.Click("Apply the filter");

            // The same women are those of the second level of education.
            string[] options = ["--unweighted", "--started-within", "120", "--where", "education=primary"];
            await user.SeesTableOf(["lifetable", Made.SurveyWithEducation(), "--layout", layout, .. options]);
        });

    [Fact]
    public Task The_keyboard_alone_opens_asks_and_compares() => PageUser.At([], async user =>
        {
            var keys = user.Page.Keyboard;
            async Task TabTo(ILocator control)
            {
                await control.WaitForAsync();
                for (int tabs = 0; !await control.EvaluateAsync<bool>("it => it === document.activeElement"); tabs++)
                {
                    Assert.InRange(tabs, 0, 60);
                    await keys.PressAsync("Tab");
                }
            }

            await user.FindsItAccessible();
            await TabTo(user.Button("Try the example"));
            await keys.PressAsync("Enter");
            await TabTo(user.Button("How long do women wait?"));
            await user.FindsItAccessible();
            await keys.PressAsync("Enter");
            await user.SeesCommand("lifetable");
            await TabTo(user.Field("Compare by"));
            await keys.TypeAsync("r");
            await user.FindsItAccessible();
            await keys.TypeAsync("esid");
            await keys.PressAsync("Enter");
            await user.SeesTableOf([.. Waits, "--by", "residence"]);

            await TabTo(user.Button("Add a filter…"));
            await keys.PressAsync("Enter");
            await user.Sees("Keep only some records");
            await keys.PressAsync("Escape");
            await Assertions.Expect(user.Button("Add a filter…")).ToBeFocusedAsync();
        });

    [Fact]
    public Task A_file_is_found_and_opened_where_it_is_or_is_dropped() => PageUser.At([], async user =>
        {
            string survey = scratch.PathOf("found.csv");
            CommandLine.Run("simulate", "--women", "300", "--output", survey);

            await user.Click("Find it on this computer…");
            await user.Button("Up one folder").WaitForAsync();
            await user.Field("Folder").FillAsync(scratch.Folder);
            await user.Page.Keyboard.PressAsync("Enter");
            await user.Page.GetByLabel("found.csv").CheckAsync();
            await user.FindsItAccessible();
            await user.Page.Locator("dialog .primary").ClickAsync();
            await user.Sees("What do you want to know?");
            Assert.Empty(user.Program.Copies);

            const string Drop = """
                text => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File([text], 'dropped.csv'));
                  dispatchEvent(new DragEvent('drop', { dataTransfer }));
                }
                """;
            await user.Page.EvaluateAsync(Drop, File.ReadAllText(survey));
            await user.Button("dropped.csv").WaitForAsync();
            Assert.Single(user.Program.Copies);
        });

    [Fact]
    public Task A_refused_file_a_slow_request_and_a_lost_server_each_have_a_screen_and_lose_no_choice() =>
        PageUser.At([], async user =>
        {
            await user.Field("Choose files…").SetInputFilesAsync(scratch.Write("cut.dta", "<stata_dta><header>"));
            await user.Sees("cut.dta: the file is cut off");
            await user.FindsItAccessible();

            await user.Click("Try the example");
            await user.Click("How each measure follows a change in fertility");
            await user.Field("Women").FillAsync("900000");
            await user.Sees("Simulating");
            await user.Click("Cancel");
            await user.Sees("You cancelled this request");
            Assert.Equal("900000", await user.Field("Women").InputValueAsync());

            await user.Select("Question", "wait");
            await user.Pick("Compare by", "residence");
            Offences.AssertNone(user.Troubles);
            await user.Program.Call("quit");
            await user.Program.Process.WaitForExitAsync();
            await user.Button("Month by month").ClickAsync();
            await user.Sees("Birthspan is not answering");
            await user.FindsItAccessible();

            string port = Wording.Number(user.Program.Address.Port);
            using var again = new RunningPage(["open", "--example", "--no-browser", "--port", port], browser: null);
            await user.Page.GotoAsync(again.Address.AbsoluteUri);
            await user.Click("How long do women wait?");
            await user.SeesCommand("--table survival --started-within 120 --by residence");

            // The browser complained of the lost server, and the new one has another address.
            user.Troubles.Clear();
        });

    private byte[] Written(string name) => File.ReadAllBytes(scratch.PathOf(name));
}
