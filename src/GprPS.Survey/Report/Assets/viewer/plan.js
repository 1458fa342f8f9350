// Adds pan, zoom and the choice of a target to a plan. Places are in the units of its drawing.
class Plan {
  static MOST_ZOOM = 500;

  #targets = [];
  #chosen = null;

  constructor(figure, openMark) {
    const svg = figure.querySelector("svg"), ground = svg.querySelector(".ground");
    Object.assign(this, { figure, svg, ground, openMark, status: figure.querySelector("[role=status]") });
    [this.width, this.height] = [ground.width.baseVal.value, ground.height.baseVal.value];
    this.across = new Span([0, this.width], 1 / Plan.MOST_ZOOM);
    this.down = new Span([0, this.height], 1 / Plan.MOST_ZOOM);
    this.#connect();
  }

  // The page holds only the dots that fit. All targets come when the plan is first used.
  load() {
    return this.loading ??= files.load(this.figure.dataset.plan).then(data => {
      this.data = data;
      this.#targets = data.lines.flatMap(({ id, title, targets }) =>
        targets.map(([mark, x, y, band, text]) => ({ line: id, title, mark, x, y, band, text })));
    }, error => this.status.textContent = error.message);
  }

  // Rings a target, or with none takes the ring away.
  async choose(line, mark) {
    await (line && this.load());
    this.#ring(this.#targets.find(target => target.line === line && target.mark === mark) ?? null);
  }

  #ring(target) {
    this.#chosen = target;
    this.svg.querySelectorAll(".chosen")
      .forEach(ring => ring.setAttribute("d", target ? `M${target.x},${target.y}h0` : ""));
    this.#name(target);
    if (target && this.across.size < 1) {
      this.across.reveal(target.x);
      this.down.reveal(target.y);
      this.#draw();
    }
  }

  #name(target) { this.status.textContent = target ? `${target.title} ${target.text}` : ""; }

  #connect() {
    const REACH = 9, PAN = 0.2, { svg, across, down } = this;
    const unit = () => this.width / svg.clientWidth;
    const placeOf = ({ x, y }) => ({ x: x * unit() / this.width, y: y * unit() / this.height });
    const targetAt = pixel => {
      const [x, y] = [across.valueAt(placeOf(pixel).x), down.valueAt(placeOf(pixel).y)];
      return nearest(this.#targets, target => Math.hypot(target.x - x, target.y - y), REACH * unit() * across.size);
    };
    const pan = (x, y) => {
      across.pan(x);
      down.pan(y);
      this.#draw();
    };
    const step = async way => {
      await this.load();
      this.#ring(this.#targets.at((this.#chosen ? this.#targets.indexOf(this.#chosen) + way : Math.min(way, 0))
        % this.#targets.length) ?? null);
    };
    const open = target => target && this.openMark(target.line, target.mark);

    ["pointerenter", "focus"].forEach(type => svg.addEventListener(type, () => this.load()));
    followPointer(svg, {
      hover: pixel => {
        const target = targetAt(pixel);
        svg.classList.toggle("over-target", target !== null);
        this.#name(target ?? this.#chosen);
      },
      drag: pixels => pan(-placeOf(pixels).x, -placeOf(pixels).y),
      zoom: (factor, pixel) => this.#zoom(factor, placeOf(pixel)),
      click: async (pixel, event) => {
        // A target counts before the track that it lies on, and that is known only once the targets have come.
        const track = event.target.closest("a");
        if (event.detail > 0) {
          event.preventDefault();
          await this.load();
          const target = targetAt(pixel);
          return target ? open(target) : track?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
        }
      },
    });
    followKeys(svg, {
      "+": () => this.#zoom(2), "=": () => this.#zoom(2), "-": () => this.#zoom(0.5), 0: () => this.#zoom(0),
      arrowleft: () => pan(-PAN, 0), arrowright: () => pan(PAN, 0),
      arrowup: () => pan(0, -PAN), arrowdown: () => pan(0, PAN),
      n: () => step(1), p: () => step(-1), enter: () => open(this.#chosen),
    });
    this.figure.querySelectorAll("[data-zoom]")
      .forEach(button => button.addEventListener("click", () => this.#zoom(Number(button.dataset.zoom))));
  }

  async #zoom(factor, place) {
    const { across, down } = this;
    await this.load();
    place ??= this.#chosen
      ? { x: clamp(across.placeOf(this.#chosen.x), 0, 1), y: clamp(down.placeOf(this.#chosen.y), 0, 1) } : {};
    across.zoom(factor, place.x);
    down.zoom(factor, place.y);
    this.#draw();
  }

  #draw() {
    const { across, down, data, svg } = this;
    if (!data) {
      return;
    }
    this.ground.setAttribute("viewBox", `${across.valueAt(0)} ${down.valueAt(0)} ${across.length} ${down.length}`);
    this.ground.style.setProperty("--shrink", across.size);

    const unitsPerPixel = data.unitsPerPixel * across.size, length = roundStep(data.longestBar * unitsPerPixel);
    const bar = svg.querySelector(".bar");
    bar.querySelector("path").setAttribute("d", `M0,-6v6h${length / unitsPerPixel}v-6`);
    bar.querySelector("text").textContent = `${Number(length.toPrecision(1))} ${data.symbol}`;

    // As in the first drawing, the shallowest of each cell is shown.
    const cells = new Map(), cell = data.cell * across.size;
    const isInView = ({ x, y }) => Math.abs(across.placeOf(x) - 0.5) < 0.51 && Math.abs(down.placeOf(y) - 0.5) < 0.51;
    for (const target of this.#targets.filter(isInView)) {
      const key = Math.floor(target.x / cell) * 1e6 + Math.floor(target.y / cell);
      if (!(cells.get(key)?.band <= target.band)) {
        cells.set(key, target);
      }
    }
    for (const path of svg.querySelectorAll("[data-band]")) {
      path.setAttribute("d", [...cells.values()].filter(({ band }) => band === Number(path.dataset.band))
        .map(({ x, y }) => `M${x},${y}h0`).join(""));
    }
  }
}
