// One channel of a line: what is in view, and what a point on it means.
// A point has `along`, a position or a trace, and `level`, a time, a depth or an elevation.
class Radargram {
  // The closest zoom shows so many traces or samples. The first view shows no more traces than can be told apart.
  static FEWEST_TRACES = 16;
  static FEWEST_SAMPLES = 32;
  static FIRST_TRACES = 1000;

  constructor(line, picture, found, units) {
    const own = item => item.channel === picture.channel;
    Object.assign(this, { line, picture, found, channel: picture.channel, isInTime: picture.domain === "Time" });
    this.layers = found.layers.filter(own);
    this.search = line.name === null ? undefined : found.searches.find(own);
    this.depthScale = found.depthScales.find(own) ?? picture.depthScale;
    this.isDepthAssumed = this.depthScale?.isAssumed ?? picture.isDepthAssumed;
    this.across = new Span(picture.across, Radargram.FEWEST_TRACES / picture.traces);
    this.down = new Span(picture.down, Radargram.FEWEST_SAMPLES / picture.rows);
    this.showWhole();
    this.across.show(0, Radargram.FIRST_TRACES / picture.traces);

    // As in the table and on the labels, the targets choose between inches and feet.
    const deepest = found.targets.length > 0 ? found.targets.reduce((most, mark) => Math.max(most, mark.depth), 0)
      : this.isInTime ? this.depthAt({ level: this.down.valueAt(0.999) }) : this.down.length;
    this.alongUnit = units.along;
    this.depthUnit = deepest <= units.deepestShallow ? units.shallow : units.along;
    this.acrossUnit = picture.isByTrace ? TRACE : units.along;
    this.downUnit = this.isInTime ? NANOSECOND : picture.domain === "Depth" ? this.depthUnit : units.along;
  }

  // Down to a little below the signal, or below the deepest target.
  showWhole() {
    this.across.show(0, 1);
    this.down.show(0, 1);
    const levels = this.found.targets.filter(mark => mark.channel === this.channel)
      .map(mark => 1.1 * this.down.placeOf(this.pointOf(mark).level)).filter(Number.isFinite);
    const [top, bottom] = this.picture.signal.map(level => this.down.placeOf(level));
    this.down.show(top, levels.reduce((a, b) => Math.max(a, b), bottom) - top);
  }

  positionAt(along) {
    const { isByTrace, positions, traces } = this.picture;
    return isByTrace ? positions?.[clamp(Math.round(along), 0, traces - 1)] ?? NaN : along;
  }

  alongAt(position) {
    const { isByTrace, positions } = this.picture;
    return isByTrace ? nearest(positions?.keys() ?? [], k => Math.abs(positions[k] - position)) ?? NaN : position;
  }

  // From 0, as in Traces; NaN where the traces are not evenly spaced.
  traceAt(along) {
    const { firstTrace, traceStep, traces } = this.picture;
    return traceStep === null ? NaN : clamp(Math.round((along - firstTrace) / traceStep), 0, traces - 1);
  }

  surfaceAt(along) {
    const { surface } = this.picture;
    return surface ? interpolate(surface.alongs, surface.elevations, clamp(along, surface.alongs[0],
      surface.alongs.at(-1))) : NaN;
  }

  depthAt({ along, level }) {
    if (this.isInTime) {
      return this.depthScale ? interpolate(this.depthScale.times, this.depthScale.depths, level) : NaN;
    }
    return this.picture.domain === "Depth" ? level : this.surfaceAt(along) - level;
  }

  timeAt(depth) {
    return this.depthScale ? interpolate(this.depthScale.depths, this.depthScale.times, depth) : NaN;
  }

  // Where a mark or a point of a layer is drawn. One that was just added has only its time or its depth.
  pointOf({ position, time, apex, depth }) {
    // The top of an arch may lie just beyond an end of the line.
    const along = this.across.limit(this.alongAt(position));
    if (this.isInTime) {
      return { along, level: apex ?? time ?? NaN };
    }
    return { along, level: this.picture.domain === "Depth" ? depth ?? NaN : this.surfaceAt(along) - (depth ?? NaN) };
  }

  printPosition(position) { return printValue(position, this.alongUnit, FINE_STEP); }

  // Millimetres matter in concrete, and not in soil.
  printDepth(depth) { return printValue(depth, this.depthUnit, depth < 0.5 ? FINE_STEP : 0.01); }

  describe(point) {
    const [position, trace, depth] = [this.positionAt(point.along), this.traceAt(point.along), this.depthAt(point)];
    const time = this.isInTime ? point.level : this.timeAt(depth);
    const source = this.isDepthAssumed ? " (the velocity is assumed)" : "";
    return [
      Number.isNaN(position) ? "No positions" : `Position ${this.printPosition(position)}`,
      !Number.isNaN(trace) && `trace ${trace}`,
      !Number.isNaN(time) && `time ${printValue(time, NANOSECOND, 0.01)}`,
      this.picture.domain === "Elevation" && `elevation ${printValue(point.level, this.alongUnit, 0.01)}`,
      depth >= 0 ? `depth ${this.printDepth(depth)}${source}`
        : this.depthScale || !this.isInTime ? "above the surface" : "depth unknown: no velocity",
    ].filter(Boolean).join(", ");
  }
}
