// The model editor: the text on one side, and on the other what a solver makes of it.
import { application, ask, describe, fill, h, labelled, latest, name, redraw, say, select, shown, start, verdictOf } from './common.js';
import { codeEditor, documentOf, mark } from './code.js';

let { base, latest: newest, files: stored } = start;
const define = Object.fromEntries(Object.entries(start.define).map(([key, value]) => [key, typeof value === 'string' ? value : JSON.stringify(value)]));
const docs = new Map(Object.entries(stored).map(([path, text]) => [path, documentOf(path, text)]));
const changed = () => Object.fromEntries([...docs].map(([path, doc]) => [path, doc.getValue()]).filter(([path, text]) => text !== stored[path]));
const edit = () => ({ base, draft: start.draft, files: changed(), define });

const verdict = h('div', { role: 'status', id: 'verdict' });
const saving = h('div', { role: 'status', id: 'saving' });
const switches = h('div', { className: 'inline' });
const details = h('div');
const sheet = h('div', { className: 'code' });
const files = select('File', [...docs.keys()], start.main, path => editor.swapDoc(docs.get(path)));
const saveName = h('input', { value: start.name, required: true });
const note = h('input', { dir: 'auto', autocomplete: 'off' });
const saveButton = h('button', { className: 'primary' }, 'Save a new version');
const link = (href, text) => h('a', { className: 'button', href }, text);

fill(application, h('div', { className: 'panes' },
  h('div', { className: 'pinned' },
    h('form', { className: 'inline toolbar', onsubmit: save }, docs.size > 1 && labelled('File', files), labelled('Name', saveName), labelled('Note (optional)', note), saveButton),
    saving, sheet),
  h('div', {}, verdict, switches,
    base && h('div', { className: 'actions' }, link(`/new/study?model=${base}`, 'Build a study'), link(`/new/estimation?model=${base}`, 'Estimate'), link(`/models/${base}`, 'History')),
    details)));
const editor = codeEditor(sheet, 'Model text', docs.get(start.main));

function goTo(file, line, column = 1) {
  if (docs.has(file) && editor.getDoc() !== docs.get(file)) {
    files.value = file;
    editor.swapDoc(docs.get(file));
  }
  editor.setCursor(line - 1, column - 1);
  editor.scrollIntoView(null, 120);
  editor.focus();
}

const typeset = new Map();
function equationRow(equation) {
  if (!typeset.has(equation.tex)) {
    const math = h('div', { className: 'math' });
    try {
      katex.render(`\\displaystyle ${equation.tex}`, math, { strict: false, maxSize: 5 });
    } catch {
      fill(math, h('code', {}, equation.text));
    }
    typeset.set(equation.tex, math);
  }
  return h('li', {},
    h('button', { type: 'button', title: `Go to line ${equation.line}`, onclick: () => goTo(equation.file, equation.line) }, name(equation.key)),
    h('div', { className: 'scroll', tabIndex: 0, role: 'group', 'aria-label': `Equation ${equation.key}` }, typeset.get(equation.tex).cloneNode(true)));
}

const opened = new Set(['Equations']);
/** Its content is built only once it is open. */
function section(title, count, content) {
  const element = h('details', { open: opened.has(title) }, h('summary', {}, `${title} (${count})`), opened.has(title) && content());
  element.addEventListener('toggle', () => {
    opened[element.open ? 'add' : 'delete'](title);
    if (element.open && element.children.length === 1) element.append(content());
  });
  return count > 0 && element;
}

const values = (title, heading, names) => section(title, names.length, () => h('table', { className: 'listing' },
  h('thead', {}, h('tr', {}, h('th', {}, 'Name'), h('th', {}, 'Meaning'), h('th', { className: 'n' }, heading))),
  h('tbody', {}, names.map(each => h('tr', {}, h('td', {}, h('code', {}, each.name)), h('td', { className: 'wraps' }, name(each.longName ?? '')), h('td', { className: 'n' }, shown(each.value)))))));

