// Sliders on a finished study. Weights rerank here, at once; parameters go to a solver. The address holds all of it.
import { application, ask, describe, fill, h, labelled, latest, name, say, select, shown, start, typedNumber, verdictOf } from './common.js';

const state = new URLSearchParams(location.search);
const routes = `/api/workbench/studies/${start.id}`;
const PLACE = ['shock', 'set', 'model'];
let ranking = start.rankings.find(each => PLACE.every(key => (each[key] ?? null) === state.get(key))) ?? start.rankings[0];
let rows = [];

const weightPanel = h('div');
const parameterPanel = h('div');
const status = h('div', { role: 'status', id: 'verdict' });
const table = h('div', { id: 'ranking' });
const figure = h('div', { id: 'figure' });
const saveLink = h('a', { className: 'button primary' }, 'Save as a new study');
const label = each => [each.shock, each.set && `weights ${each.set}`, each.model && `in ${each.model}`].filter(Boolean).join(', ');
const longName = variable => start.longNames[variable];

fill(application, h('div', { className: 'panes narrow-first' },
  h('div', { className: 'controls' },
    labelled('Shock', select('Shock', start.rankings.map((each, i) => [String(i), label(each)]), String(start.rankings.indexOf(ranking)), index => {
      if (start.rankings[index].set !== ranking.set) Object.keys(ranking.weights).forEach(variable => state.delete(`w.${variable}`));
      ranking = start.rankings[index];
      rows = [];
      drawWeights();
      refresh();
    })),
    weightPanel, h('h2', {}, 'Parameters'), parameterPanel),
  h('div', { className: 'pinned' }, status, table, figure,
    h('div', { className: 'actions' }, saveLink,
      h('a', { className: 'button', href: location.pathname }, 'Reset'),
      h('a', { className: 'button', href: `/studies/${start.id}` }, 'Back to the report'),
      select('Draw another variable', [['', '+ Draw another variable'], ...start.variables.map(each => [each, longName(each) ? `${each} – ${longName(each)}` : each])], '', variable => {
        if (variable && !state.getAll('show').includes(variable)) state.append('show', variable);
        refresh();
      })))));

const weights = () => Object.fromEntries(Object.entries(ranking.weights).map(([variable, own]) => [variable, Number(state.get(`w.${variable}`) ?? own)]));
const lossOf = (row, by) => (row.status !== 'solved' ? NaN
  : Object.keys(by).length ? Object.entries(by).reduce((sum, [variable, weight]) => sum + weight * (row.terms[variable] ?? NaN), 0) : row.loss ?? NaN);
const ties = (a, b) => Math.abs(a - b) <= 1e-10 * Math.max(Math.abs(a), Math.abs(b));
const brief = value => String(Number(value.toPrecision(3))).replace(/^-/, '−');
const swatch = scenario => {
  const mark = h('i', { className: 'swatch' });
  mark.style.background = start.colours[scenario];
  return mark;
};

function drawRanking() {
  const by = weights();
  const ranked = rows.map(row => ({ ...row, value: lossOf(row, by) })).sort((a, b) => (Number.isNaN(a.value) - Number.isNaN(b.value)) || a.value - b.value);
  const most = Math.max(...ranked.map(row => row.value).filter(Number.isFinite));
  fill(table, h('table', { className: 'listing' },
    h('thead', {}, h('tr', {}, h('th', {}, 'Rank'), h('th', {}, 'Scenario'), h('th', { className: 'n' }, 'Loss'), h('td'))),
    h('tbody', {}, ranked.map(row => {
      const rank = Number.isNaN(row.value) ? null : 1 + ranked.filter(other => other.value < row.value && !ties(other.value, row.value)).length;
      const bar = swatch(row.scenario);
      bar.classList.add('bar');
      bar.style.width = `${most > 0 ? 100 * Math.max(0, row.value) / most : 0}%`;
      return h('tr', { className: rank === 1 ? 'best' : '' }, h('td', {}, rank ?? '–'), h('td', {}, swatch(row.scenario), name(row.scenario)), h('td', { className: 'n' }, shown(row.value)),
        h('td', { className: 'wraps rest', title: row.reason }, row.status === 'solved' ? rank && bar : h('span', { className: 'state failed' }, verdictOf(row.status))));
    }))));
  weightSliders.forEach(slider => slider.drawWinners());
}

