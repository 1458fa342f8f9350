using System.Diagnostics;
using System.Text;

namespace GprPS.Tests.Support;

/// <summary>Runs another program as an independent check. The test skips where it is not installed.</summary>
internal static class Tool
{
    public static string Run(string program, string arguments, string input = "")
    {
        string? path = Find(program).FirstOrDefault();
        Skip.If(path is null, $"{program} is not installed.");
        var (code, output, errors) = Start(path, arguments, input);
        Assert.True(code == 0 && errors.Length == 0, $"{program} {arguments}: {errors}");
        return output;
    }

    public static string Python(string package, string script, string file)
    {
        string? path = Find("python3").FirstOrDefault(python => Start(python, "-", $"import {package}").Code == 0);
        Skip.If(path is null, $"No Python has {package}.");
        var (code, output, errors) = Start(path, $"- \"{file}\"", script);
        Assert.True(code == 0, errors);
        return output;
    }

    private static IEnumerable<string> Find(string program) =>
        from folder in Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
        where folder.Length > 0 && !folder.Contains("WindowsApps")
        from name in new[] { program, program + ".exe" }
        where File.Exists(Path.Combine(folder, name))
        select Path.Combine(folder, name);

    private static (int Code, string Output, string Errors) Start(string path, string arguments, string input)
    {
        using var process = Process.Start(new ProcessStartInfo(path, arguments)
        {
            UseShellExecute = false,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        });
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        using (var writer = new StreamWriter(process.StandardInput.BaseStream, new UTF8Encoding(false)))
        {
            writer.Write(input);
        }

        process.WaitForExit();
        return (process.ExitCode, output.Result, errors.Result);
    }
}
