namespace Birthspan;

/// <summary>Runs a request once for each variable of its option <c>each</c>, and stacks the tables.</summary>
internal static class EachAlone
{
    private static string By => AnalysisOptions.By.Name;

    private static string Each => AnalysisOptions.Each.Name;

    /// <summary>Where <c>by</c> already takes each variable alone, the two options are one list.</summary>
    public static Request Merged(Request request)
    {
        if (request[Each].Count == 0)
        {
            return request;
        }

        bool takesEachAlone = request.Entry.Tables.Count == 0 || new Call(request).Table.TakesEachAlone;
        return takesEachAlone ? request.WithItems(By, [.. request[By], .. request[Each]]).Without(Each) : request;
    }

    public static Func<Material, ResultTable> Prepare(Call call)
    {
        var request = call.Request;
        if (request[Each].Count == 0)
        {
            return Crossing.Prepare(request);
        }

        // Without a survey there is one variable at most, which a simulation reads from its options.
        if (request.Entry.Input != CommandInput.Survey)
        {
            var choices = request.Entry.OptionNamed(Each).Choices;
            OptionText.PlaceAmong(Each, request[Each][0], choices);
            request = request.Without(By);
        }

        // A table of differences crosses no variables, so those of both options stand side by side.
        bool crosses = !call.Table.Keys.Contains(VariableStack.VariableKey);
        string[] crossed = crosses ? [.. request[By]] : [];
        var listed = crosses ? request[Each] : request[By].Concat(request[Each]);
        string[] variables = [.. listed.Distinct(StringComparer.OrdinalIgnoreCase)];
        var parts = Array.ConvertAll(variables, variable =>
        {
            string[] groups = [.. crossed, variable];
            var compute = Crossing.Prepare(request.Without(Each).WithItems(By, groups));
            return (Variable: variable, Groups: groups, Compute: compute);
        });

        return material =>
        {
            var tables = new List<(string Code, string Column, ResultTable Table)>();
            foreach (var (variable, groups, compute) in parts)
            {
                var analysis = material.Analysis is { } whole ? whole with { By = groups, Each = request[Each] } : null;
                var table = compute(material with { Analysis = analysis });
                tables.Add((CodeOf(variable, variables), Grouping.NameIn(variable), table));
            }

            return VariableStack.Join(tables);
        };
    }

    /// <summary>A variable goes by its name, unless it is cut in two ways.</summary>
    private static string CodeOf(string typed, string[] variables)
    {
        string name = Grouping.NameIn(typed);
        int namesakes = variables.Count(other =>
            Grouping.NameIn(other).Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        return namesakes > 1 ? typed : name;
    }
}
