// CSV files, made in the browser from the page's own data.
function inert(cell) {
  const isFormula = typeof cell === 'string' && /^(\s*[=+\-@]|[\t\r\n])/.test(cell) && !/^[+-]?\d+(\.\d+)?$/.test(cell);
  return isFormula ? `'${cell}` : cell;
}

// Some spreadsheets split at semicolons or tabs, so text is always quoted.
function csvOf(rows) {
  const field = cell => (typeof cell === 'string' ? `"${inert(cell).replaceAll('"', '""')}"` : cell ?? '');
  return rows.map(row => `${row.map(field).join(',')}\r\n`).join('');
}

function stationRows() {
  return [
    ['survey_id', 'weights', 'label', 'longitude', 'latitude', ...data.measures, 'flags'],
    ...surveys.flatMap(survey => schemes.flatMap(scheme => survey.cells.get(scheme).map(cell => [
      survey.id, scheme.name, cell.place.label, cell.place.longitude, cell.place.latitude,
      ...data.measures.map(name => cell[name]), cell.flags.join(';'),
    ]))),
  ];
}

function save(name, rows) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([csvOf(rows)], {type: 'text/csv;charset=utf-8'}));
  link.download = `${isSimulated ? 'simulated-' : ''}${name}.csv`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function offerDownloads() {
  const files = [
    ['estimates', 'Estimates', () => data.compare],
    ['totals', 'Totals', () => data.totals],
    ['summary', 'Summary by weighting', () => data.summary],
    ['stations', 'Stations', stationRows],
    ...(data.points.length > 1 ? [['points', 'Points of the curves', () => data.points]] : []),
    ['settings', 'Settings', () => data.settings],
  ];
  for (const [name, title, rows] of files) {
    add(d3.select('#downloads'), 'button', {id: `save-${name}`}).text(title).on('click', () => save(name, rows()));
  }
}
