// Where the surveys stand along a series: at their years, at their dates, at their months, or else in their order.
const DAY_MS = 864e5;
const WIDEST_STRIP_PX = 44;
const keyNames = keyColumns.join().toLowerCase();
const isSeasonal = keyNames === 'year,season' && surveys.every(survey => Number.isInteger(survey.key[0]))
  && surveys.some(survey => survey.key[0] !== surveys[0].key[0]);
const isYearly = isSeasonal || (/^(\w*year|yr)$/.test(keyNames) && surveys.every(survey => /^\d{4}$/.test(survey.key[0])));
// A month pooled over years has no one date, and nor do the stages or the gears of one cruise have dates that differ.
const isDated = !isYearly && surveys.every(({dates}) => dates && dates.last - dates.first <= 366 * DAY_MS)
  && new Set(surveys.map(({dates}) => +dates.middle)).size > surveys.length / 2;
const isMonthly = keyNames === 'month' && surveys.every(survey => /^(0?[1-9]|1[0-2])$/.test(survey.key[0]));
const slotOf = survey => (isYearly || isMonthly ? Number(survey.key[0]) : survey.index);
const shortName = ({name}) => (name.length > 16 ? `${name.slice(0, 15)}…` : name);
const dayText = d3.utcFormat('%-d %b %Y');
const datesText = ({first, last}) => (+first === +last ? dayText(first) : `${dayText(first)} to ${dayText(last)}`);

// Draws the axis. Gives a survey's x, the ends of the strip that picks it, and the usual step between surveys.
function addSurveyAxis(chart) {
  return isDated ? addDateAxis(chart) : addSlotAxis(chart);
}

function addSlotAxis(chart) {
  const [first, last] = d3.extent(surveys, slotOf);
  const x = d3.scaleLinear([first - 0.5, last + 0.5], [chart.left, chart.right]);
  const room = Math.max(1, Math.floor((chart.right - chart.left) / (isYearly ? 70 : 110)));
  addBottomAxis(chart, isYearly
    ? d3.ticks(first, last, room).filter(Number.isInteger).map(year => [x(year), year])
    : d3.range(0, surveys.length, Math.ceil((last - first + 1) / room)).map(k => [x(slotOf(surveys[k])), shortName(surveys[k])]));
  return {x: survey => x(slotOf(survey)), strip: survey => [-0.5, 0.5].map(side => x(slotOf(survey) + side)), step: x(1) - x(0)};
}

function addDateAxis(chart) {
  const ends = [d3.min(surveys, ({dates}) => dates.first), d3.max(surveys, ({dates}) => dates.last)];
  const scale = d3.scaleUtc(ends, [chart.left + WIDEST_STRIP_PX, chart.right - WIDEST_STRIP_PX]);
  const ticks = scale.ticks(Math.max(2, Math.floor((chart.right - chart.left) / 120))).filter(tick => +d3.utcDay(tick) === +tick);
  const allStart = period => ticks.length > 1 && ticks.every(tick => +period(tick) === +tick);
  const label = allStart(d3.utcYear) ? d3.utcFormat('%Y') : dayText;
  addBottomAxis(chart, ticks.map(tick => [scale(tick), label(tick)]));

  const x = survey => scale(survey.dates.middle);
  const inOrder = d3.sort(surveys, x);
  const strip = survey => {
    const k = inOrder.indexOf(survey);
    const toward = (other, most) => Math.min(most, other ? Math.abs(x(other) - x(survey)) / 2 : most);
    return [x(survey) - toward(inOrder[k - 1], WIDEST_STRIP_PX / 2), x(survey) + toward(inOrder[k + 1], WIDEST_STRIP_PX / 2)];
  };
  let namedUpTo = -Infinity;
  for (const survey of inOrder) {
    const {first, last} = survey.dates;
    add(chart.svg, 'line', {class: 'dates', x1: scale(first), x2: scale(last), y1: chart.bottom, y2: chart.bottom});
    const halfPx = 3.5 * shortName(survey).length + 3;
    if (x(survey) - halfPx > namedUpTo) {
      add(chart.svg, 'text', {class: 'survey-name', x: x(survey), y: chart.top - 6, 'text-anchor': 'middle'}).text(shortName(survey));
      namedUpTo = x(survey) + halfPx;
    }
  }
  return {x, strip, step: Math.max(6, d3.median(d3.pairs(inOrder, (a, b) => x(b) - x(a))))};
}
