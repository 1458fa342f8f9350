// Draws what lies around and over a radargram: axes, layers, marks and the cursor. Sizes are in CSS pixels.
class Painter {
  static INK = "#1c2430";
  static COLORS = { found: "#e83a14", added: "#0a8f3c", removed: "#566273", selected: "#ffd400" };
  static RING = 7;

  // The frame is the element that holds the picture, inside the canvas.
  constructor(canvas, frame, radargram) {
    const ratio = devicePixelRatio;
    [canvas.width, canvas.height] = [canvas.clientWidth * ratio, canvas.clientHeight * ratio];
    Object.assign(this, { radargram, pen: canvas.getContext("2d") });
    [this.left, this.top] = [frame.offsetLeft, frame.offsetTop];
    [this.width, this.height] = [frame.clientWidth, frame.clientHeight];
    this.pen.scale(ratio, ratio);
    this.pen.translate(this.left, this.top);
    Object.assign(this.pen, { font: "12px system-ui, sans-serif", textBaseline: "middle", lineJoin: "round" });
  }

  pixelOf({ along, level }) {
    const { across, down } = this.radargram;
    return { x: across.placeOf(along) * this.width, y: down.placeOf(level) * this.height };
  }

  drawAxes() {
    const { pen, width, height, radargram } = this, { across, down, picture, depthScale, depthUnit } = radargram;
    const titled = (name, unit) => `${name} (${unit.symbol})`;
    pen.fillStyle = pen.strokeStyle = Painter.INK;
    pen.strokeRect(-0.5, -0.5, width + 1, height + 1);
    for (const { value, text } of ticksOf(across.valueAt(0), across.valueAt(1), radargram.acrossUnit, width / 90)) {
      const x = Math.round(across.placeOf(value) * width);
      pen.fillRect(x, height, 1, 5);
      this.#write(text, x, height + 14, "center");
    }
    this.#write(picture.isByTrace ? "Trace" : titled("Position", radargram.acrossUnit),
      width / 2, height + 31, "center");

