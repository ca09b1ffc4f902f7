// A study as a form and as YAML. The YAML is the study: the form edits it in place, so comments and further keys stay.
import { application, ask, describe, fill, h, latest, redraw, say, start } from './common.js';
import { codeEditor, documentOf, mark } from './code.js';
import { studyForm } from './study-form.js';

const YAML = await import(start.yamlLibrary);
const query = new URLSearchParams(location.search);

/** Outlines by model and switches. The form is drawn again when one arrives. */
const outlines = new Map();
let fetching = Promise.resolve();
function outlineRoute(model, define) {
  return `/api/workbench/outline?${new URLSearchParams([['model', model], ...Object.entries(define ?? {}).map(([key, value]) => [`D.${key}`, typeof value === 'string' ? value : JSON.stringify(value)])])}`;
}
function outlineOf(model, define) {
  const route = outlineRoute(model, define);
  if (model && !outlines.has(route)) {
    outlines.set(route, null);
    fetching = fetching.then(() => ask(route)).then(outline => {
      outlines.set(route, outline);
      drawForm();
    }, () => setTimeout(() => outlines.delete(route), 3000));
  }
  return outlines.get(route);
}

/** Without what a stored study spells out by default. An empty scenario, and its empty search, mean something. */
function trimmed(value, path = []) {
  if (Array.isArray(value)) return value.map(each => trimmed(each, [...path, 0]));
  if (typeof value !== 'object' || value === null) return value;
  const meant = key => path[0] === 'scenarios' && (path.length === 1 || key === 'optimize');
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, trimmed(each, [...path, key])])
    .filter(([key, each]) => each !== null && (meant(key) || typeof each !== 'object' || Object.keys(each).length)));
}

async function firstStudy() {
  if (start.study) return trimmed(start.study);
  const { chosen } = start;
  const study = { name: chosen.map(each => each.name).slice(0, 4).join('-') || 'my study' };
  if (chosen.length === 1) study.model = chosen[0].reference;
  if (query.has('calibration')) study.calibration = query.get('calibration');
  const label = each => (chosen.filter(other => other.name === each.name).length > 1 ? each.reference : each.name);
  study.scenarios = Object.fromEntries((chosen.length ? chosen : [{}]).map(each => [chosen.length > 1 ? label(each) : 'baseline',
    trimmed({ model: chosen.length > 1 ? each.reference : null, define: each.define ?? {} })]));
  const stated = chosen.length === 1 && await ask(outlineRoute(chosen[0].reference)).then(outline => outline.statedLoss, () => null);
  study.loss = { weights: stated || {} };
  if (query.has('posterior')) study.vary = { posterior: query.get('posterior') };
  if (query.has('data')) study.history = { data: query.get('data') };
  return study;
}

/** The innermost maps and lists stand on one line, as in the manual. */
function written(doc) {
  YAML.visit(doc, {
    Collection(_, node, path) {
      const plain = node.items.every(item => !YAML.isCollection(item.value ?? item) && !(item.value ?? item).comment && !item.key?.commentBefore);
      node.flow = path.length > 1 && plain && !node.commentBefore && node.items.length <= 8;
    },
  });
  return doc.toString({ flowCollectionPadding: false, lineWidth: 0 });
}

const shared = new URLSearchParams(location.hash.slice(1)).get('yaml');
const text = documentOf('study.yaml', shared ?? written(new YAML.Document(await firstStudy())));
const form = h('fieldset', { className: 'study', 'aria-label': 'The study as a form' });
const sheet = h('div', { className: 'code short' });
const status = h('div', { role: 'status', id: 'verdict' });
const runButton = h('button', { className: 'primary', id: 'run', onclick: run }, 'Run the study');
fill(application, h('div', { className: 'panes form-first' }, form,
  h('div', { className: 'pinned' }, h('h2', {}, 'The same as YAML'), sheet, status,
    h('div', { className: 'actions' }, runButton, h('button', { onclick: download }, 'Download study.yaml')),
    h('p', { className: 'footnote' }, 'In a terminal: ', h('code', {}, 'saddlepath compare study.yaml')))));
codeEditor(sheet, 'The study as YAML', text);

