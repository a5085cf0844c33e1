namespace Birthspan.Reports;

/// <summary>The works that methods texts cite.</summary>
internal static class References
{
    private static readonly (string Citation, string Reference)[] All =
    [
        (
            "Binder",
            "Binder, D. A. (1983). On the variances of asymptotically normal estimators from complex surveys. International Statistical Review 51, 279–292."
        ),
        (
            "1983, 1992",
            "Binder, D. A. (1992). Fitting Cox's proportional hazards models from survey data. Biometrika 79, 139–147."
        ),
        (
            "Brass",
            "Brass, W. and Juárez, F. (1983). Censored cohort parity progression ratios from birth histories. Asian and Pacific Census Forum 10(1), 5–13."
        ),
        (
            "Cox",
            "Cox, D. R. (1972). Regression models and life-tables. Journal of the Royal Statistical Society B 34, 187–220."
        ),
        (
            "Guide to DHS",
            "Croft, T. N., Marshall, A. M. J., Allen, C. K. and others (2018). Guide to DHS Statistics. Rockville, Maryland: ICF."
        ),
        (
            "Efron",
            "Efron, B. (1977). The efficiency of Cox's likelihood function for censored data. Journal of the American Statistical Association 72, 557–565."
        ),
        (
            "Feeney",
            "Feeney, G. and Yu, J. (1987). Period parity progression measures of fertility in China. Population Studies 41, 77–102."
        ),
        (
            "Kaplan",
            "Kaplan, E. L. and Meier, P. (1958). Nonparametric estimation from incomplete observations. Journal of the American Statistical Association 53, 457–481."
        ),
        (
            "Korn",
            "Korn, E. L. and Graubard, B. I. (1990). Simultaneous testing of regression coefficients with complex survey data. The American Statistician 44, 270–276."
        ),
        ("the users", "On the distribution of interior birth intervals."),
        (
            "Preston",
            "Preston, S. H., Heuveline, P. and Guillot, M. (2001). Demography: Measuring and Modeling Population Processes. Oxford: Blackwell."
        ),
        (
            "Hobcraft",
            "Rodríguez, G. and Hobcraft, J. N. (1980). Illustrative analysis: life table analysis of birth intervals in Colombia. WFS Scientific Reports 16."
        ),
        ("Sehgal", "Sehgal, J. M. On straddling birth intervals."),
        ("Shukla", "Shukla, A. K., Tiwari, A. K. and Yadava, R. C. Open birth interval in large marital duration."),
        (
            "Srinivasan",
            "Srinivasan, K. (1980). Birth interval analysis in fertility surveys. WFS Scientific Reports 7."
        ),
        (
            "Weinberg",
            "Weinberg, C. R. and Gladen, B. C. (1986). The beta-geometric distribution applied to comparative fecundability studies. Biometrics 42, 547–560."
        ),
        (
            "Woodruff",
            "Woodruff, R. S. (1952). Confidence intervals for medians and other position measures. Journal of the American Statistical Association 47, 635–646."
        ),
    ];

    public static IEnumerable<string> CitedIn(string text) =>
        All.Where(work => text.Contains(work.Citation, StringComparison.Ordinal)).Select(work => work.Reference);
}
