// Words, numbers, tables and the tooltip. Everything is set as text, never as markup.
const NONE = '–';
const orNone = format => value => (value === null || value === undefined ? NONE : format(value));
const figure = orNone(value => {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-4 || size >= 1e9) return d3.format('.2~e')(value);
  return d3.format(size >= 1000 ? ',.0f' : '.3r')(value);
});
const tickLabel = value => d3.format(value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e7) ? '.3~e' : ',~r')(value);
const fixed = digits => orNone(d3.format(`.${digits}f`));
const percent = orNone(share => d3.format(share !== 0 && Math.abs(share) < 0.001 ? '.2~p' : '.1%')(share));
const signedPercent = orNone(change => `${d3.format('+,.1f')(change)}%`);
const capital = text => text.charAt(0).toUpperCase() + text.slice(1);
const counted = (count, noun) => `${d3.format(',')(count)} ${noun}${count === 1 ? '' : 's'}`;
const withUnit = text => (quantity.unit ? `${text} ${quantity.unit.replace('10 m', '10\u00a0m')}` : text);
const superscript = digits => [...digits].map(digit => '⁰¹²³⁴⁵⁶⁷⁸⁹'[digit]).join('');
const amount = orNone(value => (Math.abs(value) < 1e6 ? figure(Number(value.toPrecision(3)))
  : d3.format('.2e')(value).replace(/e\+(\d+)/, (all, power) => `\u00a0×\u00a010${superscript(power)}`)));
const totalTitle = `Total (${totalUnit})`;
// A column's name keeps its spelling.
const valueTitle = ['eggs', 'larvae', 'egg production'].includes(quantity.name) ? capital(quantity.name) : quantity.name;
const quantityTitle = isProduction ? 'Egg production' : `Mean ${quantity.name}`;
const intervalText = ({row}, format = figure) => (row.lower95 === null ? NONE : `${format(row.lower95)} to ${format(row.upper95)}`);
const flagText = flag => `${capital(flagMeanings.get(flag) ?? flag)}.`;
const chosenTitle = () => `${state.survey.name}, ${state.scheme.title} weights${isSimulated ? ' (simulated)' : ''}`;

function emptied(selector) {
  const element = d3.select(selector);
  element.node().replaceChildren();
  return element;
}

function add(parent, tag, attributes = {}) {
  const element = parent.append(tag);
  Object.entries(attributes).forEach(([name, value]) => element.attr(name, value));
  return element;
}

// An open mark is a zero.
function addMark(parent, scheme, x, y, {size = 34, open = false} = {}) {
  return add(parent, 'path', {
    class: open ? 'mark zero' : 'mark',
    d: d3.symbol(scheme.shape, size)(),
    transform: `translate(${x},${y})`,
    fill: open ? '#fff' : scheme.colour,
    stroke: scheme.colour,
  });
}

function addSchemeName(parent, scheme) {
  addMark(add(parent, 'svg', {width: 12, height: 12, 'aria-hidden': true}), scheme, 6, 6.5, {size: 48});
  parent.append('span').text(scheme.title);
}

// A column has a title, a class, and either text(row) or draw(cell, row).
function addTable(parent, columns, rows) {
  const table = parent.append('table');
  if (columns.some(column => column.title)) {
    const header = table.append('thead').append('tr');
    columns.forEach(column => add(header, 'th', {scope: 'col', class: column.class}).text(column.title));
  }
  return table.append('tbody').selectAll('tr').data(rows).join('tr').each(function (row) {
    for (const column of columns) {
      const cell = add(d3.select(this), 'td', {class: column.class});
      if (column.draw) column.draw(cell, row);
      else cell.text(column.text(row));
    }
  });
}

function addFacts(parent, title, facts) {
  if (title) parent.append('h3').text(title);
  const list = parent.append('dl');
  for (const [name, value] of facts) {
    list.append('dt').text(name);
    list.append('dd').text(value);
  }
}

function showTip(event, title, facts) {
  if (event.pointerType === 'touch') return;
  const tip = emptied('#tip').attr('hidden', null);
  addFacts(tip, title, facts);
  const {width, height} = tip.node().getBoundingClientRect();
  const beside = (at, size, room) => Math.max(0, at + 16 + size > room ? at - 16 - size : at + 16);
  tip.style('left', `${beside(event.clientX, width, innerWidth)}px`).style('top', `${beside(event.clientY, height, innerHeight)}px`);
}

function hideTip() {
  d3.select('#tip').attr('hidden', '');
}
