namespace GprPS.Commands;

/// <summary>A command that turns each profile into a new one.</summary>
public abstract class ProfileStepCmdlet : PipelineCmdlet
{
    private protected ProfileStepCmdlet()
    {
    }

    /// <summary>True for a step that works down each trace, and so serves gathers too.</summary>
    private protected virtual bool TakesGathers => false;

    private protected abstract GprProfile Apply(GprProfile profile);

    private protected sealed override void Process(object item) => WriteObject(item switch
    {
        GprProfile profile => Apply(profile),
        GprGather gather when TakesGathers => gather.With(Apply(gather.Section)),
        _ => throw WrongType(item, TakesGathers ? "profiles, traces or gathers" : "profiles or traces"),
    });
}
