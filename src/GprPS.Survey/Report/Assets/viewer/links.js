// Starts the viewer and the plans, and links a mark with its row in the table of targets and its place on the plan.
function startLinks() {
  const section = byId("viewer");
  const plans = [...document.querySelectorAll("[data-plan]")].map(figure => new Plan(figure, openMark));
  let starting = null, row = null, plan = null;

  // Nothing is loaded until the viewer is in sight or asked for, so that a large report opens at once.
  function start() {
    return starting ??= files.load("viewer").then(index => {
      const viewer = new Viewer(index, showElsewhere);
      connectControls(viewer);
      return viewer;
    }, error => void (byId("viewer-status").textContent = error.message));
  }

  async function openMark(lineId, markId) {
    if (section) {
      section.scrollIntoView();
      byId("viewer-stage").focus({ preventScroll: true });
      await (await start())?.open(lineId, markId);
    }
  }

  // The table lists only its first rows. The mark brings the cells of a later one.
  function rowOf(line, mark) {
    const key = `${line.id} ${mark.id}`, model = document.querySelector("tr[data-mark]");
    let found = document.querySelector(`tr[data-mark="${key}"]`);
    if (!found && model && mark.cells) {
      found = model.parentElement.appendChild(model.cloneNode(true));
      found.dataset.mark = key;
      [...found.cells].forEach((cell, k) => (cell.querySelector("a") ?? cell).textContent = mark.cells[k]);
    }
    return found;
  }

  function showElsewhere(line, mark) {
    row?.removeAttribute("aria-current");
    row = mark && rowOf(line, mark);
    row?.setAttribute("aria-current", "true");
    plan = mark?.isOnPlan ? plans.find(each => each.figure.dataset.plan === line.plan) : null;
    plans.forEach(each => each === plan ? each.choose(line.id, mark.id) : each.choose());
    byId("viewer-to-row").disabled = !row;
    byId("viewer-to-plan").disabled = !plan;
  }

  function reveal(shown, focused) {
    for (let folded = shown.closest("details"); folded; folded = folded.parentElement.closest("details")) {
      folded.open = true;
    }
    shown.scrollIntoView({ block: "center" });
    focused.focus({ preventScroll: true });
  }

  if (!section) {
    return;
  }
  byId("viewer-to-row").addEventListener("click", () => reveal(row, row.querySelector("a")));
  byId("viewer-to-plan").addEventListener("click", () => reveal(plan.figure, plan.svg));
  document.addEventListener("click", event => {
    const link = event.target.closest("[data-mark], [data-view]");
    const isMeant = link && !event.defaultPrevented && (event.target.closest("a") || getSelection().isCollapsed);
    if (isMeant) {
      const [lineId, markId] = (link.dataset.mark ?? link.dataset.view).split(" ");
      event.preventDefault();
      openMark(lineId, markId && Number(markId));
    }
  });

  async function showFirst() {
    if (!starting) {
      const viewer = await start();
      await viewer?.open((viewer.index.lines.find(line => line.marks) ?? viewer.index.lines[0]).id);
    }
  }
  const onSight = entries => entries.some(entry => entry.isIntersecting) && showFirst();
  new IntersectionObserver(onSight, { rootMargin: "300px" }).observe(section);
}

startLinks();
