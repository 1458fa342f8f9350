using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>A command that corrects gathers for normal moveout, with given velocities or its own.</summary>
public abstract class MoveoutCmdlet : GatherLineCmdlet
{
    private VelocityChoice? choice;
    private List<GprGather>? waiting;

    private protected MoveoutCmdlet()
    {
    }

    /// <summary>A number in m/ns, the path of a velocity table, or models, which are matched to lines by name. Default:
    /// picked from each line's gathers, by balancing, semblance, picking and smoothing with their defaults.</summary>
    [Parameter(Position = 0)]
    public object[]? Velocity { get; set; }

    /// <summary>
    /// Samples that the correction stretches by more than this fraction are muted. Default: 0.5, which is 50%.
    /// </summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? MaximumStretch { get; set; }

    private protected double Stretch => MaximumStretch ?? NormalMoveout.DefaultStretch;

    /// <summary>The model is null for gathers that are corrected already.</summary>
    private protected abstract void Open(GprGather first, GprVelocityModel? rms);

    private protected abstract void Correct(GprGather gather);

    private protected virtual void Close()
    {
    }

    private protected sealed override void Prepare() => choice = BindVelocity(Velocity);

    private protected sealed override void StartLine(GprGather first)
    {
        bool isCorrected = first.Section.Header.IsZeroOffset;
        waiting = choice is null && !isCorrected ? [] : null;
        if (waiting is null)
        {
            Open(first, isCorrected ? null : StackingVelocity.Given(choice!, first));
        }
    }

    private protected sealed override void Add(GprGather item)
    {
        if (waiting is null)
        {
            Correct(item);
        }
        else
        {
            waiting.Add(item);
        }
    }

    private protected sealed override void EndLine()
    {
        if (waiting is not null)
        {
            Open(waiting[0], StackingVelocity.Picked(waiting, Context));
            waiting.ForEach(Correct);
        }

        Close();
    }
}
