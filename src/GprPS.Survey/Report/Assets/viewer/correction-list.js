// The list of corrections below the viewer, with Undo and Save.
class CorrectionList {
  constructor(viewer) {
    const { index } = viewer, draft = new Draft(index.stamp), left = draft.read();
    this.viewer = viewer;
    this.corrections = new Corrections(index.rows, () => {
      draft.write(this.corrections, this.corrections.changesSince(this.corrections.first), this.unsaved);
      this.#show();
      viewer.refreshMarks();
    });
    if (left.rows) {
      this.corrections.saved = left.unsaved ? this.corrections.first : left.rows;
      this.corrections.resume(left.rows);
    }
    this.#show();
    if (left.rows || left.unsaved) {
      byId("viewer-saved").prepend(left.rows ? "Your edits from the last visit are back. "
        : `${counted(left.unsaved, "unsaved change")} from before the survey ran again could not be kept. `);
    }
    addEventListener("beforeunload", event => this.unsaved > 0 && event.preventDefault());
  }

  get unsaved() { return this.corrections.changesSince(this.corrections.saved); }

  save() {
    correctionFile.download(this.corrections.rows, this.viewer.index);
    this.corrections.markSaved();
    byId("viewer-next").hidden = false;
  }

  #show() {
    const { rows, first, canUndo } = this.corrections, changes = this.corrections.changesSince(first);
    const status = byId("viewer-saved");
    status.textContent = this.unsaved > 0 ? `${counted(this.unsaved, "change")} not saved yet.`
      : changes > 0 ? "Saved. The tables and the plan change when the survey runs again." : "";
    status.classList.toggle("unsaved", this.unsaved > 0);
    byId("viewer-undo").disabled = !canUndo;
    byId("viewer-next").hidden = this.unsaved > 0 || changes === 0;
    byId("viewer-rows").hidden = rows.length === 0;
    byId("viewer-rows").querySelector("summary").textContent = `${counted(rows.length, "correction")} in the table`;
    byId("viewer-rows").querySelector("ol").replaceChildren(...rows.map(row => this.#itemOf(row)));
  }

  #itemOf(row) {
    const { units } = this.viewer.index, [hit] = row.hits;
    const text = [
      `${row.action} on ${row.line} at ${printValue(row.position, units.along, FINE_STEP)}`,
      row.channel > 1 && `channel ${row.channel}`,
      Number.isFinite(row.time) && printValue(row.time, NANOSECOND, 0.01),
      Number.isFinite(row.depth) && `${printValue(row.depth, units.along, FINE_STEP)} deep`,
      row.label && `“${row.label}”`,
    ].filter(Boolean).join(", ");
    const takeBack = element("button", { type: "button", ariaLabel: `Take back: ${text}` }, "Take back");
    takeBack.addEventListener("click", () => {
      this.corrections.takeBack(row);
      byId("viewer-undo").focus();
    });
    return element("li", {},
      hit ? element("a", { href: "#viewer", onclick: () => this.viewer.open(...hit) }, text) : text, " ",
      element("span", { className: "muted" }, row.doubt ? `It ${row.doubt} ` : ""), takeBack);
  }
}