    const [top, bottom] = [down.valueAt(0), down.valueAt(1)];
    const doubt = radargram.isDepthAssumed ? ", velocity assumed" : "";
    this.#drawSide(-1,
      radargram.isInTime ? titled("Two-way time", NANOSECOND) : titled(picture.domain, radargram.downUnit) + doubt,
      ticksOf(top, bottom, radargram.downUnit, height / 50));
    if (radargram.isInTime && depthScale) {
      const depthAt = time => radargram.depthAt({ level: clamp(time, depthScale.times[0], depthScale.times.at(-1)) });
      this.#drawSide(1, titled("Depth", depthUnit) + doubt,
        ticksOf(depthAt(top), depthAt(bottom), depthUnit, height / 50)
          .map(tick => ({ ...tick, value: radargram.timeAt(tick.value) })));
    }
  }

  // What is drawn after this stays inside the picture.
  clip() {
    this.pen.beginPath();
    this.pen.rect(0, 0, this.width, this.height);
    this.pen.clip();
  }

  drawLayer({ number, color, points }) {
    const { pen, radargram } = this, path = new Path2D();
    let isAfterGap = true, named = null;
    for (const point of points) {
      const [position, time, depth] = point ?? [];
      const { x, y } = point ? this.pixelOf(radargram.pointOf({ position, time, depth })) : {};
      if (Number.isFinite(x + y)) {
        path[isAfterGap ? "moveTo" : "lineTo"](x, y);
        named ??= x > 28 * number && x < this.width ? { x, y } : null;
      }
      isAfterGap = !Number.isFinite(x + y);
    }
    this.#strokeEdged(path, color, 2);
    if (named) {
      pen.fillStyle = color;
      pen.fillRect(named.x - 8, named.y - 8, 16, 16);
      pen.fillStyle = "#fff";
      this.#write(number, named.x, named.y + 1, "center");
    }
  }

  // Crowded marks become dots, and a label that would cover another is left out.
  drawMarks(marks, selected) {
    const { RING, COLORS } = Painter, taken = [];
    const shown = marks.map(mark => ({ mark, ...this.pixelOf(this.radargram.pointOf(mark)) }))
      .filter(({ x, y }) => x > -RING && x < this.width + RING && y > -RING && y < this.height + RING);
    const isCrowded = shown.length * 2.5 * RING > this.width, dotted = new Set();
    for (const { mark, x, y } of shown) {
      const color = COLORS[mark.isRemoved ? "removed" : mark.isAdded ? "added" : "found"];
      const cell = `${color} ${Math.round(x / RING)} ${Math.round(y / RING)}`;
      if (!isCrowded || mark.isRemoved || mark.isAdded) {
        this.#strokeEdged(mark.isRemoved ? Painter.#cross(x, y, RING - 1) : Painter.#ring(x, y, RING), color, 2);
        taken.push({ x, y, width: 2 * RING, height: 2 * RING });
      } else if (!dotted.has(cell)) {
        dotted.add(cell);
        this.pen.fillStyle = color;
        this.pen.fill(Painter.#ring(x, y, 1.5));
      }
    }
    for (const { x, y } of shown.filter(({ mark }) => mark.id === selected?.id)) {
      this.#strokeEdged(Painter.#ring(x, y, RING + 5), COLORS.selected, 3, Painter.INK);
    }
    shown.filter(({ mark }) => !mark.isRemoved && (!isCrowded || mark.label))
      .sort((a, b) => !a.mark.label - !b.mark.label).forEach(place => this.#drawLabel(place, taken));
  }

  drawCursor(point) {
    const { x, y } = this.pixelOf(point), path = new Path2D();
    for (const [dx, dy] of [[1, 0], [-1, 0], [0, 1], [0, -1]]) {
      path.moveTo(x + 4 * dx, y + 4 * dy);
      path.lineTo(x + 22 * dx, y + 22 * dy);
    }
    this.#strokeEdged(path, "#0b5cad", 1.5);
  }

  #drawLabel({ mark, x, y }, taken) {
    const LONGEST = 24, label = [...mark.label ?? ""];
    const text = [label.length > LONGEST ? `${label.slice(0, LONGEST).join("")}…` : mark.label, mark.depthText]
      .filter(Boolean).join(": ");
    const width = this.pen.measureText(text).width + 6, height = 16;
    const box = [-1, 1]
      .map(side => ({ x: clamp(x, width / 2, this.width - width / 2), y: y + side * 23, width, height }))
      .find(box => box.y > height / 2 && !taken.some(other =>
        2 * Math.abs(box.x - other.x) < width + other.width && 2 * Math.abs(box.y - other.y) < height + other.height));
    if (text && box) {
      taken.push(box);
      this.pen.fillStyle = "#fff";
      this.pen.fillRect(box.x - width / 2, box.y - height / 2, width, height);
      this.pen.fillStyle = Painter.INK;
      this.#write(text, box.x, box.y + 1, "center");
    }
  }

  // The side is -1 for the left, and 1 for the right.
  #drawSide(side, title, ticks) {
    const { pen } = this, edge = side < 0 ? 0 : this.width;
    for (const { value, text } of ticks) {
      const y = Math.round(this.radargram.down.placeOf(value) * this.height);
      pen.fillRect(edge, y, 5 * side, 1);
      this.#write(text, edge + 8 * side, y, side < 0 ? "right" : "left");
    }
    pen.save();
    pen.translate(edge + side * (this.left - 9), this.height / 2);
    pen.rotate(-Math.PI / 2);
    this.#write(title, 0, 0, "center");
    pen.restore();
  }

  #write(text, x, y, align) {
    this.pen.textAlign = align;
    this.pen.fillText(text, x, y);
  }

  // The edge makes it show on any grey.
  #strokeEdged(path, color, lineWidth, edge = "#fff") {
    Object.assign(this.pen, { strokeStyle: edge, lineWidth: lineWidth + 2 }).stroke(path);
    Object.assign(this.pen, { strokeStyle: color, lineWidth }).stroke(path);
  }

  static #ring(x, y, radius) {
    const path = new Path2D();
    path.arc(x, y, radius, 0, 2 * Math.PI);
    return path;
  }

  static #cross(x, y, arm) {
    return new Path2D(`M${x - arm},${y - arm}l${2 * arm},${2 * arm}m0,${-2 * arm}l${-2 * arm},${2 * arm}`);
  }
}
