using System.Net;
using System.Text;
using Scriban;
using Scriban.Runtime;

namespace Birthspan.Reports;

/// <summary>What goes into the page's templates.</summary>
/// <remarks>Every string passes through <see cref="Item"/>, which escapes it. Only plots go in as markup.</remarks>
internal static class Markup
{
    public static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    public static string Render(Template template, ScriptObject item)
    {
        // The templates call none of the library's functions, which take longer to prepare than a page to fill.
        var context = new TemplateContext(builtin: [])
        {
            LoopLimit = 0,
            LimitToString = 0,
            StrictVariables = true,
            NewLine = "\n",
        };
        context.PushGlobal(item);
        return template.Render(context);
    }

    public static ScriptObject Item(params (string Name, object? Value)[] members)
    {
        var item = new ScriptObject();
        foreach (var (name, value) in members)
        {
            item[name] = Escaped(value);
        }

        return item;
    }

    /// <summary>A link that holds its file, so that saving needs neither a script nor a network.</summary>
    public static string DataLink(string type, ReadOnlySpan<byte> content) =>
        $"data:{type};base64,{Convert.ToBase64String(content)}";

    public static string DataLink(string type, string text) =>
        DataLink($"{type};charset=utf-8", Encoding.UTF8.GetBytes(text));

    private static object? Escaped(object? value) =>
        value switch
        {
            string text => WebUtility.HtmlEncode(SafeText.Line(text)),
            Message message => Escaped(message.ToString()),
            ScriptObject => value,
            IEnumerable<object> items => new ScriptArray(items.Select(Escaped)),
            _ => value,
        };
}
