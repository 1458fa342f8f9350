// Axes and their numbers. Lengths are in metres until they are printed.
const NANOSECOND = { symbol: "ns", size: 1 }, TRACE = { symbol: "", size: 1 };

// In m. Printed to this step, a length has whole millimetres, hundredths of a foot, or tenths of an inch.
const FINE_STEP = 0.004;

// The largest of 1, 2 or 5 times a power of ten that fits.
function roundStep(most) {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * [5, 2, 1].find(factor => factor * power <= most * (1 + 1e-9));
}

// A value with the decimals that a step needs.
function printNumber(value, unit, step) {
  const decimals = clamp(Math.ceil(-Math.log10(step / unit.size) - 1e-9), 0, 4);
  return (value / unit.size).toFixed(decimals).replace(/^-(?=[0.]*$)/, "");
}

const printValue = (value, unit, step) => `${printNumber(value, unit, step)} ${unit.symbol}`;

// About so many round values between two.
function ticksOf(from, to, unit, count) {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const round = roundStep(2 * (high - low) / unit.size / count);
  const step = unit === TRACE ? Math.max(1, round) : round * unit.size;
  const ticks = [];
  for (let index = Math.ceil(low / step); step > 0 && index * step <= high; index++) {
    ticks.push({ value: index * step, text: printNumber(index * step, unit, step) });
  }
  return ticks;
}

// Reads a table of rising values, straight between its rows. It is NaN outside them.
function interpolate(from, to, value) {
  const above = from.findIndex(each => each >= value);
  if (above <= 0) {
    return from[0] === value ? to[0] : NaN;
  }
  return to[above - 1] + (to[above] - to[above - 1]) * (value - from[above - 1]) / (from[above] - from[above - 1]);
}

// The part of an axis that is in view. Its start and size are shares of the whole, whose values may fall.
class Span {
  constructor([from, to], leastSize) {
    Object.assign(this, { from, to, leastSize: Math.min(1, leastSize), start: 0, size: 1 });
  }

  get length() { return Math.abs(this.to - this.from) * this.size; }

  // A place runs from 0 to 1 over what is in view.
  valueAt(place) { return this.from + (this.start + place * this.size) * (this.to - this.from); }

  placeOf(value) { return ((value - this.from) / (this.to - this.from) - this.start) / this.size; }

  limit(value) { return clamp(value, Math.min(this.from, this.to), Math.max(this.from, this.to)); }

  show(start, size = this.size) {
    this.size = clamp(size, this.leastSize, 1);
    this.start = clamp(start, 0, 1 - this.size);
  }

  pan(places) { this.show(this.start + places * this.size); }

  zoom(factor, place = 0.5) {
    const size = clamp(this.size / factor, this.leastSize, 1);
    this.show(this.start + place * (this.size - size), size);
  }

  centre(value) { this.pan(this.placeOf(value) - 0.5); }

  // Pans no farther than it takes to keep a value clear of the edges.
  reveal(value) {
    const MARGIN = 0.04, place = this.placeOf(value);
    this.pan(place - clamp(place, MARGIN, 1 - MARGIN));
  }
}
