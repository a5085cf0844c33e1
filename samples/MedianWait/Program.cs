using Birthspan;
using Birthspan.Files;
using Birthspan.Reports;

var histories = SurveyFile.Read(args[0], variables: ["residence"]);
var analysis = new Analysis(histories) { By = ["order", "residence"] };
var table = LifeTable.Summary(analysis, new() { Method = LifeTableMethod.KaplanMeier });

var median = table.Find("median", ("order", "all"), ("residence", "all"));
Console.WriteLine(FormattableString.Invariant($"Median wait: {median.Value:0.0} months"));
CsvTable.Write(table, Console.Out);
