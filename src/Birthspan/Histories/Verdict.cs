namespace Birthspan;

/// <summary>
/// Judges a survey as a whole by the counts of its checks: a few faults pass, many bring a warning, and most a refusal.
/// </summary>
internal sealed class Verdict(SurveyRecords records, Screening screening)
{
    private const double NotableShare = 0.05;
    private const double RefusedShare = 0.5;

    /// <summary>Second twins are under 3% of births even where twinning is commonest.</summary>
    private const double MostSecondTwins = 0.05;
    private const double ShareOfRepeatedTable = 1.0 / 3;
    private const int FewTwins = 5;

    private readonly List<Message> warnings = [.. records.Source.Notes];

    /// <summary>The reader's warnings, with the grave ones of this verdict before them and the rest after.</summary>
    public IReadOnlyList<Message> Warnings => warnings;

    private string File => records.Source.Name;

    public void JudgeLosses()
    {
        if (screening.Interviewed == 0)
        {
            throw new SurveyDataException(
                id: "no-interviewed-women",
                File,
                place: null,
                cause: $"the file has no interviewed women",
                remedy: $"Check that it is the survey's data, and not an empty form."
            );
        }

        var faults = Array.FindAll(screening.Checks, check =>
            check.LeavesWomanOut && check.Check != Check.NotInterviewed
        );
        int outside = OutsideWeights();
        int LostTo(CheckResult check) => check.Count - (check.Check == Check.NoWeight ? outside : 0);

        int lost = faults.Sum(LostTo);
        int inDomain = screening.Interviewed - outside;
        var commonest = faults.MaxBy(LostTo)!;
        double share = (double)lost / inDomain;
        var howMany = CountOf(lost, inDomain, "women", share);
        Phrase why = $"most often for {commonest.Name} ({commonest.Finding})";
        if (share > RefusedShare)
        {
            throw new SurveyDataException(
                id: "most-women-left-out",
                File,
                place: $"woman {commonest.Examples[0]} and others",
                cause: $"{howMany} would be left out, {why}",
                remedy: RemedyForLosses()
            );
        }

        if (share > NotableShare)
        {
            WarnFirst(
                "many-women-left-out",
                $"{howMany} are left out, {why}. If they differ from the rest, every result is biased."
            );
        }

        WarnOfOutside(outside);
    }

    /// <summary>Simulated women are what their scenario made them.</summary>
    public void JudgePlausibility()
    {
        if (!records.Source.IsSimulated)
        {
            warnings.InsertRange(0, new Plausibility(records, screening).Doubts());
        }
    }

    public void JudgeOrphans()
    {
        var orphans = screening[Check.OrphanBirth];
        double share = (double)orphans.Count / Math.Max(1, orphans.Of);
        Phrase finding = $"{CountOf(orphans.Count, orphans.Of, "births", share)} have no mother in the women's file";
        if (share > RefusedShare)
        {
            throw new SurveyDataException(
                id: "most-births-without-mother",
                File,
                place: null,
                cause: finding,
                remedy: $"Check that the two files are one survey's, and that woman_id is written alike in both."
            );
        }

        if (share > NotableShare)
        {
            WarnFirst(
                "many-births-without-mother",
                $"{finding}. If their mothers are there under other ids, those women count as childless, "
                    + $"and rates and progression ratios are too low."
            );
        }
    }

    public void JudgeTwins(int births)
    {
        var sameMonth = screening[Check.SameMonth];
        if (sameMonth.Count < FewTwins || sameMonth.Count <= MostSecondTwins * births)
        {
            return;
        }

        double share = (double)sameMonth.Count / births;
        var howMany = CountOf(sameMonth.Count, births, "births", share);
        Phrase finding = $"{howMany} are in the same month as a sibling's, far more than twins explain";
        if (share > ShareOfRepeatedTable)
        {
            throw new SurveyDataException(
                id: "repeated-births",
                File,
                place: $"woman {sameMonth.Examples[0]} and others",
                cause: finding,
                remedy: $"Delete the repeated rows. If they are twins, mark them in a column called multiple."
            );
        }

        WarnFirst(
            "too-many-twins",
            $"{finding}. If rows are repeated, delete them: "
                + $"they count as children, and make rates and progression ratios wrong."
        );
    }

    public void JudgeUnions()
    {
        var bad = screening[Check.BadUnion];
        if (bad.Count > NotableShare * bad.Of)
        {
            Warn(
                "many-impossible-unions",
                $"{Wording.Count(bad.Count)} of {Wording.Count(bad.Of)} dates of first union are before her birth "
                    + $"or after the interview, and count as unknown. Check the column of union_date."
            );
        }
    }

    public void JudgeDesign()
    {
        if (records.Weight is null)
        {
            Warn("no-weights", $"The survey has no weights, so every woman counts as 1.");
        }

        if (records.Cluster is null)
        {
            string cluster = records.Stratum is null ? "a cluster of one stratum" : "a cluster";
            Warn(
                "no-clusters",
                $"The survey names no clusters, so each woman is {cluster}. "
                    + $"If the sample was clustered, the errors are too small."
            );
        }

        if (records.Source.IsEverMarried)
        {
            Warn("ever-married-sample", $"The sample is of ever-married women.");
        }
    }

    /// <summary>"30 of 120 women (25%)".</summary>
    private static Phrase CountOf(int count, int all, string noun, double share) =>
        $"{Wording.Count(count)} of {Wording.Count(all)} {noun} ({Wording.Percent(share)})";

    /// <summary>The women for whom the weight is not meant: it is 0, or is blank throughout their stratum.</summary>
    /// <remarks>If nobody has a weight, the column is at fault, and nobody is outside.</remarks>
    private int OutsideWeights()
    {
        if (screening[Check.NoWeight].Count == 0)
        {
            return 0;
        }

        double[] weights = records.Weight!;
        int StratumOf(int woman) => records.Stratum?.Codes[woman] ?? 0;
        int[] women = [.. Enumerable.Range(0, records.Women).Where(woman => records.Interviewed?[woman] != false)];
        var weighted = women.Where(woman => weights[woman] > 0).Select(StratumOf).ToHashSet();
        return weighted.Count == 0
            ? 0
            : women.Count(woman => weights[woman] == 0 || !weighted.Contains(StratumOf(woman)));
    }

    private void WarnOfOutside(int outside)
    {
        double share = (double)outside / screening.Interviewed;
        if (share > NotableShare)
        {
            WarnFirst(
                "outside-weights",
                $"{CountOf(outside, screening.Interviewed, "women", share)} have a weight of 0, or none in their whole "
                    + $"stratum. They are outside the domain, and every result describes only the others."
            );
        }
    }

    /// <summary>The reader's warnings follow the advice, since they often name the column at fault.</summary>
    private Phrase RemedyForLosses()
    {
        Phrase advice =
            $"Either the file or the choice of columns is wrong. Check the dates, and set them right with "
            + $"{Mention.Option("map")}, {Mention.Option("dates")} or {Mention.Option("layout")}. "
            + $"If a code such as 0 or - stands for no date, blank it, or list it under missing in a layout file.";
        return Phrase.Join(" ", [advice, .. warnings.Select(warning => warning.Phrase)]);
    }

    private void Warn(string id, Phrase warning) => warnings.Add(new Message(id, warning));

    private void WarnFirst(string id, Phrase warning) => warnings.Insert(0, new Message(id, warning));
}