const remember = latest(() => history.replaceState(null, '', `?${state}`), 200);
function moved() {
  saveLink.href = `/new/study?from=${start.id}&${state}`;
  remember();
}

const solve = latest(async isStale => {
  const asked = ranking;
  try {
    const view = await ask(`${routes}/view?${state}`);
    if (asked !== ranking) return;
    rows = view.rows;
    // The service's own markup, in which it has escaped every name.
    figure.innerHTML = view.figure;
    figure.dispatchEvent(new Event('figures-added', { bubbles: true }));
    fill(status);
    status.className = '';
  } catch (refusal) {
    rows = [];
    fill(figure);
    say(status, 'bad', 'No answer at these values', describe(refusal.body), ' ', h('button', { type: 'button', onclick: refresh }, 'Try again'));
  }
  drawRanking();
  application.setAttribute('aria-busy', isStale());
});
function refresh() {
  PLACE.forEach(key => (ranking[key] ? state.set(key, ranking[key]) : state.delete(key)));
  application.setAttribute('aria-busy', true);
  moved();
  solve();
}

/** A range with a box for an exact value, which widens the range if it must. Under it is a strip of coloured stretches. */
function slider(key, title, remark, own, [low, high], onMove, onRest) {
  const value = Number(state.get(key) ?? own);
  const range = h('input', { type: 'range', 'aria-label': [title, remark].filter(Boolean).join(' '), 'data-key': key });
  const box = h('input', { className: 'number', inputMode: 'decimal', 'aria-label': `Value of ${title} ${remark ?? ''}`, value: Number(value.toPrecision(8)) });
  const [strip, ends, caption] = ['strip', 'ends', 'stretches'].map(className => h('div', { className }));
  const control = { key, low, high, element: h('div', { className: 'slider' }, h('div', { className: 'row' }, h('span', {}, h('code', {}, title), ' ', h('small', {}, name(remark ?? ''))), box), range, strip, ends, caption) };
  function cover(wanted) {
    if (wanted > control.high) control.high = Number((wanted + Math.abs(wanted) / 2 + 1e-9).toPrecision(2));
    if (wanted < control.low) control.low = Number((wanted - Math.abs(wanted) / 2).toPrecision(2));
    Object.assign(range, { min: control.low, max: control.high, step: (control.high - control.low) / 200, value: wanted });
    fill(ends, h('span', {}, brief(control.low)), h('span', {}, brief(control.high)));
  }
  range.addEventListener('input', () => {
    box.value = Number(Number(range.value).toPrecision(6));
    box.removeAttribute('aria-invalid');
    state.set(key, box.value);
    onMove();
  });
  range.addEventListener('change', () => onRest(control));
  box.addEventListener('change', () => {
    const typed = typedNumber(box.value);
    const wrong = Number.isNaN(typed) || (key.startsWith('w.') && typed < 0);
    box.setAttribute('aria-invalid', wrong);
    if (wrong) return;
    cover(typed);
    state.set(key, typed);
    onMove();
    onRest();
  });
  control.paint = (stretches, ...words) => {
    fill(strip, stretches.map(({ from, to, colour }) => {
      const part = h('i');
      const share = place => `${100 * place / (control.high - control.low)}%`;
      Object.assign(part.style, { left: share(from - control.low), width: share(to - from), background: colour });
      return part;
    }));
    fill(caption, words);
  };
  cover(value);
  return control;
}

/** Each loss is a line in one weight, so the winners are the lowest envelope of those lines. */
function winners(variable, low, high) {
  const lines = rows.map(row => ({ scenario: row.scenario, level: lossOf(row, { ...weights(), [variable]: 0 }), slope: row.terms[variable] })).filter(line => Number.isFinite(line.level));
  const stretches = [];
  for (let from = low; lines.length && from < high && stretches.length <= lines.length;) {
    const at = line => line.level + line.slope * (from + (high - low) * 1e-9);
    const best = lines.reduce((a, b) => (at(b) < at(a) ? b : a));
    const to = Math.min(high, ...lines.filter(line => line.slope < best.slope).map(line => (line.level - best.level) / (best.slope - line.slope)).filter(crossing => crossing > from));
    stretches.push({ scenarios: lines.filter(line => ties(line.level, best.level) && ties(line.slope, best.slope)).map(line => line.scenario), colour: start.colours[best.scenario], from, to });
    from = to;
  }
  return stretches;
}

