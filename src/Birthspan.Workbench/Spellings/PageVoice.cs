namespace Birthspan.Workbench;

/// <summary>Names an option or a command as the page labels it.</summary>
/// <param name="shorten">Takes out of a message the folders that mean nothing to her.</param>
internal sealed class PageVoice(Func<string, string> shorten) : Voice
{
    public override string Say(Phrase phrase) => shorten(base.Say(phrase));

    protected override string Spell(Mentioned mention) =>
        mention switch
        {
            { IsCommand: true } => $"“{QuestionTitles.Of(mention.Name)}”",
            { Value: { } value } => $"“{OptionLabels.Of(mention.Name)}: {value}”",
            _ => $"“{OptionLabels.Of(mention.Name)}”",
        };
}
