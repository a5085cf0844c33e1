using System.Runtime.CompilerServices;

namespace Birthspan.Files;

/// <summary>Which survey of its file an open survey is.</summary>
/// <param name="Number">Its place among the surveys, from 0.</param>
/// <param name="Rows">Its rows; null if it has them all.</param>
internal sealed record PlaceInPool(int Number, int[]? Rows);

/// <summary>Reads more variables and details for a survey that is open. It holds no file.</summary>
/// <param name="origin">Where the survey's tables are.</param>
/// <param name="outline">Its layout and columns.</param>
/// <param name="source">Its name and format.</param>
/// <param name="dates">How the first reading took its dates.</param>
/// <param name="place">Which survey of the file it is.</param>
internal sealed class LaterReader(
    SurveyOrigin origin,
    SurveyOutline outline,
    SurveySource source,
    DateOptions dates,
    PlaceInPool place
)
{
    private volatile ColumnsAhead? ahead;

    /// <summary>Builds histories, once the columns that gave their records have been let go.</summary>
    public static BirthHistories Build(SurveyRecords records, RunOptions run)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        run.Memory?.AfterReading(records.Roles.Values.Sum(values => (long)values.Length));
        return HistoryBuilder.Build(records);
    }

    public bool Has(string name) => ReadPlan.Has(outline, name);

    /// <summary>Reads some women's columns that nothing has named yet. Other readings may go on meanwhile.</summary>
    /// <remarks>Whatever is wrong with a column is left to be said when a request names it.</remarks>
    public void ReadAhead(int mostColumns, RunOptions run)
    {
        if (outline.Layout.Shape == Shape.Long || place.Rows is not null)
        {
            return;
        }

        try
        {
            ahead = origin.ReadAgain(survey =>
            {
                var columns = ColumnsAhead.Read(survey.Women, mostColumns, Watch(run));
                return survey.Women.Reader.Notes.All(source.Notes.Contains) ? columns : null;
            });
        }
        catch (BirthspanException)
        {
            ahead = null;
        }
    }

    /// <summary>A copy of the histories, with what a first reading of these variables and details would give.</summary>
    public BirthHistories Load(
        BirthHistories histories,
        IReadOnlyList<string> variables,
        SurveyDetail detail,
        RunOptions run
    )
    {
        run.Cancellation.ThrowIfCancellationRequested();
        string[] held = [.. histories.Variables.Select(variable => variable.Name)];
        var plan = new ReadPlan(outline, variables, detail, held);
        var late = NeedsOnlyWomensColumns(plan) ? ReadWomensColumns(histories, plan, run) : Rebuild(plan, run);

        // What was said of a variable that an earlier reading gave still holds.
        var choices = late.Choices.Where(choice => !IsHeldBackground(choice.Role, held));
        return (late with { Choices = [.. choices] }).AttachTo(histories);
    }

    private static bool IsHeldBackground(string name, string[] held) =>
        Variable.Background.Contains(name) && held.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether a reading looked for a role or background variable, and so can say where it is.</summary>
    private static bool LookedFor(ReadPlan plan, string role)
    {
        if (!Variable.Background.Contains(role))
        {
            return plan.Needs(role);
        }

        return plan.Detail.HasFlag(SurveyDetail.Background)
            || plan.Variables.Any(variable => variable.Name.Equals(role, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Whether each value wanted stands in a woman's own row, and so needs no births or dates.</summary>
    private bool NeedsOnlyWomensColumns(ReadPlan plan)
    {
        bool needsRoles = (plan.Detail & ~SurveyDetail.Background) != SurveyDetail.None;
        bool hasRowForEachWoman = outline.Layout.Shape != Shape.Long;
        return !needsRoles && plan.Variables.All(variable => hasRowForEachWoman && !variable.IsInBirthsFile);
    }

    private LateColumns ReadWomensColumns(BirthHistories histories, ReadPlan plan, RunOptions run)
    {
        var (table, fileNotes) = WomensTable(plan, run);
        var reader = new RoleReader(table, outline.Layout.Women, outline.Layout);
        var variables = new List<Variable>();
        foreach (var wanted in plan.Variables)
        {
            if (reader.Variable(wanted) is { } variable)
            {
                variables.Add(LateColumns.OfKeptWomen(variable, histories));
            }
        }

        var background = RoleChoices.OfBackground([reader], plan);
        return new LateColumns
        {
            Variables = variables,
            Choices = [.. background.Where(choice => LookedFor(plan, choice.Role))],
            Notes = [.. fileNotes, .. plan.Notes, .. table.Notes, .. reader.Notes],
        };
    }

    private (Table Table, IReadOnlyList<Message> FileNotes) WomensTable(ReadPlan plan, RunOptions run)
    {
        if (plan.Variables.Count == 0)
        {
            return (Table.Empty(outline.Women), []);
        }

        if (ahead?.Take(plan.Variables.SelectMany(variable => variable.Sources)) is { } held)
        {
            return (NaCodes.Settle(held), []);
        }

        return origin.ReadAgain(survey => (LoadWomen(survey, plan, run), survey.Women.Reader.Notes));
    }

    private Table LoadWomen(FoundSurvey survey, ReadPlan plan, RunOptions run)
    {
        var sources = plan.Variables.SelectMany(variable => variable.Sources);
        var table = TableLoader.LoadColumns(survey.Women, sources, codes: sources, Watch(run));
        return NaCodes.Settle(place.Rows is null ? table : table.Take(place.Rows));
    }

    /// <summary>The same rows give the same women and births in the same order, so their new columns fit.</summary>
    private LateColumns Rebuild(ReadPlan plan, RunOptions run)
    {
        var rebuilt = Build(Assemble(plan, run), run);
        return new LateColumns
        {
            Variables = rebuilt.Variables,
            Roles = rebuilt.Roles,
            IdOf = plan.Detail.HasFlag(SurveyDetail.Ids) ? rebuilt.IdOf : null,
            Choices = [.. rebuilt.Source.Columns.Where(choice => LookedFor(plan, choice.Role))],
            Notes = rebuilt.Source.Notes,
        };
    }

    /// <remarks>It has a frame of its own, so that the columns are let go before the histories are built.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private SurveyRecords Assemble(ReadPlan plan, RunOptions run)
    {
        var (tables, fileNotes) = origin.ReadAgain(survey =>
            (TableLoader.Load(survey, plan, Watch(run)), survey.ReadersNotes)
        );
        var own = new PooledSurveys(tables, outline.Layout).Take(place.Number);
        return RecordAssembler.Assemble(own, outline.Layout, plan, dates, source with { Notes = fileNotes });
    }

    private Action<double> Watch(RunOptions run)
    {
        string stage = $"Reading {origin.ShortName}";
        return share => run.Reach(stage, share);
    }
}
