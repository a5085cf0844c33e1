namespace Birthspan.Files;

/// <summary>NSFG's public files of 2015-17 and 2017-19, which date events by year and give the woman's age.</summary>
internal static class NsfgYears
{
    private const int OldestAge = 49;

    private static readonly string[] Weights = ["wgt2015_2017", "wgt2017_2019"];

    /// <summary>Whether a table is one of these.</summary>
    public static bool Has(Header header) =>
        header.Has("caseid")
        && header.Has("cmintvw")
        && header.Has("sest")
        && (header.Has("datend") || header.Has("datend01"))
        && !header.Has("cmbirth");

    /// <summary>The layout of the earlier rounds, changed to suit such a table. Any other is left as it is.</summary>
    public static Layout Fit(Layout layout, Header header)
    {
        if (!layout.Is("nsfg") || !Has(header))
        {
            return layout;
        }

        var women = layout.Women.ToDictionary();
        void Set(string role, Source[] sources) => women[role] = layout.Mapped.Contains(role) ? women[role] : sources;

        Set(RoleNames.WomanBirth, [new Source(["ager"]) { Age = AgeKind.AtInterview }]);
        Set(RoleNames.Weight, Array.ConvertAll(Weights, name => new Source([name])));
        return layout with { Women = women, Dates = DateOrder.Auto, OldestAge = OldestAge };
    }
}
