// The table of corrections as it is edited. It starts with the rows of the last run.
// A row's `hits` name the marks that it changes, each as [line, mark]. Marks follow from the rows, in their order.
class Corrections {
  #undone = [];

  constructor(rows, onChange) {
    this.first = rows.map((row, index) => ({ ...row, id: index }));
    Object.assign(this, { rows: this.first, saved: this.first, onChange });
  }

  get canUndo() { return this.#undone.length > 0; }

  // How many rows were added or taken back since a state.
  changesSince(earlier) {
    const [before, now] = [earlier, this.rows].map(rows => new Set(rows.map(row => row.id)));
    return [...before].filter(id => !now.has(id)).length + [...now].filter(id => !before.has(id)).length;
  }

  // The marks of one channel, along the line. Those that were found and removed stay, to be restored.
  marksOf({ line, channel, found }) {
    const marks = new Map(found.targets.map(mark => [mark.id, { ...mark, isRemoved: mark.isAdded }]));
    for (const row of this.rows) {
      for (const [, id] of row.hits.filter(([lineId]) => lineId === line.id)) {
        if (id === row.id && row.isNew) {
          marks.set(id, { ...row, echo: row.time, isAdded: true });
        }
        const mark = marks.get(id);
        if (row.action === "Remove") {
          mark.isRemoved = true;
        } else {
          mark.label = row.action === "Add" ? row.label ?? mark.label : row.label;
          mark.isRemoved &&= row.action !== "Add";
        }
      }
    }
    return [...marks.values()].filter(mark => mark.channel === channel && !(mark.isAdded && mark.isRemoved))
      .sort((a, b) => a.position - b.position);
  }

  // The place has a position, and a time or a depth. It gives the id of the new mark.
  add({ line, channel }, place) {
    const row = Corrections.#row(line, "Add", { ...place, channel });
    this.#change([...this.rows, { ...row, hits: [[line.id, row.id]] }]);
    return row.id;
  }

  remove(line, mark) {
    const own = this.#rowsOf(line, mark).filter(row => row.hits.length === 1);
    const rest = this.rows.filter(row => !own.includes(row));
    const isGone = mark.isAdded && !this.#rowsOf(line, mark).some(row => row.action === "Add" && rest.includes(row));
    this.#change(isGone ? rest : [...this.rows, Corrections.#rowFor(line, "Remove", mark)]);
  }

  // False if a row with a wildcard removed it: that would restore the marks of other lines too.
  restore(line, mark) {
    const rows = this.#rowsOf(line, mark).filter(row => row.action === "Remove");
    const isAlone = rows.every(row => row.hits.length === 1);
    if (isAlone) {
      this.#change(this.rows.filter(row => !rows.includes(row)));
    }
    return isAlone;
  }

  label(line, mark, text) {
    const own = this.#rowsOf(line, mark), label = text || null;
    const added = own.find(row => row.isNew && row.action === "Add");
    if (added) {
      const id = Corrections.#newId();
      this.#change(this.rows.map(row => row === added ? { ...row, label, id, hits: [[line.id, id]] } : row));
      return id;
    }
    const rest = this.rows.filter(row => !(own.includes(row) && row.isNew && row.action === "Label"));
    this.#change([...rest, { ...Corrections.#rowFor(line, "Label", mark), label }]);
    return mark.id;
  }

  // The rows about a mark that it added go with it: they might else hit a neighbour.
  takeBack(row) {
    const made = new Set(row.action === "Add" && !row.isAlreadyThere ? row.hits.map(String) : []);
    const isAboutMade = other => other.hits.length > 0 && other.hits.every(hit => made.has(String(hit)));
    this.#change(this.rows.filter(other => other !== row && !isAboutMade(other)));
  }

  undo() { this.#show(this.#undone.pop() ?? this.rows); }

  resume(rows) { this.#change(rows); }

  markSaved() {
    this.saved = this.rows;
    this.onChange();
  }

  #rowsOf(line, mark) {
    return this.rows.filter(row => row.hits.some(([lineId, id]) => lineId === line.id && id === mark.id));
  }

  #change(rows) {
    this.#undone.push(this.rows);
    this.#show(rows);
  }

  #show(rows) {
    this.rows = rows;
    this.onChange();
  }

  // The time of an echo names it best: its depth changes with the velocity, and so with other corrections.
  static #rowFor(line, action, { id, channel, position, echo, depth, isByDepth }) {
    const place = isByDepth ? { depth } : { time: echo };
    return { ...Corrections.#row(line, action, { channel, position, ...place }), hits: [[line.id, id]] };
  }

  static #row(line, action, place) {
    return { id: Corrections.#newId(), isNew: true, line: line.name, action, label: null, others: [], ...place };
  }

  static #newId() { return `new-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`; }
}
