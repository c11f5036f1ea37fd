// The map's colours and their legend. A shading has a title, a note, ticks, place(value) from 0 to 1, and colour(cell).
const ZERO_COLOUR = '#fff';
const UNKNOWN_COLOUR = '#c4c9ce';
const LEGEND_PX = 300;
const ramp = (colours, from, to) => t => colours(from + (to - from) * t);
const surveyCells = () => [...state.survey.cells.values()].flat();

function weightShading() {
  const place = d3.scaleLinear([0, d3.max(surveyCells(), cell => cell.weight)], [0, 1]).nice(4);
  return {
    title: 'Share of the weight',
    note: 'One scale serves every weighting of this survey.',
    valueOf: cell => cell.weight,
    colours: ramp(d3.interpolateYlGnBu, 0.03, 0.9),
    place,
    ticks: place.ticks(4).map(value => [value, d3.format('~p')(value)]),
  };
}

function densityShading() {
  const values = surveys.flatMap(survey => survey.cells.get(state.scheme)).map(cell => cell.station_mean);
  const positives = values.filter(value => value > 0);
  const [low, high] = d3.extent(values);
  const isLog = low >= 0 && high > 50 * d3.min(positives);
  const place = isLog ? d3.scaleLog(decades(positives, 6), [0, 1]).clamp(true) : d3.scaleLinear([low, high > low ? high : low + 1], [0, 1]).nice(4);
  return {
    title: withUnit(valueTitle),
    note: `One ${isLog ? 'log ' : ''}scale serves every survey.${isLog ? ' White cells are zeros, and the palest colour covers all smaller catches.' : ''}`,
    valueOf: cell => cell.station_mean,
    colours: ramp(d3.interpolateYlOrBr, 0.1, 1),
    zeroIsApart: isLog,
    place,
    ticks: (isLog ? logTicks(place.domain(), 5) : place.ticks(4)).map(value => [value, tickLabel(value)]),
  };
}

function influenceShading() {
  const most = d3.nice(0, d3.max(chosenCells(), cell => Math.abs(cell.change_percent)) || 1, 2)[1];
  return {
    title: 'Change when the station is left out',
    note: 'A square-root scale, for this map alone. Grey cells have no figure.',
    valueOf: cell => cell.change_percent,
    colours: ramp(d3.interpolateRdBu, 0.95, 0.05),
    place: d3.scaleSqrt([-most, most], [0, 1]),
    ticks: [-most, -most / 4, 0, most / 4, most].map(value => [value, value ? `${d3.format('+,.3~r')(value)}%` : '0']),
  };
}

// Draws the legend, and gives the colour of a cell.
function drawShading() {
  const shading = {weight: weightShading, density: densityShading, influence: influenceShading}[state.shade]();
  d3.select('#legend-title').text(shading.title);
  d3.select('#legend-note').text(shading.note);
  const svg = emptied('#legend').attr('viewBox', `0 0 ${LEGEND_PX} 36`);
  const x = d3.scaleLinear([0, 1], [22, LEGEND_PX - 26]);
  const gradient = add(svg, 'linearGradient', {id: 'ramp'});
  d3.ticks(0, 1, 20).forEach(t => add(gradient, 'stop', {offset: t, 'stop-color': shading.colours(t)}));
  add(svg, 'rect', {class: 'axis', x: x(0), y: 1, width: x(1) - x(0), height: 14, fill: 'url(#ramp)'});
  for (const [value, label] of shading.ticks) {
    const at = x(shading.place(value));
    add(svg, 'line', {class: 'axis', x1: at, x2: at, y1: 15, y2: 19});
    add(svg, 'text', {x: at, y: 32, 'text-anchor': 'middle'}).text(label);
  }
  return cell => {
    const value = shading.valueOf(cell);
    if (value === null) return UNKNOWN_COLOUR;
    return value === 0 && shading.zeroIsApart ? ZERO_COLOUR : shading.colours(shading.place(value));
  };
}
