namespace GprPS.Survey.State;

/// <summary>A picture in the output folder, with its size in pixels.</summary>
internal sealed record SavedPicture(string Path, int Width, int Height, string Caption);
