using GprPS.Core.Formats;

namespace GprPS.Survey.Results;

/// <summary>The properties of an object that has no kind of its own.</summary>
internal sealed record PropertyRow(IReadOnlyList<KeyValuePair<string, object?>> Cells);

/// <summary>Such objects become the rows of one table for each label.</summary>
internal sealed class RowKind : LineKind<PropertyRow>
{
    public override bool IsTable => true;

    protected override string? DefaultLabel => "table";

    protected override void Save(PropertyRow[] values, string? label, LineOutputs outputs) =>
        outputs.AddTable(label!, stream =>
    {
        using var csv = new CsvTableWriter(stream);
        var columns = values.SelectMany(row => row.Cells).Select(cell => cell.Key).Distinct().ToList();
        csv.WriteRow([.. columns]);
        foreach (var row in values)
        {
            csv.WriteRow([.. columns.Select(column => row.Cells.FirstOrDefault(cell => cell.Key == column).Value)]);
        }
    });
}
