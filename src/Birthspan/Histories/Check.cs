namespace Birthspan;

/// <summary>What can be wrong with a record. Those up to <see cref="IncompleteHistory"/> leave the woman out, whole.</summary>
internal enum Check
{
    NotInterviewed,
    NoWeight,
    NoDesign,
    MissingDate,
    WomanAge,
    BirthAfterInterview,
    BirthBeforeAge10,
    IncompleteHistory,
    ShortInterval,
    BirthAfterAge50,
    SameMonth,
    MultipleApart,
    EarlyUnion,
    BadUnion,
    OrphanBirth,
}

/// <summary>How many records failed a check, of those that could have.</summary>
internal sealed class CheckResult(Check check)
{
    private const int MostExamples = 3;

    private readonly List<string> examples = [];

    public Check Check => check;

    public string Name { get; } =
        check switch
        {
            Check.BirthBeforeAge10 => "birth-before-age-10",
            Check.BirthAfterAge50 => "birth-after-age-50",
            _ => Wording.Name(check),
        };

    public int Count { get; private set; }

    public int Of { get; set; }

    /// <summary>The ids of the first few women concerned. They are for the terminal, and never go into a report.</summary>
    public IReadOnlyList<string> Examples => examples;

    public bool LeavesWomanOut => check <= Check.IncompleteHistory;

    public string Finding =>
        check switch
        {
            Check.NotInterviewed => "listed, but not interviewed",
            Check.NoWeight => "weight missing or 0",
            Check.NoDesign => "cluster or stratum missing",
            Check.MissingDate => "her birth, the interview or a child's birth has no month and year",
            Check.WomanAge => "under 10 or over 110 at interview",
            Check.BirthAfterInterview => "a birth after the month of interview",
            Check.BirthBeforeAge10 => "a birth before age 10",
            Check.IncompleteHistory => "fewer births than her children ever born",
            Check.ShortInterval => "1 to 6 months between deliveries",
            Check.BirthAfterAge50 => "a birth at age 50 or over",
            Check.SameMonth => "a second birth in one month, not flagged as multiple",
            Check.MultipleApart => "a twin dated the month after its sibling",
            Check.EarlyUnion => "first union before age 10",
            Check.BadUnion => "first union before her birth or after the interview",
            _ => "a birth whose mother is not in the women's file",
        };

    public string Action =>
        check switch
        {
            Check.NotInterviewed => "outside the survey",
            <= Check.IncompleteHistory => "woman left out",
            Check.SameMonth or Check.MultipleApart => "kept as one delivery",
            Check.BadUnion => "kept, with union unknown",
            Check.OrphanBirth => "birth left out",
            _ => "kept",
        };

    public void Fail(SurveyRecords records, int woman)
    {
        Count++;
        if (
            examples.Count < MostExamples
            && woman != SurveyRecords.NoMother
            && records.IdOf(woman).Trim() is var id
            && !examples.Contains(id)
        )
        {
            examples.Add(id);
        }
    }
}
