namespace GprPS.Commands;

/// <summary>A command that takes the gathers of one line after another.</summary>
public abstract class GatherLineCmdlet : LineCmdlet<GprGather>
{
    private protected GatherLineCmdlet()
    {
    }

    private protected sealed override GprGather Accept(object item) => item as GprGather ?? throw WrongType(item, "gathers from Get-GprCmpGather");

    private protected sealed override bool Continues(GprGather first, GprGather next) => next.IsOnLineOf(first);
}
