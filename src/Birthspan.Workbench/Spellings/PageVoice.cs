using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>Names an option or a command as the page labels it.</summary>
/// <param name="shorten">Takes out of a message the folders that mean nothing to her.</param>
internal sealed class PageVoice(Func<string, string> shorten) : Voice
{
    /// <summary>The page names a role by what its column records.</summary>
    public override string Say(BirthspanException refusal) =>
        RoleWords.IsLackOfRole(refusal)
            ? $"{Prose.Capital(Say(RoleWords.CauseOf(refusal)))}.\n"
                + "If the file has one, go to “All questions”, and name it under “Change how it is read”."
            : base.Say(refusal);

    public override string Say(Phrase phrase) => shorten(base.Say(phrase));

    protected override string Spell(Mentioned mention) =>
        mention switch
        {
            { IsCommand: true } => $"“{QuestionTitles.Of(mention.Name)}”",
            { Value: { } value } => $"“{OptionLabels.Of(mention.Name)}: {value}”",
            _ => $"“{OptionLabels.Of(mention.Name)}”",
        };
}
