namespace Birthspan.Workbench;

/// <summary>Words messages for one kind of caller, with options and commands named as she knows them.</summary>
internal abstract class Voice
{
    public string Say(Message message) => Say(message.Phrase);

    public virtual string Say(BirthspanException refusal) => Say(refusal.Explanation);

    public virtual string Say(Phrase phrase) => phrase.ToString(Spell);

    protected abstract string Spell(Mentioned mention);
}
