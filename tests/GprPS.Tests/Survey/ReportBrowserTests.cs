#if NET
using System.Collections.Concurrent;
using GprPS.Survey.Running;
using GprPS.Survey.State;
using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace GprPS.Tests.Survey;

/// <summary>Opens the report from disk in headless Chromium, and uses it as a reader would.</summary>
public sealed class ReportBrowserTests : IAsyncLifetime, IDisposable
{
    private const string ShownNames =
        "[...document.querySelectorAll('#line-table tbody tr')].filter(row => row.offsetParent).map(row => "
        + "row.cells[0].textContent)";

    private readonly TestSurvey survey = new();
    private readonly ConcurrentQueue<string> problems = new();
    private IBrowser browser;

    [SkippableFact]
    public async Task Images_load_and_the_table_sorts_and_filters_with_no_error_and_no_network()
    {
        string awkward = OperatingSystem.IsWindows() ? "z #1 %20 & 'co'" : "z #1 %20 & <img src=x onerror=alert(1)>\"";
        survey.Add("L2", 100, north: 2);
        survey.Add("L10", 90, north: 4, ceiling: 0.05);
        survey.Add(awkward, 20);
        await File.WriteAllTextAsync(Path.Combine(survey.Input, "broken.DZT"), "not radar");
        string last = survey.Run()[^1].Name;
        var page = await Open();

        Assert.Equal(
            9,
            await page.EvaluateExpressionAsync<int>(
                "[...document.images].filter(image => image.naturalWidth > 0).length"));
        Assert.Equal(
            ["found", "map", "attention", "viewer", "lines", "details", "method"],
            await Texts(page, "[...document.querySelectorAll('section')].map(section => section.id)"));
        Assert.Equal(
            ["Failed: 1 line", "Clipping: 1 line"],
            await Texts(page, "[...document.querySelectorAll('#attention h3')].map(h => h.textContent)"));
        Assert.Equal(["broken", "L2", "L10", last], await Texts(page, ShownNames));

        await page.ClickAsync("#line-table th:nth-child(6) button");
        Assert.Equal([last, "L10", "L2", "broken"], await Texts(page, ShownNames));
        await page.ClickAsync("#line-table th:nth-child(6) button");
        Assert.Equal(["L2", "L10", last, "broken"], await Texts(page, ShownNames));

        await page.SelectAsync("#show", "Needs attention");
        Assert.Equal(["L10", "broken"], await Texts(page, ShownNames));
        await page.TypeAsync("#search", "CLIP");
        Assert.Equal(["L10"], await Texts(page, ShownNames));
        Assert.Equal(1, await page.EvaluateExpressionAsync<int>("document.querySelectorAll('article:not([hidden])').length"));

        await page.ClickAsync("#attention .failed a");
        Assert.Equal(4, (await Texts(page, ShownNames)).Length);
        Assert.Empty(problems);
    }

    [SkippableFact]
    public async Task The_map_is_true_to_scale_with_north_up()
    {
        survey.Add("A", 201);
        survey.Add("B", 101, north: 2.5);
        survey.Run();
        var page = await Open();

        double[] box = await page.EvaluateExpressionAsync<double[]>(
            "[...document.querySelectorAll('#map a path')].map(path => path.getBBox()).flatMap(box => [box.width, "
            + "box.y])");

        Assert.Equal(0.5, box[2] / box[0], 2);
        Assert.Equal(0.25, (box[1] - box[3]) / box[0], 2);
    }

    [SkippableFact]
    public async Task With_2000_lines_it_loads_only_the_pictures_in_view_and_prints_the_whole_table()
    {
        survey.Add("L0", 50);
        survey.Run();
        using (var output = new OutputFolder(survey.Output))
        {
            var record = output.ReadRecord(survey.Find().Lines[0]);
            Enumerable.Range(1, 1999).ToList()
                .ForEach(number => File.WriteAllText(Path.Combine(survey.Input, $"L{number}.DZT"), ""));
            var catalog = survey.Find();
            catalog.Lines.ToList().ForEach(
                line => output.Publish(output.StageRecord(record with { Key = line.Key, Name = line.Name })));
            SiteRun.Update(catalog, output, "1.0.0", force: false, CancellationToken.None);
        }

        var page = await Open();

        await page.EvaluateExpressionAsync("document.querySelector('#line-table').scrollIntoView()");
        await page.WaitForExpressionAsync(
            "document.querySelector('#line-table img').naturalWidth > 0", new() { Timeout = 120_000 });
        Assert.InRange(await page.EvaluateExpressionAsync<int>("document.querySelectorAll('img[src]').length"), 1, 100);
        await page.ClickAsync("#line-table th button");
        await page.ClickAsync("#line-table th button");
        await page.TypeAsync("#search", "l199");
        Assert.Equal(["L1999", "L1998"], (await Texts(page, ShownNames)).Take(2));
        Assert.Equal(
            "11 of 2000 shown",
            await page.EvaluateExpressionAsync<string>("document.getElementById('shown').textContent"));

        await page.EmulateMediaTypeAsync(MediaType.Print);
        Assert.Equal(
            ["none", "none", "none"],
            await Texts(
                page,
                "[getComputedStyle(details).display, getComputedStyle(document.querySelector('nav')).display, "
                + "getComputedStyle(document.querySelector('.scroll')).maxHeight]"));
        await page.EvaluateExpressionAsync("document.getElementById('print-details').click()");
        Assert.Equal(
            22,
            await page.EvaluateExpressionAsync<int>(
                "document.querySelectorAll('article:not([hidden]) img[src]').length"));
        Assert.Empty(problems);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => browser?.DisposeAsync().AsTask() ?? Task.CompletedTask;

    public void Dispose() => survey.Dispose();

    private static Task<string[]> Texts(IPage page, string expression) => page.EvaluateExpressionAsync<string[]>(expression);

    private static string FindChromium() => Environment.GetEnvironmentVariable("GPRPS_CHROMIUM") ?? (
        from folder in Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
        from name in new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    private async Task<IPage> Open()
    {
        string chromium = FindChromium();
        Skip.If(chromium is null, "Chromium is not on the PATH; GPRPS_CHROMIUM can name it.");
        string[] flags =
        [
            "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync",
        ];

        // Chromium does not start as root with its sandbox on.
        bool isRoot = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;
        browser = await Puppeteer.LaunchAsync(
            new LaunchOptions { ExecutablePath = chromium, Args = isRoot ? [.. flags, "--no-sandbox"] : flags, Timeout = 120_000 });
        var page = await browser.NewPageAsync();
        page.Console += (_, entry) => problems.Enqueue(entry.Message.Text);
        page.PageError += (_, error) => problems.Enqueue(error.Message);
        page.RequestFailed += (_, failed) => problems.Enqueue(failed.Request.Url);
        page.Request += (_, sent) =>
        {
            if (new Uri(sent.Request.Url).Scheme is not ("file" or "data"))
            {
                problems.Enqueue(sent.Request.Url);
            }
        };
        await page.GoToAsync(new Uri(Path.Combine(survey.Output, "index.html")).AbsoluteUri, timeout: 120_000);
        return page;
    }
}
#endif
