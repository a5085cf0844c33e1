namespace Birthspan.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int NoResult = 1;
    public const int WrongCall = 2;
    public const int Bug = 70;
}
