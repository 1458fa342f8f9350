using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

public sealed class FileSwapTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Files_that_belong_together_are_replaced_and_stale_ones_go()
    {
        Array.ForEach(["main", "header", "stale"], name => File.WriteAllText(PathOf(name), "old"));

        AtomicFile.WriteAll([New("main"), New("header"), New("log")], [PathOf("stale")]);

        Assert.Equal(["header new", "log new", "main new"], Contents());
    }

    [Theory]
    [InlineData("main")]
    [InlineData("log")]
    public void When_one_cannot_be_written_all_stay_as_they_were(string blocked)
    {
        Array.ForEach(["header", "stale"], name => File.WriteAllText(PathOf(name), "old"));
        Directory.CreateDirectory(PathOf(blocked));

        var error = Assert.Throws<GprException>(
            () => AtomicFile.WriteAll([New("main"), New("log"), New("header")], [PathOf("stale")]));

        Assert.StartsWith(PathOf(blocked), error.Message, StringComparison.Ordinal);
        Assert.Equal(["header old", "stale old"], Contents());
    }

    [Fact]
    public void A_file_keeps_its_identity_under_a_new_name_and_a_copy_has_its_own()
    {
        File.WriteAllText(PathOf("a"), "");
        var identity = FileIdentity.Of(PathOf("a"));
        File.Copy(PathOf("a"), PathOf("copy"));
        File.Move(PathOf("a"), PathOf("b"));

        Assert.Equal(identity, FileIdentity.Of(PathOf("b")));
        Assert.NotEqual(identity, FileIdentity.Of(PathOf("copy")));
        Assert.False(FileIdentity.AreSame(PathOf("missing"), PathOf("absent")));
    }

    [Theory]
    [InlineData("AUX", "AUX_")]
    [InlineData("con.velocity", "con_.velocity")]
    [InlineData("LPT1", "LPT1_")]
    [InlineData("AUX1", "AUX1")]
    [InlineData("COM10", "COM10")]
    public void A_name_that_Windows_keeps_for_a_device_is_changed(string name, string stem) =>
        Assert.Equal(stem, FileNames.SafeStem(name));

    private string PathOf(string name) => Path.Combine(scratch.Root, name);

    private (string, Action<Stream>) New(string name) => AtomicFile.Holding(PathOf(name), [.. "new"u8]);

    private IEnumerable<string> Contents() => Directory.GetFiles(scratch.Root)
        .Select(path => $"{Path.GetFileName(path)} {File.ReadAllText(path)}")
        .OrderBy(text => text, StringComparer.Ordinal);
}
