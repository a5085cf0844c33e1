namespace Birthspan;

/// <summary>A work that a message cites.</summary>
/// <param name="Reference">Its entry in a list of references.</param>
internal sealed record Citation(string Reference);

/// <summary>The works that methods cite.</summary>
internal static class Works
{
    public static readonly Citation Binder1983 = new(
        "Binder, D. A. (1983). On the variances of asymptotically normal estimators from complex surveys. "
            + "International Statistical Review 51, 279–292."
    );

    public static readonly Citation Boos1992 = new(
        "Boos, D. D. (1992). On generalized score tests. The American Statistician 46, 327–333."
    );

    public static readonly Citation Binder1992 = new(
        "Binder, D. A. (1992). Fitting Cox's proportional hazards models from survey data. Biometrika 79, " + "139–147."
    );

    public static readonly Citation BrassAndJuarez1983 = new(
        "Brass, W. and Juárez, F. (1983). Censored cohort parity progression ratios from birth histories. "
            + "Asian and Pacific Census Forum 10(1), 5–13."
    );

    public static readonly Citation Cox1972 = new(
        "Cox, D. R. (1972). Regression models and life-tables. Journal of the Royal Statistical Society B 34,"
            + " 187–220."
    );

    public static readonly Citation GuideToDhsStatistics = new(
        "Croft, T. N., Marshall, A. M. J., Allen, C. K. and others (2018). Guide to DHS Statistics. "
            + "Rockville, Maryland: ICF."
    );

    public static readonly Citation Efron1977 = new(
        "Efron, B. (1977). The efficiency of Cox's likelihood function for censored data. Journal of the "
            + "American Statistical Association 72, 557–565."
    );

    public static readonly Citation Farewell1982 = new(
        "Farewell, V. T. (1982). The use of mixture models for the analysis of survival data with long-term "
            + "survivors. Biometrics 38, 1041–1046."
    );

    public static readonly Citation FeeneyAndYu1987 = new(
        "Feeney, G. and Yu, J. (1987). Period parity progression measures of fertility in China. Population "
            + "Studies 41, 77–102."
    );

    public static readonly Citation Holford1980 = new(
        "Holford, T. R. (1980). The analysis of rates and of survivorship using log-linear models. Biometrics"
            + " 36, 299–305."
    );

    public static readonly Citation KaplanAndMeier1958 = new(
        "Kaplan, E. L. and Meier, P. (1958). Nonparametric estimation from incomplete observations. Journal "
            + "of the American Statistical Association 53, 457–481."
    );

    public static readonly Citation InteriorIntervals = new("On the distribution of interior birth intervals.");

    public static readonly Citation PandeyAndPathak1989 = new(
        "Pandey, A. and Pathak, K. B. (1989). A steady state model of open birth interval. Assam Statistical Review, "
            + "141–150."
    );

    public static readonly Citation Preston2001 = new(
        "Preston, S. H., Heuveline, P. and Guillot, M. (2001). Demography: Measuring and Modeling Population "
            + "Processes. Oxford: Blackwell."
    );

    public static readonly Citation RodriguezAndHobcraft1980 = new(
        "Rodríguez, G. and Hobcraft, J. N. (1980). Illustrative analysis: life table analysis of birth "
            + "intervals in Colombia. WFS Scientific Reports 16."
    );

    public static readonly Citation Sehgal = new("Sehgal, J. M. On straddling birth intervals.");

    public static readonly Citation Shukla = new(
        "Shukla, A. K., Tiwari, A. K. and Yadava, R. C. Open birth interval in large marital duration."
    );

    public static readonly Citation Srinivasan1980 = new(
        "Srinivasan, K. (1980). Birth interval analysis in fertility surveys. WFS Scientific Reports 7."
    );

    public static readonly Citation RaoAndScott1984 = new(
        "Rao, J. N. K. and Scott, A. J. (1984). On chi-squared tests for multiway contingency tables with cell "
            + "proportions estimated from survey data. Annals of Statistics 12, 46–60."
    );

    public static readonly Citation TimaeusAndMoultrie2008 = new(
        "Timæus, I. M. and Moultrie, T. A. (2008). On postponement and birth intervals. Population and "
            + "Development Review 34, 483–510."
    );

    public static readonly Citation WeinbergAndGladen1986 = new(
        "Weinberg, C. R. and Gladen, B. C. (1986). The beta-geometric distribution applied to comparative "
            + "fecundability studies. Biometrics 42, 547–560."
    );

    public static readonly Citation Woodruff1952 = new(
        "Woodruff, R. S. (1952). Confidence intervals for medians and other position measures. Journal of the"
            + " American Statistical Association 47, 635–646."
    );
}
