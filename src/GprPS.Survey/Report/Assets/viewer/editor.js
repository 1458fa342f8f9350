// Adds, removes and labels the marks of the radargram in view. It refuses what the next run could not use.
class Editor {
  isAdding = false;

  constructor(viewer) {
    this.viewer = viewer;
  }

  get #corrections() { return this.viewer.corrections; }

  showControls() {
    const { selected: mark, radargram: { search }, index } = this.viewer, disabled = !mark || !search;
    if (index.canCorrect) {
      Object.assign(byId("viewer-add"), { disabled: !search }).setAttribute("aria-pressed", this.isAdding);
      Object.assign(byId("viewer-remove"), { disabled, textContent: mark?.isRemoved ? "Restore" : "Remove" });
      Object.assign(byId("viewer-label"), { disabled: disabled || mark.isRemoved, value: mark?.label ?? "" });
    }
  }

  toggleAdding(isOn = !this.isAdding) {
    this.isAdding = isOn;
    this.showControls();
    if (isOn) {
      this.viewer.say("Click the top of the echo, or move the cursor there and press Enter.");
      this.viewer.stage.focus();
    }
  }

  add(point) {
    const { viewer } = this, { radargram } = viewer, round = value => Number(value.toFixed(4));
    const place = {
      position: round(radargram.positionAt(point.along)),
      ...radargram.isInTime ? { time: round(point.level) } : { depth: round(radargram.depthAt(point)) },
    };
    const refusal = this.#refusal(place);
    if (refusal) {
      return viewer.say(refusal);
    }
    this.toggleAdding(false);
    viewer.showMarks("targets");
    viewer.select(this.#corrections.add(radargram, place));
  }

  // On a mark that is removed already, it restores it.
  remove() {
    const { viewer } = this, mark = this.#chosen(), { line } = viewer.radargram;
    if (mark && !mark.isRemoved) {
      this.#corrections.remove(line, mark);
      viewer.select(mark.id, mark.isAdded ? "Removed." : "");
    } else if (mark) {
      viewer.select(mark.id, this.#corrections.restore(line, mark) ? "Restored. "
        : "A row for several lines removed this. Take it back in the list of corrections. ");
    }
  }

  askLabel() {
    const mark = this.#chosen();
    if (mark && !mark.isRemoved) {
      byId("viewer-label").focus();
      byId("viewer-label").select();
    }
  }

  label(text) {
    const { viewer } = this, mark = this.#chosen();
    if (mark && text.trim() !== (mark.label ?? "")) {
      viewer.select(this.#corrections.label(viewer.radargram.line, mark, text.trim()), "Labelled. ");
    }
  }

  undo() {
    const said = this.#corrections.canUndo ? "Undone. " : "There is nothing to undo. ";
    this.#corrections.undo();
    this.viewer.select(this.viewer.selected?.id, said);
  }

  #chosen() {
    const { selected, radargram } = this.viewer;
    const refusal = !radargram.search ? Editor.#NOT_SEARCHED
      : !selected && "First choose a mark: click it, or press N.";
    return refusal ? this.viewer.say(refusal) : selected;
  }

  #refusal({ position, time, depth }) {
    const { search } = this.viewer.radargram;
    if (!search) {
      return Editor.#NOT_SEARCHED;
    }
    if (!(position >= search.from && position <= search.to) || time > (search.end ?? Infinity)) {
      return "That lies outside what was searched.";
    }
    if (!(time >= search.surface || depth >= 0)) {
      return "That lies above the surface.";
    }
    const { along, late, depthShare } = search.sameEcho;
    const isSame = mark => Math.abs(mark.position - position) < along && (time === undefined
      ? Math.abs(mark.depth - depth) < Math.max(along, depthShare * Math.max(mark.depth, depth))
      : Math.min(Math.abs(mark.time - time), Math.abs(mark.echo - time)) < late);
    return this.viewer.marks.some(mark => !mark.isRemoved && isSame(mark))
      && "There is a mark on this echo already. To move it, remove it first.";
  }

  static #NOT_SEARCHED = "This line was not searched for targets, so it takes no corrections. Use -Recipe Targets.";
}
