"use strict";
(() => {
  const all = (selector, root = document) => Array.from(root.querySelectorAll(selector));
  const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

  function button(label) {
    return Object.assign(document.createElement("button"), { type: "button", textContent: label });
  }

  function load(image) {
    if (!image.src) {
      image.src = image.dataset.src;
    }
  }

  function loadInView(images) {
    const watcher = new IntersectionObserver(entries => {
      for (const { target } of entries.filter(entry => entry.isIntersecting)) {
        load(target);
        watcher.unobserve(target);
      }
    }, { rootMargin: "600px", scrollMargin: "300px" });
    images.forEach(image => watcher.observe(image));
  }

  function sortBy(table, heading) {
    const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    all("th", table).forEach(other => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");

    const body = table.tBodies[0];
    const entries = Array.from(body.rows, row => {
      const cell = row.cells[heading.cellIndex];
      return { row, text: cell.textContent.trim(), isNumber: cell.classList.contains("number") };
    });
    // Empty cells go last in either direction.
    entries.sort((a, b) => !a.text || !b.text
      ? !a.text - !b.text
      : direction * (a.isNumber ? parseFloat(a.text) - parseFloat(b.text) : collator.compare(a.text, b.text)));
    body.replaceChildren();
    entries.forEach(entry => body.append(entry.row));
  }

  function makeSortable(table) {
    for (const heading of all("thead th:not(.unsorted)", table)) {
      heading.replaceChildren(button(heading.textContent));
      heading.addEventListener("click", () => sortBy(table, heading));
    }
  }

  function makeStepper(stepper) {
    const figures = all("figure", stepper);
    const slider = Object.assign(document.createElement("input"), { type: "range", min: 0, max: figures.length - 1 });
    const [previous, next] = [button("Previous"), button("Next")];
    const show = index => {
      slider.value = index;
      figures.forEach((figure, k) => figure.hidden = k !== slider.valueAsNumber);
    };
    slider.setAttribute("aria-label", "Figure");
    slider.addEventListener("input", () => show(slider.valueAsNumber));
    previous.addEventListener("click", () => show(slider.valueAsNumber - 1));
    next.addEventListener("click", () => show(slider.valueAsNumber + 1));

    const controls = Object.assign(document.createElement("div"), { className: "steps" });
    controls.append(previous, slider, next);
    stepper.prepend(controls);
    show(Number(stepper.dataset.start ?? 0));
  }

  function makeFilter(search, choice, count, printDetails) {
    const tracks = new Map(all("#map a").map(track => [track.dataset.line, track]));
    const lines = all("#line-table tbody tr").map(row => ({
      row,
      details: document.getElementById(row.dataset.line),
      track: tracks.get(row.dataset.line),
      tags: row.dataset.tags.split("|"),
      text: Array.from(row.cells).filter(cell => !cell.classList.contains("number"))
        .map(cell => cell.textContent).join(" ").toLowerCase(),
    }));

    function apply() {
      const words = search.value.toLowerCase().split(/\s+/);
      let shown = 0;
      for (const line of lines) {
        const matches = words.every(word => line.text.includes(word)) && (!choice.value || line.tags.includes(choice.value));
        line.row.hidden = line.details.hidden = !matches;
        line.track?.classList.toggle("dim", !matches);
        shown += matches;
      }
      count.textContent = `${shown} of ${lines.length} shown`;

      // Printing does not wait for pictures, so they load as soon as they are asked for.
      if (printDetails.checked) {
        all("article:not([hidden]) img[data-src]").forEach(load);
      }
    }

    search.addEventListener("input", apply);
    choice.addEventListener("change", apply);
    printDetails.addEventListener("change", apply);
    // A link to a line that the filter hides would lead nowhere.
    document.addEventListener("click", event => {
      const target = event.target.closest("a")?.getAttribute("href");
      if (target?.startsWith("#") && document.getElementById(target.slice(1))?.hidden) {
        search.value = choice.value = "";
        apply();
      }
    });
    apply();
  }

  all("table.sortable").forEach(makeSortable);
  all(".stepper").forEach(makeStepper);
  makeFilter(...["search", "show", "shown", "print-details"].map(id => document.getElementById(id)));
  loadInView(all("img[data-src]"));
  addEventListener("beforeprint", () => all("details").forEach(details => details.open = true));
})();
