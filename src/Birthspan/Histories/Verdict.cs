namespace Birthspan;

/// <summary>Judges a survey as a whole by the counts of its checks: a few faults pass, many bring a warning, and most a refusal.</summary>
internal static class Verdict
{
    private const double NotableShareLeftOut = 0.05;

    /// <summary>Second twins are under 3% of births even where twinning is commonest.</summary>
    private const double MostSecondTwins = 0.05;
    private const double ShareOfRepeatedTable = 1.0 / 3;
    private const int FewTwins = 5;

    public static void OfLosses(SurveyRecords records, Screening screening, List<string> warnings)
    {
        if (screening.Interviewed == 0)
        {
            throw new SurveyDataException(
                records.Source.Name,
                null,
                "the file has no interviewed women",
                "Check that it is the survey's data, and not an empty form."
            );
        }

        var faults = screening
            .Checks.Where(check => check.LeavesWomanOut && check.Check != Check.NotInterviewed)
            .ToList();
        int lost = faults.Sum(check => check.Count);
        var commonest = faults.MaxBy(check => check.Count)!;
        double share = (double)lost / screening.Interviewed;
        string what =
            $"{Wording.Count(lost)} of {Wording.Count(screening.Interviewed)} women ({Wording.Percent(share)})";
        string why = $"most often for {commonest.Name} ({commonest.Finding})";
        if (share > 0.5)
        {
            throw new SurveyDataException(
                records.Source.Name,
                $"woman {commonest.Examples[0]} and others",
                $"{what} would be left out, {why}",
                "Either the file or the choice of columns is wrong. Check the dates, and set them right with --map, --dates or --layout. "
                    + $"If a code such as 0 or - stands for no date, blank it, or list it under missing in a layout file. {string.Join(' ', warnings)}".TrimEnd()
            );
        }

        if (share > NotableShareLeftOut)
        {
            warnings.Insert(0, $"{what} are left out, {why}. If they differ from the rest, every result is biased.");
        }
    }

    public static void OfOrphans(SurveyRecords records, CheckResult orphans, List<string> warnings)
    {
        double share = (double)orphans.Count / Math.Max(1, orphans.Of);
        string what =
            $"{Wording.Count(orphans.Count)} of {Wording.Count(orphans.Of)} births ({Wording.Percent(share)}) have no mother in the women's file";
        if (share > 0.5)
        {
            throw new SurveyDataException(
                records.Source.Name,
                null,
                what,
                "Check that the two files are one survey's, and that woman_id is written alike in both."
            );
        }

        if (share > NotableShareLeftOut)
        {
            warnings.Insert(
                0,
                $"{what}. If their mothers are there under other ids, those women count as childless, and rates and progression ratios are too low."
            );
        }
    }

    public static void OfUnions(CheckResult bad, List<string> warnings)
    {
        if (bad.Count > NotableShareLeftOut * bad.Of)
        {
            warnings.Add(
                $"{Wording.Count(bad.Count)} of {Wording.Count(bad.Of)} dates of first union are before her birth or after the interview, and count as unknown. Check the column of union_date."
            );
        }
    }

    public static void OfTwins(SurveyRecords records, CheckResult sameMonth, int births, List<string> warnings)
    {
        if (sameMonth.Count < FewTwins || sameMonth.Count <= MostSecondTwins * births)
        {
            return;
        }

        double share = (double)sameMonth.Count / births;
        string what =
            $"{Wording.Count(sameMonth.Count)} of {Wording.Count(births)} births ({Wording.Percent(share)}) are in the same month as a sibling's, far more than twins explain";
        if (share > ShareOfRepeatedTable)
        {
            throw new SurveyDataException(
                records.Source.Name,
                $"woman {sameMonth.Examples[0]} and others",
                what,
                "Delete the repeated rows. If they are twins, mark them in a column called multiple."
            );
        }

        warnings.Insert(
            0,
            $"{what}. If rows are repeated, delete them: they count as children, and make rates and progression ratios wrong."
        );
    }

    public static void OfDesign(SurveyRecords records, List<string> warnings)
    {
        if (records.Weight is null)
        {
            warnings.Add("The survey has no weights, so every woman counts as 1.");
        }

        if (records.Cluster is null)
        {
            warnings.Add(
                $"The survey names no clusters, so each woman is a cluster{(records.Stratum is null ? " of one stratum" : "")}. If the sample was clustered, the errors are too small."
            );
        }

        if (records.Source.IsEverMarried)
        {
            warnings.Add("The sample is of ever-married women.");
        }
    }
}