let weightSliders = [];
function drawWeights() {
  const largest = Math.max(...Object.values(ranking.weights));
  weightSliders = Object.entries(ranking.weights).map(([variable, own]) => {
    const control = slider(`w.${variable}`, variable, longName(variable), own, [0, Number((3 * largest).toPrecision(1))],
      () => {
        drawRanking();
        (start.searches ? refresh : moved)();
      }, () => {});
    control.drawWinners = () => {
      const stretches = winners(variable, control.low, control.high);
      control.paint(stretches, stretches.map(each => h('div', {}, swatch(each.scenarios[0]), each.scenarios.map((scenario, i) => [i > 0 && ' = ', name(scenario)]),
        stretches.length === 1 ? ' wins throughout' : ` wins from ${brief(each.from)} to ${brief(each.to)}`)));
    };
    return control;
  });
  fill(weightPanel, weightSliders.length > 0 && [h('h2', {}, 'Loss weights'),
    start.searches && h('p', { className: 'footnote' }, 'The rules are chosen anew for the weights. The strips hold them as they now are.'),
    weightSliders.map(each => each.element)]);
}

const parameterSliders = [];
const unscanned = new Set();
const scan = latest(async () => {
  for (const control of unscanned) {
    unscanned.delete(control);
    try {
      const { failures } = await ask(`${routes}/determinacy?${state}&${new URLSearchParams({ slider: control.key, from: control.low, to: control.high })}`);
      const place = ({ from, to }) => (to - from > (control.high - control.low) / 2000 ? `from ${brief(from)} to ${brief(to)}` : `at ${brief(from === control.low ? from : to)}`);
      const alike = Map.groupBy(failures, each => `${verdictOf(each.status)} ${place(each)}`);
      const who = group => (group.length === rows.length ? 'all' : group.map((each, i) => [i > 0 && ', ', name(each.scenario)]));
      control.paint(failures.map(each => ({ ...each, colour: '#a3301c' })), failures.length
        ? [...alike].map(([text, group]) => h('div', { className: 'unsolved' }, text, ': ', who(group)))
        : start.searches ? 'Scenarios whose rule is searched for are not scanned.' : 'The solution is unique throughout.');
    } catch (refusal) {
      control.paint([], 'Not scanned. ', describe(refusal.body));
    }
  }
}, 350);
/** Where one parameter's solution ends depends on the others, but not on itself. */
function rescan(except) {
  parameterSliders.filter(each => each !== except).forEach(each => unscanned.add(each));
  scan();
}

function addParameter({ key, name: title, remark, value }) {
  const reach = Number((2 * Math.abs(value)).toPrecision(2));
  const control = slider(key, title, remark, value, value === 0 ? [-1, 1] : value < 0 ? [-reach, 0] : [0, value > 0.25 && value < 1 ? 1 : reach], refresh, rescan);
  control.paint([], h('span', { className: 'waiting' }, 'Looking for where the solution ends …'));
  parameterSliders.push(control);
  parameterPanel.insertBefore(control.element, parameterPanel.lastChild);
  unscanned.add(control);
  scan();
}

async function drawParameters() {
  fill(parameterPanel, h('p', { className: 'waiting footnote' }, 'Reading the model …'));
  try {
    const { sliders } = await ask(`${routes}/sliders`);
    const more = select('Add a parameter', [['', '+ Add a parameter'], ...sliders.map(each => [each.key, each.remark ? `${each.name} – ${each.remark}` : each.name])], '', key => {
      if (key && !parameterSliders.some(each => each.key === key)) addParameter(sliders.find(each => each.key === key));
      more.value = '';
    });
    more.className = 'adder';
    fill(parameterPanel, more);
    const inAddress = sliders.filter(each => state.has(each.key));
    (inAddress.length ? inAddress : sliders.slice(0, 2)).forEach(addParameter);
  } catch (refusal) {
    fill(parameterPanel, h('p', { className: 'alert' }, describe(refusal.body), ' ', h('button', { type: 'button', onclick: drawParameters }, 'Try again')));
  }
}

say(status, 'waiting', 'Loading …');
drawWeights();
refresh();
drawParameters();
