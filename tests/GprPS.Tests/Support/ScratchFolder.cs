namespace GprPS.Tests.Support;

internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), "gprps-" + Guid.NewGuid().ToString("N"))).FullName;

    public string this[string name] => Path.Combine(Root, name);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
