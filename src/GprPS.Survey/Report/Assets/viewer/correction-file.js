// The table of corrections as a download, and as a draft in the browser.
const correctionFile = {
  // As every table of GprPS: an apostrophe keeps text from being a formula, and is taken off when it is read.
  cell(value) {
    const text = /^[' ]*[=+\-@\t\r\n]/.test(value ?? "") ? `'${value}` : value ?? "";
    return /[,;|"\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  },

  // With three decimals, it could be read as thousands.
  number: value => value?.toFixed(4),

  text(rows, otherColumns) {
    const { cell, number } = this;
    const table = [
      ["Line", "Action", "Position", "Depth", "Time", "Label", "Channel", ...otherColumns.map(cell)],
      ...rows.map(row => [cell(row.line), row.action, number(row.position), number(row.depth), number(row.time),
        cell(row.label), row.channel, ...otherColumns.map((_, column) => cell(row.others[column]))]),
    ];
    // Excel needs the byte-order mark.
    return `\uFEFF${table.map(cells => `${cells.join(",")}\r\n`).join("")}`;
  },

  download(rows, { otherColumns, fileName }) {
    const href = URL.createObjectURL(new Blob([this.text(rows, otherColumns)], { type: "text/csv" }));
    element("a", { href, download: fileName }).click();
  },
};

// Edits outlast the page, until the survey runs again with other results. A browser may refuse to keep them.
class Draft {
  constructor(stamp) {
    Object.assign(this, { stamp, key: `GprPS ${location.pathname}` });
  }

  // What was left: its rows, if they still fit the report, and how many changes were not saved.
  read() {
    const draft = Draft.#use(storage => JSON.parse(storage.getItem(this.key)));
    return { rows: draft?.stamp === this.stamp ? draft.rows : null, unsaved: draft?.unsaved ?? 0 };
  }

  write({ rows }, changes, unsaved) {
    Draft.#use(storage => changes + unsaved > 0
      ? storage.setItem(this.key, JSON.stringify({ stamp: this.stamp, rows, unsaved }))
      : storage.removeItem(this.key));
  }

  static #use(action) {
    try {
      return action(localStorage);
    } catch {
      return null;
    }
  }
}
