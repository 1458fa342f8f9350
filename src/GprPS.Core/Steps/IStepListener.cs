namespace GprPS.Core.Steps;

/// <summary>Receives what steps have to say, always on the thread that called them.</summary>
internal interface IStepListener
{
    void Warning(Notice notice);

    void Verbose(string message);

    void Progress(double fraction);
}
