using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>A command that needs all channels of a line at once.</summary>
public abstract class ChannelSetCmdlet : LineCmdlet<GprProfile>
{
    private List<GprProfile> channels = [];

    private protected ChannelSetCmdlet()
    {
    }

    private protected abstract void Apply(IReadOnlyList<GprProfile> channels);

    private protected sealed override GprProfile Accept(object item) => AsProfile(item);

    private protected sealed override bool Continues(GprProfile first, GprProfile next) => ReceiverChannels.Continue(channels, next);

    private protected sealed override void StartLine(GprProfile first) => channels = [];

    private protected sealed override void Add(GprProfile item) => channels.Add(item);

    private protected sealed override void EndLine() => Apply(channels);
}
