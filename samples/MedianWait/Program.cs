using Birthspan;
using Birthspan.Files;
using Birthspan.Reports;

var survey = SurveyFile.Open(args[0]);
var table = survey.Run(new Request("lifetable").With("by", "order,residence"));

var median = table.Find("median", ("order", "all"), ("residence", "all"));
Console.WriteLine(FormattableString.Invariant($"Median wait: {median.Value:0.0} months"));
CsvTable.Write(table, Console.Out);
