// The controls of a study. Each names its place in the YAML by a path of keys.
import { h, labelled, name, select, start, typedNumber } from './common.js';

const opened = new Set();
const DISTRIBUTIONS = { uniform: ['lowest', 'highest'], normal: ['mean', 'deviation'], beta: ['mean', 'deviation'], gamma: ['mean', 'deviation'] };
const rounded = value => Number(value.toPrecision(4));
const around = value => (value ? [0.8 * value, 1.2 * value].map(rounded).sort((a, b) => a - b) : [0, 1]);
const option = each => [each.name, each.longName ? `${each.name} – ${each.longName}` : each.name];
const distinct = names => [...new Map(names.map(each => [each.name, each])).values()];
const asNumber = text => (Number.isNaN(typedNumber(text)) ? text : typedNumber(text));
const asSwitch = text => ({ true: true, false: false })[text] ?? asNumber(text);

function input(label, value, onchange, properties) {
  return h('input', {
    'aria-label': label, value: value ?? '', autocomplete: 'off', dir: 'auto', ...properties,
    oninput: event => { event.target.dataset.typing = 'yes'; },
    onblur: event => { delete event.target.dataset.typing; },
    onchange: event => {
      delete event.target.dataset.typing;
      onchange(event.target.value.trim());
    },
  });
}

