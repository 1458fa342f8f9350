using System.Globalization;

namespace GprPS;

/// <summary>A pipe, cable or bar, traced through the targets at which lines cross it.</summary>
public sealed class GprPipe : IGprObject
{
    internal GprPipe(int number, GprTarget[] targets) => (Number, Targets) = (number, Array.AsReadOnly(targets));

    /// <summary>Its number, from 1. Each of its targets has it as its <c>Pipe</c>.</summary>
    public int Number { get; }

    /// <summary>Its crossings, from one end to the other, with depths that allow for the angle of each.</summary>
    public IReadOnlyList<GprTarget> Targets { get; }

    /// <summary>Its length in plan from the first crossing to the last, in m. It may go on beyond them.</summary>
    public double Length { get; internal init; }

    /// <summary>
    /// The direction from its first crossing to its last, in whole degrees from 0 to 179: clockwise from north, or from
    /// the Y axis where there is no GPS.
    /// </summary>
    public double Bearing { get; internal init; }

    /// <summary>The median depth of its top, in m. Dig or drill by <see cref="MinimumDepth"/>.</summary>
    public double Depth { get; internal init; }

    /// <summary>The least <c>MinimumDepth</c> of its crossings, in m.</summary>
    public double? MinimumDepth => Targets.Min(target => target.MinimumDepth);

    /// <summary>The labels of its crossings, each once.</summary>
    public string? Label =>
        Targets.Select(target => target.Label).OfType<string>().Distinct().ToArray() is { Length: > 0 } labels
            ? string.Join("; ", labels)
            : null;

    /// <summary>How its lines were placed when it was joined.</summary>
    internal PlanBasis? Basis { get; init; }

    /// <summary>All targets that were joined along with it, on a pipe or not, with their final depths.</summary>
    internal IEnumerable<GprTarget> Site { get; init; } = [];

    string IGprObject.FileStem => "pipes";

    string IGprObject.Subject => ToString();

    /// <inheritdoc/>
    public override string ToString() => string.Format(
        CultureInfo.InvariantCulture, "Pipe {0}, {1:0.##} m long, {2:0.###} m deep", Number, Length, Depth);
}
