// What the charts share: a box as wide as its place on the page, and a value axis.
const ROW_PX = 16;
// An estimate can be 1e-20, and would squeeze all the others into a line.
const MOST_DECADES = 8;

// A printed page is narrower than most windows, and is laid out after the charts are drawn.
let printing = false;

function addChart(parent, height, label, printedWidth = 760) {
  const width = printing ? printedWidth : Math.max(parent.node().clientWidth, 280);
  const svg = add(parent, 'svg', {class: 'chart', viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': label});
  return {svg, left: 74, right: width - 12, top: 28, bottom: height - 26};
}

function logTicks([low, high], most) {
  const [from, to] = [Math.round(Math.log10(low)), Math.round(Math.log10(high))];
  return d3.range(from, to + 1, Math.ceil((to - from + 1) / most)).map(power => Number(`1e${power}`));
}

function decades(positives, most = MOST_DECADES) {
  const [low, high] = d3.extent(positives, Math.log10);
  const top = Math.max(Math.ceil(high), Math.floor(low) + 1);
  return [Math.max(Math.floor(low), top - most), top].map(power => Number(`1e${power}`));
}

// Draws the axis and gives its scale. A log axis has no zero, so zeros get a row of their own below it,
// and so do values too small for it.
function addValueAxis({svg, left, right, top, bottom}, values, isLog) {
  const known = values.filter(value => value !== null);
  const positives = known.filter(value => value > 0);
  const rule = (value, y, label = tickLabel(value)) => {
    add(svg, 'line', {class: 'grid', x1: left, x2: right, y1: y, y2: y});
    add(svg, 'text', {x: left - 8, y: y + 4, 'text-anchor': 'end'}).text(label);
  };
  if (!isLog || positives.length === 0) {
    const [low, high] = d3.extent([0, ...known]);
    const scale = d3.scaleLinear([low, high === low ? 1 : high], [bottom, top]).nice(5);
    scale.ticks(5).forEach(value => rule(value, scale(value)));
    return scale;
  }
  const [low, high] = decades(positives);
  let floor = bottom;
  const addRow = label => {
    floor -= ROW_PX + 2;
    add(svg, 'rect', {class: 'zero-row', x: left, y: floor + 2, width: right - left, height: ROW_PX});
    rule(0, floor + 2 + ROW_PX / 2, label);
    return floor + 2 + ROW_PX / 2;
  };
  const zeroY = known.includes(0) && addRow('0');
  const smallY = positives.some(value => value < low) && addRow(`< ${tickLabel(low)}`);
  const scale = d3.scaleLog([low, high], [floor < bottom ? floor - 7 : bottom, top]);
  logTicks([low, high], MOST_DECADES + 1).forEach(value => rule(value, scale(value)));
  return value => {
    if (value === 0) return zeroY;
    return value < low ? smallY : scale(value);
  };
}

function addBottomAxis({svg, left, right, bottom}, ticks) {
  add(svg, 'line', {class: 'axis', x1: left, x2: right, y1: bottom, y2: bottom});
  for (const [x, label] of ticks) {
    add(svg, 'line', {class: 'axis', x1: x, x2: x, y1: bottom, y2: bottom + 4});
    add(svg, 'text', {x, y: bottom + 18, 'text-anchor': 'middle'}).text(label);
  }
}