function show(outline) {
  const { problem, determinacy } = outline;
  mark(docs.get(problem?.file), problem);
  if (problem) {
    say(verdict, 'bad', verdictOf(outline.status), describe(problem), ' ',
      problem.line && docs.has(problem.file) && h('button', { type: 'button', onclick: () => goTo(problem.file, problem.line, problem.column) }, 'Go to the line'));
  } else {
    say(verdict, 'good', verdictOf(outline.status), determinacy.method === 'discretion' ? 'It is the policy under discretion.'
      : `The steady state is found. Unstable roots: ${determinacy.unstableRoots}. Forward-looking variables: ${determinacy.forwardVariables}. The largest stable root is ${shown(determinacy.largestStableRoot)}.`);
  }
  redraw(switches, [...new Set([...Object.keys(outline.switches), ...Object.keys(define)])].map(key => {
    const set = value => {
      if (value) define[key] = value;
      else delete define[key];
      check();
    };
    return labelled(key, outline.switches[key]?.length > 1
      ? select(key, [['', 'as in the file'], ...outline.switches[key]], define[key] ?? '', set)
      : h('input', { value: define[key] ?? '', size: 10, onchange: event => set(event.target.value.trim()) }));
  }));
  // While the text cannot be read, the last equations stay.
  if (outline.variables.length) {
    fill(details,
      section('Notices', outline.notices.length, () => h('ul', {}, outline.notices.map(message => h('li', {}, describe({ message }))))),
      values('Steady state', 'Value', outline.variables),
      values('Parameters', 'Value', outline.parameters),
      values('Shocks', 'Standard deviation', outline.shocks),
      section('Equations', outline.equations.length, () => h('ol', { className: 'equations' }, outline.equations.map(equationRow))));
  }
  details.className = outline.variables.length ? '' : 'outdated';
}

let first = true;
const check = latest(async isStale => {
  try {
    const outline = await (first && base ? ask(`/api/workbench/outline?model=${base}`) : ask('/api/workbench/outline', edit()));
    if (!isStale()) show(outline);
    if (first && start.draft && outline.problem?.line) goTo(outline.problem.file, outline.problem.line, outline.problem.column);
  } catch (refusal) {
    say(verdict, 'bad', 'Not checked', describe(refusal.body), ' ', h('button', { type: 'button', onclick: check }, 'Try again'));
  }
  first = false;
}, 250);
editor.on('changes', () => {
  first = false;
  verdict.classList.add('pending');
  check();
});
say(verdict, 'waiting', 'Solving …');
check();

function takeMerge(merged) {
  base = newest = merged.latest;
  stored = merged.theirs;
  for (const [path, text] of Object.entries(merged.files)) {
    if (!docs.has(path)) {
      docs.set(path, documentOf(path, text));
      files.append(h('option', {}, path));
    } else if (docs.get(path).getValue() !== text) {
      docs.get(path).setValue(text);
    }
    const clash = text.split('\n').findIndex(line => line.startsWith('<<<<<<< '));
    if (clash >= 0) goTo(path, clash + 1);
  }
  say(saving, 'warning', 'Not saved yet', name(merged.author || 'Someone'), ' saved another version meanwhile. ',
    merged.conflicts ? 'You both changed the same lines, which now stand between markers. Keep what is right, and save again.' : 'That edit is now merged with yours. Check the text, and save again.');
}

let leaving = false;
async function save(event) {
  event.preventDefault();
  saveButton.disabled = true;
  say(saving, 'waiting', 'Saving …');
  try {
    const saved = await ask('/api/workbench/versions', { edit: edit(), name: saveName.value.trim(), latest: newest, note: note.value.trim() || null });
    const upload = new URLSearchParams(start.upload ?? '');
    upload.delete('draft', `${start.name}:${start.draft}`);
    upload.append('model', saved.reference);
    leaving = true;
    location.assign(start.upload ? `/uploads?${upload}` : `/models/${saved.reference}/edit${base ? `?from=${base}` : ''}`);
  } catch (refusal) {
    if (refusal.status === 409) takeMerge(refusal.body);
    else say(saving, 'bad', 'Not saved', describe(refusal.body));
    saveButton.disabled = false;
  }
}
addEventListener('beforeunload', event => !leaving && Object.keys(changed()).length && event.preventDefault());
