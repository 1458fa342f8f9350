using GprPS.Core.Formats;
using GprPS.Core.Interpretation;
using GprPS.Core.Velocity;
using GprPS.Rendering;

namespace GprPS.Commands;

// From one object to its file or files.
public sealed partial class ExportGprImageCommand
{
    private void Draw(IGprObject item)
    {
        FigureOptions options = new()
        {
            Width = Width,
            Height = Height,
            Title = Title,
            ColorMap = ColorMap,
            ClipPercentile = ClipPercentile,
            DisplayGain = !NoGain,
            Style = Style,
            TrueScale = TrueScale,
            TrimsHeight = !MyInvocation.BoundParameters.ContainsKey(nameof(Height)),
            ByTrace = ByTrace,
            Bare = Bare,
            Overlays = marks.Overlays,
            Unit = Unit,
        };
        marks.Check(item, Context);
        WarnOfUnused(item, options);
        if (velocities is not null && UnusedOptions.Reason(nameof(Velocity), item, options) is null)
        {
            options = options with { Velocity = VelocityOf(item, velocities) };
        }

        options = CropToSignal ? options.CutToSignal(item) : options;
        if (item is GprProfile line && SheetLength is { } length
            && UnusedOptions.Reason(nameof(SheetLength), line, options) is null)
        {
            SaveSheets(line, LineSheet.Cut(line, options, length), options);
        }
        else
        {
            SaveFigure(item, options);
        }
    }

    // Each reason is said once, however many objects it holds for.
    private void WarnOfUnused(IGprObject item, FigureOptions options)
    {
        foreach (var given in MyInvocation.BoundParameters.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            if (given.Value is not (null or SwitchParameter { IsPresent: false } or GprUnit.Metric)
                && UnusedOptions.Reason(given.Key, item, options) is { } reason && warned.Add(given.Key + reason))
            {
                Context.Warn(NoticeKinds.NoEffect, item.Subject, $"-{given.Key} has no effect {reason}.");
            }
        }
    }

    private GprVelocityModel VelocityOf(IGprObject item, VelocityChoice choice)
    {
        if (item is GprProfile line && DepthScale.LacksTimeZero(line))
        {
            Context.Warn(
                NoticeKinds.UncertainTimeZero,
                line.Subject,
                "Its time zero has not been set, so the depth scale reads too deep. Run Set-GprTimeZero first.");
        }

        return choice.For((item as GprProfile)?.Line ?? ((GprSpectrum)item).Line);
    }

    private void SaveSheets(GprProfile line, LineSheet[] sheets, FigureOptions options)
    {
        Sheet Drawn(LineSheet sheet)
        {
            Context.Cancellation.ThrowIfCancellationRequested();
            return Figures.Draw(sheet, options);
        }

        if (format == GprImageFormat.Pdf)
        {
            Save(line, Extension, stream => SheetWriter.WritePages(sheets.Select(Drawn), stream, Title ?? line.Name));
            return;
        }

        // All are claimed first, so that a file in the way leaves no half of a set.
        string[] paths = NumberedPathsFor(line, Extension, sheets.Length);
        foreach (LineSheet sheet in Array.FindAll(sheets, sheet => MayWrite(paths[sheet.Number - 1], line)))
        {
            AtomicFile.Write(paths[sheet.Number - 1], stream => SheetWriter.Write(Drawn(sheet), stream, format));
            WriteFile(paths[sheet.Number - 1]);
        }
    }

    private void SaveFigure(IGprObject item, FigureOptions options)
    {
        Sheet sheet = Figures.Draw(item, options);
        string path = PathFor(item, Extension);
        bool mayWrite = MayWrite(path, item);
        (string Path, byte[] Content)[] companions = [.. (sheet.Georeference?.CompanionsOf(path, format) ?? [])
            .Where(file => MayWrite(file.Path, item))];
        if (mayWrite)
        {
            AtomicFile.WriteAll(
                [
                    (path, stream => SheetWriter.Write(sheet, stream, format)),
                    .. companions.Select(file => AtomicFile.Holding(file.Path, file.Content)),
                ],
                []);
            WriteFile(path);
        }
    }
}
