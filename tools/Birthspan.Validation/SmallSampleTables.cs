using System.Globalization;

namespace Birthspan.Validation;

/// <summary>The tables of the size of tests, and of coverage in small samples.</summary>
internal static class SmallSampleTables
{
    private const double LeastCoverage = 0.91;
    private const double MostFalseFindings = 0.09;

    /// <summary>With <c>ok</c> rows in fewer samples than this, chance would move a share by over two points.</summary>
    private const int LeastSamples = 200;
    private const int PopulationWomen = 400_000;
    private const string Flagged = "flagged";

    /// <summary>For each test, the share of false findings among rows marked <c>ok</c>, and then among all.</summary>
    public static bool PrintFalseFindings(int samples)
    {
        var requests = FalseFindings.Requests;
        Rejections[][] studies = [.. FalseFindings.All.Select(study => study.Run(requests, samples))];
        var rows = requests.Select((request, at) => RowOf(request, [.. studies.Select(study => study[at])]));
        return MarkdownTable.Print(["test", .. FalseFindings.All.Select(study => study.Name)], rows);
    }

    /// <summary>For each table, the lowest coverage of any of its statistics, among rows marked <c>ok</c>.</summary>
    public static bool PrintCoverage(int samples)
    {
        var requests = SmallSampleStudy.Requests;
        var truths = SmallSampleStudy.Truths(requests, PopulationWomen);
        List<Hits>[] studies = [.. SmallSampleStudy.All.Select(study => study.Run(requests, truths, samples))];
        var rows = requests.Select(request =>
            RowOf(request, Array.ConvertAll(studies, study => study.FindAll(hits => hits.Request == request)))
        );
        return MarkdownTable.Print(["table", .. SmallSampleStudy.All.Select(study => study.Name)], rows);
    }

    private static MarkdownTable.Row RowOf(Request request, Rejections[] studies)
    {
        static bool IsJudged(Rejections study) => study.Ok >= LeastSamples;
        static string Cell(Rejections study) =>
            $"{(IsJudged(study) ? Percent(study.ShareOfOk) : Flagged)} ({Percent(study.ShareOfAll)})";

        bool holds = studies.Where(IsJudged).All(study => study.ShareOfOk <= MostFalseFindings);
        return new MarkdownTable.Row([NameOf(request), .. studies.Select(Cell)], holds);
    }

    private static MarkdownTable.Row RowOf(Request request, List<Hits>[] studies)
    {
        Hits?[] lowest = Array.ConvertAll(studies, study =>
            study.Where(hits => hits.Samples >= LeastSamples).MinBy(hits => hits.Share)
        );
        bool holds = lowest.All(hits => hits is null || hits.Share >= LeastCoverage);
        return new MarkdownTable.Row([NameOf(request), .. studies.Zip(lowest, Cell)], holds);
    }

    /// <summary>The lowest coverage, and the statistics that are flagged in most samples.</summary>
    private static string Cell(List<Hits> statistics, Hits? lowest)
    {
        if (lowest is null)
        {
            int limited = statistics.Sum(hits => hits.Limited);
            if (limited == 0)
            {
                return "no estimate";
            }

            double ofAll = (double)statistics.Sum(hits => hits.CoveringOfAll) / limited;
            return $"{Flagged} ({Percent(ofAll)})";
        }

        string share = Percent(lowest.Share) + (lowest.Share < LeastCoverage ? $" `{lowest.Statistic}`" : "");
        var flagged = statistics.Where(hits => hits.Limited > 0 && hits.Samples < LeastSamples).ToList();
        string names = string.Join(", ", flagged.Select(hits => $"`{hits.Statistic}`"));
        return flagged.Count == 0 ? share : $"{share}; {Flagged}: {names}";
    }

    private static string NameOf(Request request)
    {
        string[] details = [.. request["method"], .. request["model"], .. request["unit"]];
        if (request["covariates"] is ["district"])
        {
            details = [request["linear"].Count > 0 ? "a cluster's quantity" : "districts"];
        }

        return string.Join(", ", [$"`{request.Command}`", TableRequests.TableOf(request).Name, .. details]);
    }

    private static string Percent(double share) => share.ToString("0.0%", CultureInfo.InvariantCulture);
}
