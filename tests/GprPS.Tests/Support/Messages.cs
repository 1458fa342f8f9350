using GprPS.Core;

namespace GprPS.Tests.Support;

/// <summary>A context that keeps the warnings that steps give.</summary>
internal sealed class Messages : IStepListener
{
    public List<string> Warnings { get; } = [];

    public StepContext Context => new(this, CancellationToken.None);

    public void Warning(string message) => Warnings.Add(message);

    public void Verbose(string message)
    {
    }

    public void Progress(double fraction)
    {
    }
}
