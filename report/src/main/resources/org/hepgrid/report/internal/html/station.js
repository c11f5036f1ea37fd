// What is said of one station, and how the keyboard moves among them.
const ARROWS = new Map([['ArrowLeft', [-1, 0]], ['ArrowRight', [1, 0]], ['ArrowUp', [0, -1]], ['ArrowDown', [0, 1]]]);

function stationFacts(cell) {
  const {longitude, latitude} = cell.place;
  const degrees = (value, ends) => `${Math.abs(value).toFixed(2)}°${ends[value < 0 ? 1 : 0]}`;
  return [
    ['Position', `${degrees(latitude, 'NS')} ${degrees(longitude, 'EW')}`],
    [valueTitle, figure(cell.station_mean)],
    ['Stands for', `${figure(cell.area_km2)} km²`],
    ['Weight', percent(cell.weight)],
    ['Share of total', percent(cell.share)],
    ['Estimate without', figure(cell.estimate_without)],
    ['Estimate changes', signedPercent(cell.change_percent)],
  ];
}

function describeStation(cell) {
  const panel = emptied('#station');
  d3.select('#pointed').attr('d', cell?.outline ?? null);
  if (!cell) {
    panel.append('p').text('Point at a station for its details, and click to leave it out. '
      + 'By keyboard: Tab to the map, move with the arrows, and press Enter.');
    return;
  }
  addFacts(panel, `Station ${cell.place.label}`, stationFacts(cell));
  const own = cell.flags.filter(flag => !chosenEstimate().flags.includes(flag));
  add(panel, 'ul', {class: 'cautions'}).selectAll('li').data(own).join('li').text(flagText);
}

function describeLeftOut() {
  const cell = chosenCells()[state.leftOut];
  const panel = emptied('#left-out');
  d3.select('#restore').attr('hidden', cell ? null : '');
  if (!cell) return;
  addFacts(panel, `Without station ${cell.place.label}`, [
    ['With every station', figure(chosenEstimate().value)],
    ['Without this one', figure(cell.estimate_without)],
    ['Change', signedPercent(cell.change_percent)],
  ]);
  add(panel, 'p', {class: 'note'}).text(cell.estimate_without === null
    ? 'No estimate can be made without it.'
    : `${state.scheme.handover} Colours and details are still those of the whole survey.`);
}

// The nearest station in an arrow's direction; a step sideways counts double.
function stationToward([dx, dy], from) {
  const along = ({place}) => (place.x - from.x) * dx + (place.y - from.y) * dy;
  const across = ({place}) => Math.abs((place.x - from.x) * dy - (place.y - from.y) * dx);
  return d3.least(chosenCells().filter(cell => along(cell) > 0), cell => along(cell) + 2 * across(cell));
}

function onStationKey(event, cell) {
  const cells = chosenCells();
  const step = {PageDown: 1, PageUp: -1}[event.key];
  if (ARROWS.has(event.key) || step) {
    const next = step ? cells[cells.indexOf(cell) + step] : stationToward(ARROWS.get(event.key), cell.place);
    d3.selectAll('.station').filter(other => other === next).node()?.focus();
  } else if (event.key === 'Enter' || event.key === ' ') {
    toggleStation(cell);
  } else if (event.key === 'Escape') {
    leaveOut(null);
  } else {
    return;
  }
  event.preventDefault();
}

function toggleStation(cell) {
  const index = chosenCells().indexOf(cell);
  leaveOut(index === state.leftOut ? null : index);
}
