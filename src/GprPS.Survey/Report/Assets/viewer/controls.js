// Joins the viewer to its buttons, the mouse and the keyboard.
function connectControls(viewer) {
  // A zoom step, a cursor step as a share of the view, and how near a click must come to a mark, in pixels.
  const ZOOM = 2, CURSOR_STEP = 0.005, LONG_STEP = 10, REACH = 14;
  const { stage, editor } = viewer;

  // No control does anything until a line is shown. Those for corrections are missing if no line was searched.
  const ready = action => (...values) => viewer.radargram && action(...values);
  const on = (id, type, action) => byId(`viewer-${id}`)?.addEventListener(type, ready(action));
  const allReady = actions => Object.fromEntries(Object.entries(actions).map(([key, action]) => [key, ready(action)]));

  function changeView(change) {
    change(viewer.radargram);
    viewer.viewChanged();
  }

  // About the selected mark if that is in view, else about the cursor or the middle.
  function zoom(factor, isDown) {
    changeView(radargram => {
      const point = viewer.selected && !viewer.isCursorShown ? radargram.pointOf(viewer.selected) : viewer.cursor;
      const [span, value] = isDown ? [radargram.down, point.level] : [radargram.across, point.along];
      const place = span.placeOf(value);
      const isAnchored = (viewer.selected || viewer.isCursorShown) && place >= 0 && place <= 1;
      span.zoom(factor, isAnchored ? place : isDown ? 0 : 0.5);
    });
  }

  function stepCursor(right, lower, isLong) {
    const { across, down } = viewer.radargram, step = CURSOR_STEP * (isLong ? LONG_STEP : 1);
    viewer.moveCursor({
      along: across.valueAt(across.placeOf(viewer.cursor.along) + right * step),
      level: down.valueAt(down.placeOf(viewer.cursor.level) + lower * step),
    });
    across.reveal(viewer.cursor.along);
    down.reveal(viewer.cursor.level);
  }

  // The cursor keeps its place in the view.
  function turnPage(pages) {
    const { across } = viewer.radargram, place = across.placeOf(viewer.cursor.along);
    across.pan(pages);
    viewer.moveCursor({ ...viewer.cursor, along: across.valueAt(Number.isFinite(pages) ? place : Number(pages > 0)) });
  }

  function stepContrast(way) {
    byId("viewer-contrast").stepUp(way);
    viewer.draw();
  }

  function stepLine(way) {
    const line = viewer.index.lines[viewer.index.lines.indexOf(viewer.radargram.line) + way];
    return line && viewer.open(line.id, undefined, viewer.radargram.channel);
  }

  function choose(point) {
    const { painter, radargram } = viewer, at = painter.pixelOf(point);
    const distance = mark => {
      const { x, y } = painter.pixelOf(radargram.pointOf(mark));
      return Math.hypot(x - at.x, y - at.y);
    };
    return editor.isAdding ? editor.add(point)
      : viewer.select(nearest(byId("viewer-targets").checked ? viewer.marks : [], distance, REACH)?.id);
  }

  function placeOf({ x, y }) {
    const { offsetLeft, offsetTop, clientWidth, clientHeight } = viewer.frame;
    return { x: clamp((x - offsetLeft) / clientWidth, 0, 1), y: clamp((y - offsetTop) / clientHeight, 0, 1) };
  }

  function hover(pixel) {
    const { across, down } = viewer.radargram, { x, y } = placeOf(pixel);
    viewer.isCursorShown = false;
    viewer.moveCursor({ along: across.valueAt(x), level: down.valueAt(y) });
  }

  followPointer(stage, allReady({
    hover,
    click(pixel) {
      hover(pixel);
      choose(viewer.cursor);
    },
    drag: ({ x, y }) => changeView(({ across, down }) => {
      across.pan(-x / viewer.frame.clientWidth);
      down.pan(-y / viewer.frame.clientHeight);
    }),
    zoom: (factor, pixel, isDown) => changeView(({ across, down }) =>
      isDown ? down.zoom(factor, placeOf(pixel).y) : across.zoom(factor, placeOf(pixel).x)),
  }));

  stage.addEventListener("keydown", () => viewer.isCursorShown = true);
  followKeys(stage, allReady({
    arrowleft: isLong => stepCursor(-1, 0, isLong),
    arrowright: isLong => stepCursor(1, 0, isLong),
    arrowup: isLong => stepCursor(0, -1, isLong),
    arrowdown: isLong => stepCursor(0, 1, isLong),
    pageup: () => turnPage(-0.9),
    pagedown: () => turnPage(0.9),
    home: () => turnPage(-Infinity),
    end: () => turnPage(Infinity),
    "+": () => zoom(ZOOM),
    "=": () => zoom(ZOOM),
    "-": () => zoom(1 / ZOOM),
    d: isBack => zoom(isBack ? 1 / ZOOM : ZOOM, true),
    0: () => changeView(radargram => radargram.showWhole()),
    c: isBack => stepContrast(isBack ? -1 : 1),
    m() {
      const isOn = !byId("viewer-targets").checked;
      ["targets", "layers"].forEach(kind => viewer.showMarks(kind, isOn));
    },
    n: () => viewer.step(1),
    p: () => viewer.step(-1),
    enter: () => choose(viewer.cursor),
    a: () => editor.add(viewer.cursor),
    delete: () => editor.remove(),
    backspace: () => editor.remove(),
    l: () => editor.askLabel(),
    escape() {
      editor.toggleAdding(false);
      viewer.select(undefined);
    },
  }));
  byId("viewer").addEventListener("keydown", ready(event => {
    const isTyping = event.target.type === "text", key = event.key.toLowerCase();
    if ((event.ctrlKey || event.metaKey) && viewer.index.canCorrect && (key === "s" || (key === "z" && !isTyping))) {
      event.preventDefault();
      // Leaving the field takes the label that is being typed.
      stage.focus();
      return key === "s" ? viewer.list.save() : editor.undo();
    }
  }));

  byId("viewer-line").addEventListener("change", event => viewer.open(event.target.value));
  on("channel", "change", event => viewer.open(viewer.radargram.line.id, undefined, Number(event.target.value)));
  on("place", "input", event =>
    changeView(({ across }) => across.show(event.target.valueAsNumber * (1 - across.size))));
  on("place", "keydown", event => {
    // Its own step is a hundredth of the line, which would skip most of a long one.
    const pages = { ArrowLeft: -0.25, ArrowRight: 0.25, PageUp: -0.9, PageDown: 0.9 }[event.key];
    if (pages) {
      event.preventDefault();
      turnPage(pages);
    }
  });
  ["contrast", "targets", "layers"].forEach(id => on(id, "input", () => viewer.draw()));
  on("label", "change", event => editor.label(event.target.value));
  on("label", "keydown", event => {
    if (event.key === "Escape") {
      event.target.value = viewer.selected.label ?? "";
    }
    if (event.key === "Enter" || event.key === "Escape") {
      stage.focus();
    }
  });
  Object.entries({
    "line-before": () => stepLine(-1),
    "line-after": () => stepLine(1),
    "in": () => zoom(ZOOM),
    "out": () => zoom(1 / ZOOM),
    "taller": () => zoom(ZOOM, true),
    "flatter": () => zoom(1 / ZOOM, true),
    "whole": () => changeView(radargram => radargram.showWhole()),
    "mark-before": () => viewer.step(-1),
    "mark-after": () => viewer.step(1),
    "add": () => editor.toggleAdding(),
    "remove": () => editor.remove(),
    "undo": () => editor.undo(),
    "save": () => viewer.list.save(),
  }).forEach(([id, action]) => on(id, "click", action));
}
