using System.Text.Json;

namespace GprPS.Tests.Support;

/// <summary>The real files and known answers. A test that uses them is a SkippableFact or SkippableTheory.</summary>
internal static class TestData
{
    public static string RepositoryRoot { get; } = FindRoot(AppDomain.CurrentDomain.BaseDirectory);

    public static string PathOf(string relative)
    {
        string folder = Environment.GetEnvironmentVariable("GPRPS_DATA") ?? Path.Combine(RepositoryRoot, "..", "shared", "data");
        Skip.IfNot(Directory.Exists(folder), "The test data is absent; point GPRPS_DATA at it.");
        return Path.GetFullPath(Path.Combine(folder, relative));
    }

    public static JsonElement Json(string relative) => JsonDocument.Parse(File.ReadAllText(PathOf(relative))).RootElement;

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "GprPS.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
