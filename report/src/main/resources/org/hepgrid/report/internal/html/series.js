// The series: a panel for each season, or one for surveys that are not told apart by year and season.

// Draws some lines of estimates, and gives every value that they show.
function drawPanels(parent, measureTitle, shown, estimateOf, canPick) {
  const all = d3.cross(surveys, shown, estimateOf);
  // An upper limit can be a million times its estimate, and would flatten the rest.
  const ceiling = (state.scale === 'log' ? 10 : 3) * d3.max(all, one => Math.abs(one.value)) || Infinity;
  const values = all.flatMap(one => [one.value, one.row.lower95, one.row.upper95 && Math.min(one.row.upper95, ceiling)]);
  const panels = d3.group(surveys, survey => (isSeasonal ? survey.key[1] : ''));
  for (const [season, own] of panels) {
    const title = measureTitle + (season ? `, ${season}` : '') + (isSimulated ? ' (simulated)' : '');
    const chart = addChart(parent, panels.size > 1 ? (printing ? 200 : 280) : 340, title);
    add(chart.svg, 'text', {class: 'panel-title', x: 0, y: 15}).text(title);
    // The surveys' names stand over a time axis.
    if (isDated) chart.top += 16;
    const axis = addValueAxis(chart, values, state.scale === 'log');
    const y = value => Math.max(chart.top, axis(value));
    const {x, strip, step} = addSurveyAxis(chart);
    const dodge = Math.min(step * 0.7 / shown.length, 8);
    shown.forEach((scheme, k) => {
      const offset = (k - (shown.length - 1) / 2) * dodge;
      drawScheme(chart.svg, scheme, own, survey => estimateOf(survey, scheme), survey => x(survey) + offset, y, Math.min(34, 1.6 * step));
    });
    for (const survey of own) {
      addPicker(chart, survey, strip(survey), shown.map(scheme => estimateOf(survey, scheme)), canPick);
    }
  }
  return values;
}

function drawSeries() {
  const shown = schemes.filter(scheme => state.shown.has(scheme));
  const ofTotals = state.measure === 'total';
  const estimateOf = (survey, scheme) => (ofTotals ? survey.estimates.get(scheme).total : survey.estimates.get(scheme));
  const values = drawPanels(emptied('#series'), ofTotals ? totalTitle : withUnit(quantityTitle), shown, estimateOf, true);
  d3.select('#series-note').text([
    'Vertical lines are 95% intervals; one that meets the top runs on beyond it.',
    values.includes(0) && `Open marks are zeros${state.scale === 'log' ? ', in a row of their own because a log scale has none' : ''}.`,
    isYearly && 'A line breaks where a year has no survey.',
    isDated && 'A survey stands at the date of its median tow, and the bar on the axis runs from its first to its last.',
    surveys.some(survey => survey.frame !== surveys[0].frame) && 'Each survey has its own frame, so the estimates are of different water.',
    !canBeLog && 'A log scale cannot show these values.',
  ].filter(Boolean).join(' '));
}

function drawScheme(svg, scheme, own, estimateOf, x, y, size) {
  const group = add(svg, 'g', {'data-scheme': scheme.name, stroke: scheme.colour});
  const valueOf = survey => estimateOf(survey).value;
  const known = own.filter(survey => valueOf(survey) !== null);
  const joined = known.filter(survey => isYearly && (state.scale === 'linear' || valueOf(survey) > 0));
  for (const [from, to] of d3.pairs(joined).filter(([a, b]) => slotOf(b) - slotOf(a) === 1)) {
    add(group, 'line', {class: 'trend', x1: x(from), y1: y(valueOf(from)), x2: x(to), y2: y(valueOf(to))});
  }
  for (const survey of known) {
    const {row, value} = estimateOf(survey);
    if (row.lower95 !== null && row.upper95 !== null) {
      add(group, 'line', {class: 'interval', x1: x(survey), x2: x(survey), y1: y(row.lower95), y2: y(row.upper95)});
    }
    addMark(group, scheme, x(survey), y(value), {size, open: value === 0});
  }
}

function addPicker({svg, top, bottom}, survey, [x, end], shown, canPick) {
  const format = canPick && state.measure === 'total' ? amount : figure;
  const facts = () => shown.map(
    one => [one.scheme.title, format(one.value) + (one.row.lower95 === null ? '' : ` (${intervalText(one, format)})`)]);
  const strip = add(svg, 'rect', {class: 'strip', fill: 'transparent', x, y: top, width: end - x, height: bottom - top})
    .on('pointermove', event => showTip(event, survey.name, [...(survey.dates ? [['Dates', datesText(survey.dates)]] : []), ...facts()]))
    .on('pointerleave', hideTip);
  if (canPick) {
    strip.attr('class', 'pick').attr('data-survey', survey.id).classed('chosen', survey === state.survey)
      .on('click', () => chooseSurvey(survey.index));
  }
}