export function studyForm(study, editing, outlineOf) {
  const at = path => path.reduce((value, key) => value?.[key], study);
  const keys = path => Object.keys(at(path) ?? {});
  const remove = (label, path, keep) => h('button', { type: 'button', className: 'remove', 'aria-label': `Remove ${label}`, title: 'Remove', onclick: () => editing.set(path, undefined, keep) }, '×');
  const number = (label, path, placeholder) => input(label, at(path), text => editing.set(path, text ? asNumber(text) : undefined, path.length - 1), { className: 'number', inputMode: 'decimal', placeholder });
  const choice = (label, path, none, options, keep = path.length - 1) => labelled(label, select(label, [['', none], ...options], String(at(path) ?? ''), value => editing.set(path, value || undefined, keep)));
  const adder = (label, options, add) => options.length > 0 && Object.assign(select(label, [['', `+ ${label}`], ...options], '', value => value && add(value)), { className: 'adder' });
  const rows = (path, controls, keep = 0) => keys(path).map(key => h('div', { className: 'row' }, h('code', {}, name(key)), controls(key, [...path, key]), remove(key, [...path, key], keep)));
  const unused = (path, names) => names.filter(each => !keys(path).includes(each.name)).map(option);
  const part = (title, hint, ...content) => h('section', {}, h('h2', {}, title), h('p', { className: 'footnote' }, hint), content);
  const optional = (title, used, hint, ...content) => h('details', { open: used || opened.has(title), ontoggle: event => opened[event.target.open ? 'add' : 'delete'](title) },
    h('summary', {}, title), h('p', { className: 'footnote' }, hint), content);

  const outline = key => outlineOf(study.scenarios?.[key]?.model ?? study.model, study.scenarios?.[key]?.define);
  const outlines = (keys(['scenarios']).length ? keys(['scenarios']) : ['']).map(outline).filter(each => each?.variables.length);
  const inEvery = kind => (outlines[0]?.[kind] ?? []).filter(each => outlines.every(other => other[kind].some(own => own.name === each.name)));
  const parameters = distinct([...outlines.flatMap(each => each.parameters),
    ...Object.values(study.scenarios ?? {}).flatMap(scenario => Object.entries(scenario?.parameters ?? {}).map(([key, value]) => ({ name: key, value })))]);
  const valueOf = (names, key) => names.find(each => each.name === key)?.value;

  /** Names in a scenario's new equations that its model does not declare. */
  function newParameters(scenario, own) {
    const known = new Set([...own.variables, ...own.shocks, ...own.parameters].map(each => each.name));
    const oldText = own.equations.map(each => each.text).join(' ').match(/[A-Za-z_]\w*/g) ?? [];
    return Object.values(scenario?.replace ?? {}).flatMap(text => String(text).match(/(?<![\w.])[A-Za-z_]\w*\b(?!\s*\()/g) ?? [])
      .filter(word => !known.has(word) && !oldText.includes(word)).map(word => ({ name: word, longName: 'new', value: 0 }));
  }

  function scenarioCard(key) {
    const path = ['scenarios', key];
    const own = outline(key);
    const switches = own?.switches ?? {};
    const settable = own ? distinct([...newParameters(at(path), own), ...own.parameters]) : [];
    const equations = (own?.equations ?? []).filter(each => !keys([...path, 'replace']).includes(each.key));
    return h('div', { className: 'card', role: 'group', 'aria-label': `Scenario ${key}` },
      h('div', { className: 'inline' },
        labelled('Scenario', input('Scenario', key, text => editing.rename(path, text))),
        choice('File', [...path, 'model'], "the study's model", start.models),
        keys(['scenarios']).length > 1 && remove(`scenario ${key}`, path, 1)),
      rows([...path, 'define'], (macro, place) => (switches[macro]?.length > 1
        ? select(macro, switches[macro], String(at(place)), value => editing.set(place, asSwitch(value)))
        : input(macro, at(place), value => editing.set(place, asSwitch(value)))), 2),
      rows([...path, 'replace'], (tag, place) => input(`Equation ${tag}`, at(place), value => editing.set(place, value), { className: 'equation', dir: 'ltr', spellcheck: false }), 2),
      rows([...path, 'parameters'], (parameter, place) => number(parameter, place), 2),
      h('div', { className: 'adders' },
        adder('Set a switch', Object.keys(switches).filter(macro => !keys([...path, 'define']).includes(macro)), macro => editing.set([...path, 'define', macro], asSwitch(switches[macro][0] ?? 'true'))),
        adder('Replace an equation', equations.map(each => [each.key, `${each.key}: ${each.text.slice(0, 70)}`]), tag => editing.set([...path, 'replace', tag], equations.find(each => each.key === tag).text)),
        adder('Set a parameter', unused([...path, 'parameters'], settable), parameter => editing.set([...path, 'parameters', parameter], valueOf(settable, parameter) ?? 0))));
  }

  function addScenario() {
    let count = keys(['scenarios']).length + 1;
    while (keys(['scenarios']).includes(`scenario ${count}`)) count++;
    editing.set(['scenarios', `scenario ${count}`], study.model ? {} : { model: Object.values(study.scenarios ?? {})[0]?.model });
  }

  const shocks = inEvery('shocks');
  const shockRow = key => h('div', { className: 'row' },
    input('Name of the shock', key, text => editing.rename(['shocks', key], text)),
    keys(['shocks', key]).map(innovation => h('label', { className: 'choice' }, h('code', {}, innovation), number(`Size of ${innovation}`, ['shocks', key, innovation]))),
    remove(`shock ${key}`, ['shocks', key]));
  const weights = path => [
    rows(path, (variable, place) => number(`Weight of ${variable}`, place), path.length),
    adder('Add a variable', unused(path, inEvery('variables')), variable => editing.set([...path, variable], 1))];

  const drawn = ['vary', 'draws', 'parameters'];
  function distribution(parameter, place) {
    const [kind, pair] = Object.entries(at(place) ?? {})[0] ?? [];
    return DISTRIBUTIONS[kind] ? [
      select(`Distribution of ${parameter}`, Object.keys(DISTRIBUTIONS), kind, other => {
        const mean = valueOf(parameters, parameter) || 0.5;
        editing.set(place, { [other]: other === 'uniform' ? around(mean) : [mean, rounded(Math.abs(mean) / 10)] });
      }),
      DISTRIBUTIONS[kind].map((label, i) => pairNumber(label, parameter, pair, i, changed => editing.set([...place, kind], changed))),
    ] : h('span', { className: 'footnote' }, 'as in the YAML');
  }
  const pairNumber = (label, of, pair, i, set) => h('label', { className: 'choice' }, label, input(`${label} of ${of}`, pair[i], text => set(pair.with(i, asNumber(text))), { className: 'number' }));
  const axis = (key, place) => (Array.isArray(at(place))
    ? input(`Values of ${key}`, at(place).join(', '), text => editing.set(place, text.split(/[,،\s]+/).map(asNumber)), { className: 'equation', dir: 'ltr' })
    : h('span', { className: 'footnote' }, 'as in the YAML'));
  const sizes = keys(['shocks']).map(shock => ({ name: `size ${shock}`, longName: 'multiples of the shock' }));
  const grid = used => adder('Add a grid', unused(['vary', 'grid'], used), key => editing.set(['vary', 'grid', key],
    key.startsWith('size ') ? [0.5, 1, 2] : [...around(valueOf(parameters, key)), valueOf(parameters, key) ?? 0.5].sort((a, b) => a - b)));
  const constraints = [...new Set(outlines.flatMap(each => each.constraints))];
  const observed = outlines[0]?.observed ?? [];
  const { vary } = study;

  return [
    h('div', { className: 'inline' },
      labelled('Name', input('Name', study.name, text => editing.set(['name'], text || undefined))),
      choice('Model', ['model'], Object.values(study.scenarios ?? {}).some(each => each?.model) ? 'each scenario has its own' : 'Choose …', start.models),
      typeof study.calibration !== 'object' && choice('Calibration', ['calibration'], "the model's own", start.calibrations)),
    typeof study.calibration === 'object' && rows(['calibration'], (parameter, place) => number(parameter, place)),
    part('Scenarios', 'The regimes to rank. Each may have its own file, switches, equations and parameters.',
      keys(['scenarios']).map(scenarioCard), h('button', { type: 'button', onclick: addScenario }, '+ Add a scenario')),
    part('Loss', 'The weight on the variance of each variable. The list has those that all the scenarios share.',
      study.loss?.sets ? keys(['loss', 'sets']).map(set => h('div', { className: 'card' }, h('b', {}, name(set)), weights(['loss', 'sets', set]))) : weights(['loss', 'weights'])),
    part('Shocks', "With none chosen, each of the model's shocks is ranked at its own size, and then all together.",
      keys(['shocks']).map(shockRow),
      adder('Add a shock', unused(['shocks'], shocks), shock => editing.set(['shocks', shock], { [shock]: rounded(valueOf(shocks, shock) || 0.01) })),
      h('div', { className: 'inline' }, labelled('Scale (100 gives percent)', number('Scale', ['scale'], '1')), labelled('Periods of each response', number('Periods', ['horizon'], '40')))),
    optional('Draws, a grid or a posterior', Boolean(vary), 'Repeats the ranking at other values of the parameters. A study takes one of the three.',
      rows(drawn, distribution, keys(drawn).length > 1 ? 3 : 2), rows(['vary', 'grid'], axis),
      vary?.draws && h('div', { className: 'inline' }, labelled('Draws', number('Draws', ['vary', 'draws', 'count'])), labelled('Seed', number('Seed', ['vary', 'draws', 'seed'])), remove('the draws', ['vary'])),
      h('div', { className: 'adders' },
        (!vary || vary.draws) && adder('Draw a parameter', unused(drawn, parameters), parameter => {
          const uniform = { uniform: around(valueOf(parameters, parameter)) };
          if (vary) editing.set([...drawn, parameter], uniform);
          else editing.set(['vary', 'draws'], { count: 1000, seed: 1, parameters: { [parameter]: uniform } });
        }),
        (!vary || vary.grid) && grid([...sizes, ...parameters])),
      (!vary || vary.posterior) && h('div', { className: 'inline' }, choice('Posterior', ['vary', 'posterior'], 'none', start.calibrations, 0))),
    optional('Bounds', constraints.length > 0 || Boolean(study.optimize),
      constraints.length ? `The scenarios are ranked under ${constraints.join(' and ')}. The size of a shock then matters, so add a shock and a grid over its size.`
        : 'A model with occbin_constraints is ranked under them; this one has none. A rule can also be searched for, within bounds on its coefficients.',
      rows(['optimize'], (key, place) => DISTRIBUTIONS.uniform.map((label, i) => pairNumber(label, key, at(place), i, changed => editing.set(place, changed)))),
      h('div', { className: 'adders' },
        constraints.length > 0 && (!vary || vary.grid) && grid(sizes),
        adder('Search for a coefficient', unused(['optimize'], parameters), key => editing.set(['optimize', key], around(valueOf(parameters, key)))))),
    optional('History', Boolean(study.history),
      ['Ranks the scenarios on the shocks that the data show. ', observed.length > 0
        ? h('a', { href: `/new/estimation?model=${study.model ?? Object.values(study.scenarios)[0].model}` }, `Upload data on ${observed.join(', ')}`) : 'The model needs varobs.'],
      h('div', { className: 'inline' },
        labelled('Data', select('Data', [['', 'none'], ...start.dataSets], study.history?.data ?? '', data => editing.set(data ? ['history', 'data'] : ['history'], data || undefined))),
        study.history && [
          choice('The regime that held', ['history', 'scenario'], 'the first', keys(['scenarios'])),
          labelled('The others take over in', input('From', study.history.from, text => editing.set(['history', 'from'], text || undefined, 1), { placeholder: 'the first period', size: 12 }))])),
  ];
}
