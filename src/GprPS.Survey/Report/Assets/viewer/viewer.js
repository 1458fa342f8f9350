// The one viewer that all lines share. It loads a line when that is asked for.
class Viewer {
  static NOTHING_FOUND = { targets: [], layers: [], searches: [], depthScales: [] };

  radargram = null;
  marks = [];
  selected = null;
  isCursorShown = false;
  #opening = 0;
  #isDrawDue = false;

  constructor(index, onSelect) {
    Object.assign(this, { index, onSelect, stage: byId("viewer-stage"), frame: byId("viewer-picture") });
    this.lines = new Map(index.lines.map(line => [line.id, line]));
    this.editor = new Editor(this);
    this.list = index.canCorrect ? new CorrectionList(this) : null;
    this.corrections = this.list?.corrections ?? new Corrections(index.rows);
    byId("viewer-line").append(...index.lines.map(line => new Option(line.title, line.id)));
    new ResizeObserver(() => this.draw()).observe(this.stage);
  }

  say(text) { byId("viewer-status").textContent = text; }

  // Shows a line, at a mark or on a channel if one is given.
  async open(lineId, markId, channel) {
    const line = this.lines.get(lineId), turn = ++this.#opening;
    if (!line) {
      return this.say("That line has no picture: its recipe gave no profile.");
    }
    try {
      const [view, chunk] = await Promise.all([files.load(`${line.id}.view`), line.marks && files.load(line.marks)]);
      if (turn === this.#opening) {
        this.#show(line, view.pictures, chunk?.[line.id], markId, channel);
      }
    } catch (error) {
      byId("viewer-line").value = this.radargram?.line.id ?? lineId;
      this.say(error.message);
    }
  }

  refreshMarks() {
    if (this.radargram) {
      this.marks = this.corrections.marksOf(this.radargram);
      this.select(this.selected?.id);
    }
  }

  showMarks(kind, isOn = true) {
    byId(`viewer-${kind}`).checked = isOn;
    this.draw();
  }

  select(id, said = "") {
    const mark = this.selected = this.marks.find(each => each.id === id) ?? null;
    this.editor.showControls();
    this.say(said + (mark ? this.#describe(mark) : ""));
    this.onSelect(this.radargram.line, mark?.isListed ? mark : null);
    this.draw();
  }

  // Selects a mark, and brings it into view with the cursor on it.
  goTo(mark) {
    const { across, down } = this.radargram, point = this.radargram.pointOf(mark);
    this.showMarks("targets");
    this.select(mark.id);
    if (Number.isFinite(point.along + point.level)) {
      if (Math.abs(across.placeOf(point.along) - 0.5) > 0.45) {
        across.centre(point.along);
      }
      down.reveal(point.level);
      this.moveCursor(point);
    }
  }

  // To the next mark along the line, or with -1 to the one before.
  step(way) {
    const marks = way > 0 ? this.marks : [...this.marks].reverse();
    const { radargram } = this, position = radargram.positionAt(this.cursor.along);
    const next = this.selected ? marks[marks.indexOf(this.selected) + 1]
      : marks.find(mark => way * (radargram.positionAt(radargram.pointOf(mark).along) - position) >= 0);
    return next ? this.goTo(next) : this.select(this.selected?.id, "There are no more marks that way. ");
  }

  moveCursor({ along, level }) {
    const { picture, down } = this.radargram;
    this.cursor = { along: clamp(along, ...picture.ends), level: down.limit(level) };
    byId("viewer-readout").textContent = this.radargram.describe(this.cursor);
    this.draw();
  }

  // After a pan or zoom the cursor stays in view.
  viewChanged() {
    const within = (span, value) => span.valueAt(clamp(span.placeOf(value), 0, 1));
    const { across, down } = this.radargram;
    this.moveCursor({ along: within(across, this.cursor.along), level: within(down, this.cursor.level) });
  }

  draw() {
    if (this.radargram && !this.#isDrawDue) {
      this.#isDrawDue = true;
      requestAnimationFrame(() => {
        this.#isDrawDue = false;
        this.#paint();
      });
    }
  }

  #show(line, pictures, saved, markId, channel) {
    const found = saved ? { ...saved, targets: saved.targets.map((mark, id) => ({ ...mark, id })) }
      : Viewer.NOTHING_FOUND;
    const wanted = (found.targets[markId] ?? this.corrections.rows.find(row => row.id === markId))?.channel ?? channel;
    const picture = pictures.find(each => each.channel === wanted) ?? pictures[0];
    if (picture !== this.radargram?.picture) {
      if (this.radargram && this.radargram.line !== line) {
        files.forget(`${this.radargram.line.id}.view`);
      }
      this.radargram = new Radargram(line, picture, found, this.index.units);
      this.tiles = new Tiles(picture, () => this.draw(), url => this.say(`${url} is missing. Run the survey again.`));
      this.selected = null;
      this.editor.isAdding = false;
      this.#showControls(pictures);
      this.moveCursor({ along: this.radargram.across.valueAt(0), level: this.radargram.down.valueAt(0.5) });
    }
    this.refreshMarks();
    const mark = this.marks.find(each => each.id === markId);
    if (mark) {
      this.goTo(mark);
    }
  }

  #showControls(pictures) {
    const { line, picture, layers, search, found } = this.radargram, channels = byId("viewer-channel");
    byId("viewer-line").value = line.id;
    channels.replaceChildren(...pictures.map(each => new Option(each.channel, each.channel, false, each === picture)));
    channels.parentElement.hidden = pictures.length === 1;
    byId("viewer-layers").parentElement.hidden = layers.length === 0;
    byId("viewer-targets").parentElement.hidden = byId("viewer-marks").hidden = !search && found.targets.length === 0;
    this.stage.ariaLabel = `Radargram of ${line.title}`;
  }

