namespace Birthspan.Files;

/// <summary>Turns a caller's options into the layouts to try, reading her layout file if she names one.</summary>
internal static class LayoutOptions
{
    public static LayoutChoice Choice(ReadOptions options)
    {
        var map = new RoleMap(options.Map);
        bool imputes = options.Impute != DateImputation.Survey;
        if (options.Layout is not { } name)
        {
            return new LayoutChoice(BuiltInLayouts.All, map, isNamed: false) { Imputes = imputes };
        }

        var named = BuiltInLayouts.Named(name);
        if (named.Count == 0)
        {
            named.Add(new Lazy<Layout>(ReadLayout(name)));
        }

        return new LayoutChoice(named, map, isNamed: true) { Imputes = imputes };
    }

    private static Layout ReadLayout(string path)
    {
        if (!File.Exists(path) && !Path.HasExtension(path))
        {
            var names = BuiltInLayouts.Names;
            throw new UsageException(
                id: "unknown-layout",
                place: Mention.Option("layout"),
                cause: $"there is no layout or file called {path}",
                remedy: $"{Wording.Suggest(path, names)}Give a .toml file, or {Wording.List(names, "or")}."
            );
        }

        return LayoutFile.Parse(path, TextOf(path));
    }

    /// <summary>A layout file that cannot be opened is a fault of the call, and not of the survey.</summary>
    private static string TextOf(string path)
    {
        try
        {
            return SettingsText.Read(path);
        }
        catch (SurveyDataException failure) when (failure.InnerException is not null)
        {
            var option = Mention.Option("layout", path);
            throw new UsageException(failure.Explanation.Id, option, failure.CausePhrase, failure.RemedyPhrase);
        }
    }
}