let byForm = false;
const parsed = () => YAML.parseDocument(text.getValue(), { stringKeys: true });
const editing = {
  change(action) {
    const doc = parsed();
    action(doc);
    byForm = true;
    text.setValue(written(doc));
    byForm = false;
    // After the keyboard has moved on, and after a click that ended the typing has landed.
    setTimeout(drawForm);
  },
  /** Undefined removes the key, and then each map above it that is left empty, up to `keep` levels. */
  set(path, value, keep = 0) {
    this.change(doc => {
      if (value !== undefined) {
        path.forEach((_, depth) => depth && !YAML.isCollection(doc.getIn(path.slice(0, depth))) && doc.setIn(path.slice(0, depth), doc.createNode({})));
        doc.setIn(path, doc.createNode(value));
        return;
      }
      for (let depth = path.length; depth > keep && (depth === path.length || !doc.getIn(path.slice(0, depth))?.items?.length); depth--) {
        if (doc.hasIn(path.slice(0, depth))) doc.deleteIn(path.slice(0, depth));
      }
    });
  },
  rename(path, key) {
    this.change(doc => {
      const map = doc.getIn(path.slice(0, -1));
      if (key && !map.has(key)) map.items.find(item => String(item.key.value) === path.at(-1)).key = doc.createNode(key);
    });
  },
};

let pressed = false;
addEventListener('pointerdown', event => { pressed = event.target.tagName !== 'SELECT'; });
addEventListener('pointerup', () => { pressed = false; });

function drawForm() {
  const typing = form.contains(document.activeElement) && document.activeElement.dataset.typing;
  if (pressed || typing) {
    setTimeout(drawForm, 100);
    return;
  }
  const doc = parsed();
  form.disabled = doc.errors.length > 0 || !YAML.isMap(doc.contents);
  try {
    if (!form.disabled) redraw(form, studyForm(doc.toJS(), editing, outlineOf));
  } catch {
    // The YAML has a shape that no study has, and the check says where.
    form.disabled = true;
  }
}

function refuse(headline, problem) {
  mark(problem.file === 'study.yaml' && text, problem);
  say(status, 'bad', headline, describe(problem));
}

/** What a new study still lacks is a next step, and no fault. */
function nextStep() {
  const doc = parsed();
  const study = doc.errors.length ? null : doc.toJS();
  if (!study || study.models) return null;
  if (!study.model && !Object.values(study.scenarios ?? {}).some(scenario => scenario?.model)) return 'Choose a model';
  return JSON.stringify(study.loss) === '{"weights":{}}' ? 'Add a variable to the loss' : null;
}

const check = latest(async isStale => {
  history.replaceState(null, '', `#${new URLSearchParams({ yaml: text.getValue() })}`);
  try {
    const step = nextStep();
    const checked = step ?? await ask('/api/workbench/study-check', { yaml: text.getValue() });
    if (isStale()) return;
    mark();
    if (step) say(status, 'next', step);
    else say(status, 'good', `Ready to run, with ${checked.scenarios} ${checked.scenarios === 1 ? 'scenario' : 'scenarios'}`, checked.notices.map(message => h('span', {}, describe({ message }))));
  } catch (refusal) {
    if (!isStale()) refuse(refusal.status >= 400 && refusal.status < 500 ? 'Not ready' : 'Not checked', refusal.body ?? refusal);
  }
}, 250);
text.on('change', () => {
  status.classList.add('pending');
  if (!byForm) drawForm();
  check();
});
say(status, 'waiting', 'Checking …');
drawForm();
check();

// A page that the back button restores must not start the same study again.
let runs = 0;
addEventListener('pageshow', () => { runButton.disabled = false; });
async function run() {
  runButton.disabled = true;
  say(status, 'waiting', 'Starting …');
  try {
    const started = await ask('/api/workbench/study-start', { yaml: text.getValue(), run: `${start.run}-${runs}` });
    runs++;
    location.assign(started.address);
  } catch (refusal) {
    refuse('Not started', refusal.body);
    runButton.disabled = false;
  }
}

function download() {
  const href = URL.createObjectURL(new Blob([text.getValue()], { type: 'text/yaml' }));
  h('a', { href, download: 'study.yaml' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
