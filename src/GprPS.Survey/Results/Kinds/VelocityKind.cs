using GprPS.Core.Velocity;

namespace GprPS.Survey.Results;

/// <summary>A velocity model is saved as a table and as a figure, and the report says what it was picked from.</summary>
internal sealed class VelocityKind : LineKind<GprVelocityModel>
{
    protected override void Save(GprVelocityModel[] values, string? label, LineOutputs outputs)
    {
        GprVelocityModel model = values[0];
        string stem = outputs.Stem(label ?? "velocity", ".csv", ".png");
        outputs.Add(stem + ".csv", stream => VelocityCsv.Write(stream, model));
        outputs.AddFigure(stem, model, model.History);
        if (model.Provenance.Steps.LastOrDefault(step => step.Facts.PicksVelocity)?.Remark is { } remark
            && !outputs.Notes.Contains(remark))
        {
            outputs.Notes.Add(remark);
        }
    }
}
