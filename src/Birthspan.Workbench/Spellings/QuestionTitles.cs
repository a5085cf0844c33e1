using Birthspan.Reports;

namespace Birthspan.Workbench;

/// <summary>What the page calls each command. One that is not listed is called by its name, in words.</summary>
internal static class QuestionTitles
{
    public static string Of(string command) =>
        command switch
        {
            "lifetable" => "How long do women wait?",
            "hazards" => "Who waits longer?",
            "trends" => "Are intervals getting longer?",
            "preceding" => "How were recent births spaced?",
            "describe" => "Who has short intervals?",
            "regress" => "What goes with a short interval?",
            "mortality" => "Do they harm children?",
            "progression" => "How many go on to another child?",
            "rates" => "How high is fertility?",
            "postpartum" => "How long does amenorrhoea last?",
            "fecundability" => "How quickly do women conceive?",
            "quality" => "Can the dates be trusted?",
            "intervals" => "How long are closed and open intervals?",
            "inspect" => "What was read from the file?",
            "renewal" => "Fecundability, amenorrhoea and stopping",
            "straddling" => "How long will open intervals be?",
            "contraception" => "How far do women lower their fertility?",
            "conception-rate" => "The conception rate from open intervals",
            "model fit" => "Fit a model to a frequency table",
            "model open" => "The open interval at a given conception rate",
            "model interior" => "Intervals within a window",
            "model straddling" => "The interval that spans a date",
            "model fecundability" => "Fecundability from a mean and a spread",
            "model progression" => "Parity progression from open intervals",
            "model digits" => "Digit preference in a frequency table",
            "sensitivity" => "How each measure follows a change in fertility",
            _ => Prose.Capital(command.Replace('-', ' ')),
        };
}
