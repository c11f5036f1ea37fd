// The report's data, unpacked, and what the reader has chosen.
const data = JSON.parse(document.getElementById('data').textContent);

function records([columns, ...rows]) {
  return rows.map(row => Object.fromEntries(columns.map((name, k) => [name, row[k]])));
}

const splitFlags = text => (text ? text.split(';') : []);
const quantity = records(data.quantity)[0];
const isProduction = quantity.column === 'p0';
const flagMeanings = new Map(data.flags.slice(1));
const keyColumns = data.compare[0].slice(0, data.compare[0].indexOf('weights'));
const places = data.places.map(([label, longitude, latitude, x, y]) => ({label, longitude, latitude, x, y}));

// Okabe and Ito's colours, then three of Tol's. Each weighting has a shape too, for print in grey.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#333333', '#56b4e9', '#882255', '#999933', '#332288'];
const triangleToward = angle => ({
  draw(path, area) {
    const radius = Math.sqrt(area / 1.3);
    d3.range(3).map(k => angle + k * 2 * Math.PI / 3)
      .forEach((turn, k) => path[k ? 'lineTo' : 'moveTo'](radius * Math.cos(turn), radius * Math.sin(turn)));
    path.closePath();
  },
});
const SHAPES = [d3.symbolCircle, d3.symbolSquare, d3.symbolTriangle, d3.symbolDiamond, d3.symbolCross, d3.symbolWye, d3.symbolStar,
  ...[Math.PI / 2, Math.PI, 0].map(triangleToward)];

const weightings = d3.index(records(data.weightings), weighting => weighting.name);
const schemes = records(data.summary).map((summary, k) => (
  {...weightings.get(summary.weights), summary, colour: COLOURS[k % COLOURS.length], shape: SHAPES[k % SHAPES.length]}));
// Every ratio is to this weighting.
const reference = schemes[0];

function unpackCell([place, outline, flags, ...measures], radius) {
  const cell = {place: places[place], radius, outline: data.outlines[outline], flags: splitFlags(data.flagSets[flags])};
  data.measures.forEach((name, k) => { cell[name] = measures[k]; });
  return cell;
}

// The comparison lists each survey's weightings together, in the summary's order.
const totals = records(data.totals);
const totalUnit = totals[0].total_unit;
const estimates = records(data.compare).map((row, k) => {
  const scheme = schemes[k % schemes.length];
  return {row, scheme, value: row[quantity.column], flags: splitFlags(row.flags), total: {row: totals[k], scheme, value: totals[k].total}};
});
const missedBySurvey = d3.group(data.missed, ([id]) => id);
const farBySurvey = new Map(data.far.map(([id, share, spacingKm, outline]) => [id, {share, spacingKm, outline}]));
const pointsBySurvey = d3.group(records(data.points), point => point.survey_id);
const surveys = data.surveys.map(([id, cells, radii], index) => {
  const own = estimates.slice(index * schemes.length, (index + 1) * schemes.length);
  const [, name, , first, middle, last, ownFrame] = data.frames[index];
  return {
    id,
    name,
    dates: middle ? {first: new Date(first), middle: new Date(middle), last: new Date(last)} : null,
    frame: ownFrame || data.sheet.frame,
    index,
    key: keyColumns.map(name => own[0].row[name]),
    estimates: new Map(own.map(estimate => [estimate.scheme, estimate])),
    cells: new Map(schemes.map(scheme => [scheme, cells[scheme.name].map((cell, k) => unpackCell(cell, radii[k]))])),
    missed: (missedBySurvey.get(id) ?? []).map(([, place]) => places[place]),
    far: farBySurvey.get(id),
    points: pointsBySurvey.get(id) ?? [],
  };
});
const isSimulated = estimates.some(estimate => estimate.flags.includes('simulated'));
const canBeLog = estimates.some(one => one.value > 0) && !estimates.some(one => one.value < 0 || one.row.lower95 < 0);

const state = {
  survey: surveys.at(-1),
  scheme: schemes[0],
  shown: new Set(schemes.slice(0, 2)),
  scale: canBeLog ? 'log' : 'linear',
  measure: 'mean',
  shade: 'density',
  // The place of a station in the survey's cells, which is the same under every weighting.
  leftOut: null,
};
const chosenEstimate = () => state.survey.estimates.get(state.scheme);
const chosenCells = () => state.survey.cells.get(state.scheme);
