namespace Birthspan;

/// <summary>Time at risk from duration 0 to an exit, under one row of covariates.</summary>
/// <remarks>
/// Every stretch begins at duration 0, so no likelihood has to know of late entry. Where a covariate changes during an
/// interval, the months before the change are added under the old row and taken away under the new. Take a child who
/// dies in month 9, and a next birth in month 20:
/// <code>
/// row           exit                 weight  months at risk
/// child alive   through month 9       +1      10
/// child dead    through month 9       −1     −10
/// child dead    birth in month 20     +1      20.5
/// </code>
/// In months 0 to 9 the last two cancel. That leaves 10 months with the child alive, and then 10.5 months and a birth
/// with the child dead.
/// </remarks>
/// <param name="Row">Its row of the <see cref="ModelDesign"/>.</param>
/// <param name="Exit">How and when it ends.</param>
/// <param name="Weight">That of its interval; negative if it is taken away.</param>
internal readonly record struct Stretch(int Row, int Exit, double Weight);
