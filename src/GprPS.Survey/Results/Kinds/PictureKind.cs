using GprPS.Rendering;

namespace GprPS.Survey.Results;

/// <summary>Anything else that has a picture is saved as that, under the name of its type.</summary>
internal sealed class PictureKind : LineKind<object>
{
    public override bool Takes(object item) => Figures.CanDraw(item);

    protected override void Save(object[] values, string? label, LineOutputs outputs)
    {
        string type = values[0].GetType().Name["Gpr".Length..].ToLowerInvariant();
        outputs.AddFigure(outputs.Stem(label ?? type, ".png"), values[0], outputs.MainProfile?.History ?? []);
    }
}
