using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>Names an option or a command as the page labels it.</summary>
/// <param name="shorten">Takes out of a message the folders that mean nothing to her.</param>
internal sealed class PageVoice(Func<string, string> shorten) : Voice
{
    /// <summary>
    /// The page names a role by what its column records, and has its own way to give a pair of files.
    /// </summary>
    public override string Say(BirthspanException refusal)
    {
        if (RoleWords.IsLackOfRole(refusal))
        {
            return $"{Prose.Capital(Say(RoleWords.CauseOf(refusal)))}.\n"
                + "If the file has one, go to “All questions”, and name it under “Change how it is read”.";
        }

        bool isHalfOfPair = refusal.Explanation.Id is "no-births-file" or "no-womens-file";
        return base.Say(refusal) + (isHalfOfPair ? " Then choose or drop them together." : "");
    }

    public override string Say(Phrase phrase) => shorten(base.Say(phrase));

    protected override string Spell(Mentioned mention) =>
        mention switch
        {
            { IsCommand: true } => $"“{QuestionTitles.Of(mention.Name)}”",
            { Value: { } value } => $"“{OptionLabels.Of(mention.Name)}: {value}”",
            _ => $"“{OptionLabels.Of(mention.Name)}”",
        };
}
