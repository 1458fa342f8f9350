// Draws the part of a radargram that is in view, from the tiles of the level that suits the zoom.
class Tiles {
  // A tile takes up to 32 MB once it is decoded.
  static MOST_KEPT = 12;
  // In pixels. Wider traces are drawn as bands, so that each can be seen.
  static DISTINCT_TRACE = 30;

  constructor(picture, onLoad, onError) {
    Object.assign(this, { picture, onLoad, onError, kept: new Map() });
    this.overview = this.#load(`data:image/jpeg;base64,${picture.overview}`);
  }

  draw(canvas, { across, down }) {
    const { widths, tileWidth, stem } = this.picture, pen = canvas.getContext("2d");
    const level = Math.max(0, widths.findLastIndex(width => width * across.size >= canvas.width));
    const width = widths[level];
    pen.clearRect(0, 0, canvas.width, canvas.height);
    pen.imageSmoothingQuality = "high";
    pen.imageSmoothingEnabled = canvas.clientWidth / (width * across.size) < Tiles.DISTINCT_TRACE;

    function paint(image, firstColumn, columns) {
      const [left, scale] = [across.start * columns - firstColumn, canvas.width / (across.size * columns)];
      const from = Math.max(0, Math.floor(left) - 2);
      const count = Math.min(image.naturalWidth, Math.ceil(left + across.size * columns) + 2) - from;
      if (image.complete && count > 0) {
        const [x, height] = [Math.floor((from - left) * scale), canvas.height / down.size];
        pen.drawImage(image, from, 0, count, image.naturalHeight,
          x, -down.start * height, Math.ceil((from + count - left) * scale) - x, height);
      }
    }

    // The overview stands in for tiles that are on their way.
    paint(this.overview, 0, widths.at(-1));
    const end = level === widths.length - 1 ? 0 : Math.min(width, (across.start + across.size) * width);
    for (let tile = Math.floor(across.start * width / tileWidth); tile * tileWidth < end; tile++) {
      paint(this.#tile(files.url(`${stem}-${level}-${tile}.jpg`)), tile * tileWidth, width);
    }
  }

  #load(src) {
    return element("img", { onload: this.onLoad, onerror: () => this.onError(src), src });
  }

  #tile(url) {
    const image = this.kept.get(url) ?? this.#load(url);
    this.kept.delete(url);
    this.kept.set(url, image);
    if (this.kept.size > Tiles.MOST_KEPT) {
      this.kept.delete(this.kept.keys().next().value);
    }
    return image;
  }
}