  #describe(mark) {
    const { radargram } = this, kind = mark.isRemoved ? "Removed target" : mark.isAdded ? "Added target" : "Target";
    return [
      `${kind} at ${radargram.printPosition(mark.position)}`,
      mark.depthText ? `${mark.depthText} deep${mark.range ? ` (${mark.range})` : ""}`
        : "its depth comes with the next run",
      mark.pipe && `pipe ${mark.pipe}`,
      mark.label && `“${mark.label}”`,
    ].filter(Boolean).join(", ");
  }

  #paint() {
    const { radargram, frame } = this, { across, down, picture } = radargram;
    [frame.width, frame.height] = [frame.clientWidth * devicePixelRatio, frame.clientHeight * devicePixelRatio];
    this.tiles.draw(frame, radargram);

    // A canvas that holds a picture from disk cannot be read, so the browser's own filter sets the contrast.
    const contrast = picture.headroom * 2 ** byId("viewer-contrast").valueAsNumber;
    frame.style.filter = picture.zero > 0 ? `brightness(${0.5 / picture.zero}) contrast(${contrast})`
      : `brightness(${contrast})`;

    const painter = this.painter = new Painter(byId("viewer-overlay"), frame, radargram);
    painter.drawAxes();
    painter.clip();
    if (byId("viewer-layers").checked) {
      radargram.layers.forEach(layer => painter.drawLayer(layer));
    }
    if (byId("viewer-targets").checked) {
      painter.drawMarks(this.marks, this.selected);
    }
    if (this.isCursorShown) {
      painter.drawCursor(this.cursor);
    }

    const print = value => printValue(value, radargram.acrossUnit, picture.isByTrace ? 1 : 0.01).trim();
    const shown = [0, 1].map(edge => print(clamp(across.valueAt(edge), ...picture.ends))).join(" to ");
    Object.assign(byId("viewer-place"), {
      disabled: across.size === 1, value: across.start / (1 - across.size) || 0, ariaValueText: shown,
    });
    byId("viewer-shown").textContent = [
      `In view: ${picture.isByTrace ? "traces " : ""}${shown} of ${print(picture.ends[1])}`,
      down.start + down.size < 0.999 && "the record goes on below",
      picture.hasGain && "with display gain",
      picture.isMigrated && "migrated",
      radargram.depthScale && `depth scale ${radargram.depthScale.source}`,
    ].filter(Boolean).join("; ");
  }
}
