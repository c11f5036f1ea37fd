// The larval mortality curve, Ph·(t/tI)^−β, drawn from the engine's Ph and β.
const USUAL_OLDEST_AGE = 8;

function drawCurve() {
  const {row, flags} = chosenEstimate();
  const hasCurve = row.ph > 0 && row.beta !== null && !flags.includes('no_larvae');
  const isAssumed = flags.includes('no_lengths') || flags.includes('mean_beta');
  d3.select('#curve-title').text(`Larval mortality: ${chosenTitle()}`);
  d3.select('#curve-note').text(curveNote(hasCurve, flags));
  addFacts(emptied('#rates'), '', [
    ['Production at hatching, Ph', figure(row.ph)],
    [`Larval mortality, β${isAssumed ? ' (assumed)' : ''}`, fixed(2)(row.beta)],
    ['Egg mortality a day, α', fixed(3)(row.alpha)],
    ['Incubation time, days', fixed(2)(row.incubation_days)],
    ['Egg production, P0', figure(row.p0)],
  ]);
  const parent = emptied('#curve');
  if (hasCurve) plotCurve(parent, row, isAssumed);
}

function curveNote(hasCurve, flags) {
  if (!hasCurve) return 'This survey has no larvae to draw a curve from.';
  const over = 'Ph is a mean over the stations with a catch; P0 is over the whole frame.';
  if (flags.includes('no_lengths')) {
    return `This curve is assumed, not fitted. The larvae were counted but not measured, so there are no points: β is taken as given, and the counts set only the curve's height. ${over}`;
  }
  const marks = 'Grey dots are the length classes that have larvae at each station. Coloured marks are the weighted means of the classes, zeros included.';
  return `${flags.includes('mean_beta') ? 'The slope is assumed, because the larvae are too few to fit it. ' : ''}${marks} ${over}`;
}

function plotCurve(parent, {ph, beta}, isAssumed) {
  const drawable = state.survey.points.filter(point => point.relative_age !== null && point.production !== null);
  const catches = drawable.filter(point => !point.weights);
  const means = drawable.filter(point => point.weights === state.scheme.name);
  const points = [...catches, ...means];
  const youngest = Math.min(1, d3.min(points, point => point.relative_age) ?? 1);
  const oldest = Math.max(2, d3.max(points, point => point.relative_age) ?? USUAL_OLDEST_AGE);
  const line = d3.range(81).map(k => youngest + (oldest - youngest) * k / 80).map(age => [age, ph * age ** -beta]);

  const title = withUnit('Larval production');
  const chart = addChart(parent, 340, title, 520);
  chart.bottom -= 18;
  add(chart.svg, 'text', {class: 'panel-title', x: 0, y: 15}).text(title);
  const y = addValueAxis(chart, [...points.map(point => point.production), ...line.map(([, height]) => height)], true);
  const x = d3.scaleLinear([youngest - 0.2, oldest + 0.2], [chart.left, chart.right]);
  addBottomAxis(chart, x.ticks(6).map(age => [x(age), tickLabel(age)]));
  add(chart.svg, 'text', {x: (chart.left + chart.right) / 2, y: chart.bottom + 38, 'text-anchor': 'middle'}).text('Age ÷ incubation time (1 is hatching)');
  add(chart.svg, 'text', {class: 'panel-title', x: chart.right, y: chart.top + 18, 'text-anchor': 'end'})
    .text(`${isAssumed ? 'Assumed' : 'Fitted'} curve, β = ${fixed(2)(beta)}`);

  const explain = (mark, point, name) => mark.on('pointerleave', hideTip).on('pointermove', event => showTip(
    event, name, [['Length class', `${point.length_mm} mm`], ['Production', figure(point.production)]]));
  for (const point of catches) {
    explain(add(chart.svg, 'circle', {class: 'catch', cx: x(point.relative_age), cy: y(point.production), r: 2.6}), point, `Station ${point.label}`);
  }
  const path = d3.line(([age]) => x(age), ([, height]) => y(height))(line);
  add(chart.svg, 'path', {class: isAssumed ? 'fit assumed' : 'fit', d: path, stroke: state.scheme.colour});
  for (const point of means) {
    explain(addMark(chart.svg, state.scheme, x(point.relative_age), y(point.production), {size: 70, open: point.production === 0}), point, 'Weighted mean');
  }
}
