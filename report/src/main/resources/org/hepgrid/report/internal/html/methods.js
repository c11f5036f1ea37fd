// Egg production by the steady method, beside the paper's.
const methodRows = d3.index(records(data.methods), row => row.method, row => row.survey_id);
const methods = [
  {name: 'steady', title: 'Steady (recommended)', colour: COLOURS[0], shape: SHAPES[0]},
  {name: 'noaa2016', title: 'The paper (NOAA 2016)', colour: '#777777', shape: SHAPES[1]},
];

function methodEstimate(survey, method) {
  const row = methodRows.get(method.name).get(survey.id);
  return {row, scheme: method, value: row.p0, flags: splitFlags(row.flags)};
}

function drawMethods() {
  drawPanels(emptied('#methods'), withUnit(quantityTitle), methods, methodEstimate, false);
}

function writeMethodsKey() {
  methods.forEach(method => addSchemeName(d3.select('#methods-key').append('span'), method));
}
