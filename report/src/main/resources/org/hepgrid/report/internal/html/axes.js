// What the charts share: a box as wide as its place on the page, and a value axis.
const ZERO_ROW_PX = 18;

// A printed page is narrower than most windows, and is laid out after the charts are drawn.
let printing = false;

function addChart(parent, height, label, printedWidth = 760) {
  const width = printing ? printedWidth : Math.max(parent.node().clientWidth, 280);
  const svg = add(parent, 'svg', {class: 'chart', viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': label});
  return {svg, left: 62, right: width - 12, top: 28, bottom: height - 26};
}

function logTicks([low, high], most) {
  const [from, to] = [Math.round(Math.log10(low)), Math.round(Math.log10(high))];
  return d3.range(from, to + 1, Math.ceil((to - from + 1) / most)).map(power => Number(`1e${power}`));
}

function decades(positives) {
  const [low, high] = d3.extent(positives, Math.log10);
  return [10 ** Math.floor(low), 10 ** Math.max(Math.ceil(high), Math.floor(low) + 1)];
}

// Draws the axis and gives its scale. A log axis has no zero, so zeros get a row of their own below it.
function addValueAxis({svg, left, right, top, bottom}, values, isLog) {
  const known = values.filter(value => value !== null);
  const positives = known.filter(value => value > 0);
  const rule = (value, y) => {
    add(svg, 'line', {class: 'grid', x1: left, x2: right, y1: y, y2: y});
    add(svg, 'text', {x: left - 8, y: y + 4, 'text-anchor': 'end'}).text(tickLabel(value));
  };
  if (!isLog || positives.length === 0) {
    const [low, high] = d3.extent([0, ...known]);
    const scale = d3.scaleLinear([low, high === low ? 1 : high], [bottom, top]).nice(5);
    scale.ticks(5).forEach(value => rule(value, scale(value)));
    return scale;
  }
  const hasZero = known.includes(0);
  const scale = d3.scaleLog(decades(positives), [bottom - (hasZero ? ZERO_ROW_PX + 10 : 0), top]);
  const zeroY = bottom - ZERO_ROW_PX / 2;
  logTicks(scale.domain(), 8).forEach(value => rule(value, scale(value)));
  if (hasZero) {
    add(svg, 'rect', {class: 'zero-row', x: left, y: bottom - ZERO_ROW_PX, width: right - left, height: ZERO_ROW_PX});
    rule(0, zeroY);
  }
  return value => (value === 0 ? zeroY : scale(value));
}

function addBottomAxis({svg, left, right, bottom}, ticks) {
  add(svg, 'line', {class: 'axis', x1: left, x2: right, y1: bottom, y2: bottom});
  for (const [x, label] of ticks) {
    add(svg, 'line', {class: 'axis', x1: x, x2: x, y1: bottom, y2: bottom + 4});
    add(svg, 'text', {x, y: bottom + 18, 'text-anchor': 'middle'}).text(label);
  }
}
