// What the workbench's scripts share. Text reaches the page only as text nodes.

/** An element. A property that starts with "on" is a listener, and one that is not a property of the element an attribute. */
export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  element.append(...children.flat(3).filter(child => child || child === 0));
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || value === null) continue;
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (name in element && name !== 'list') element[name] = value;
    else element.setAttribute(name, value);
  }
  return element;
}

export const fill = (element, ...children) => element.replaceChildren(...h('div', {}, children).childNodes);
export const name = text => h('bdi', {}, text);
export const application = document.getElementById('application');
export const start = application && JSON.parse(application.dataset.start);
export const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

export class Refusal extends Error {
  constructor(status, body) {
    super(body.message);
    Object.assign(this, { status, body });
  }
}

/** A route's JSON. It waits its turn while the service is busy, and throws a Refusal. */
export async function ask(route, body) {
  const request = body && { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  for (let tries = 1; ; tries++) {
    const response = await fetch(route, request).catch(() => {
      throw new Refusal(0, { message: 'the service is out of reach; what you typed is still here' });
    });
    if (response.status === 429 && tries < 60) {
      await pause(50 * tries);
      continue;
    }
    const json = await response.json().catch(() => ({ message: `the service answered ${response.status}` }));
    if (response.ok) return json;
    if (response.status === 401) json.message = 'your sign-in has ended; sign in again in another tab, and try once more';
    throw new Refusal(response.status, json);
  }
}

/** Runs the work after a delay, one at a time. Calls that come meanwhile become one more run, and `isStale` tells the work of them. */
export function latest(work, delay = 0) {
  let running = false;
  let wanted = false;
  let timer;
  async function run() {
    if (running) return;
    running = true;
    try {
      while (wanted) {
        wanted = false;
        await work(() => wanted);
      }
    } finally {
      running = false;
    }
  }
  return () => {
    wanted = true;
    clearTimeout(timer);
    timer = setTimeout(run, delay);
  };
}

/** Four significant digits, as in the reports. */
export function shown(value) {
  if (value === null || value === undefined || Number.isNaN(value)) return '–';
  const size = Math.abs(value);
  return (size === 0 ? '0' : size < 1e-4 || size >= 1e6 ? value.toExponential(3) : size >= 1e4 ? value.toFixed(0) : value.toPrecision(4)).replace(/^-/, '−');
}

/** A typed number, also in Persian or Arabic digits; NaN if it is none. */
export function typedNumber(text) {
  const plain = text.trim().replace(/[۰-۹٠-٩]/g, digit => digit.charCodeAt(0) % 16).replace('٫', '.').replace('−', '-');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

export const sentence = text => text.replace(/^(?=(the|there|this|it|no|an?|give|choose|your|expected|unknown) )./, first => first.toUpperCase()) + (/[.?]$/.test(text) ? '' : '.');

export function describe(problem) {
  const place = problem.file ? [h('bdi', { dir: 'ltr' }, problem.file), problem.line ? `, line ${problem.line}: ` : ': '] : problem.field ? [h('code', {}, problem.field), ': '] : null;
  // Each right-to-left name is isolated, or it would reorder its neighbours.
  const parts = sentence(problem.message.replace(/^(indeterminate|explosive) \([^)]*\): /, '')).split(/([\u0590-\u08ff](?:[\u0590-\u08ff\u200c _]*[\u0590-\u08ff])?)/);
  return [place, parts.map((part, i) => (i % 2 ? name(part) : part))];
}

const VERDICTS = {
  solved: 'One stable solution',
  invalid: 'Cannot be read',
  indeterminate: 'Many stable solutions',
  explosive: 'No stable solution',
  'rank-failure': 'No unique solution',
  'no-steady-state': 'No steady state',
  'non-stationary': 'Infinite loss',
  'no-path': 'No path',
};
export const verdictOf = status => VERDICTS[status] ?? 'Failed';

/** Shows a state in a live region: good, bad or waiting. */
export function say(element, kind, headline, ...details) {
  element.className = `verdict ${kind}`;
  fill(element, h('b', {}, headline), details.length > 0 && h('span', {}, details));
}

/** Options are values, or pairs of a value and its label. The chosen one is always among them. */
export function select(label, options, chosen, onchange) {
  const pairs = options.map(option => (Array.isArray(option) ? option : [option, option]));
  if (!pairs.some(([value]) => value === chosen)) pairs.unshift([chosen, chosen]);
  return h('select', { 'aria-label': label, value: chosen, onchange: event => onchange(event.target.value) },
    pairs.map(([value, text]) => h('option', { value }, text)));
}

export const labelled = (text, control) => h('label', {}, text, control);

/** Rebuilds part of the page, and gives the keyboard back to the control that had it. */
export function redraw(element, ...children) {
  const controls = () => [...element.querySelectorAll('input, select, button, summary')];
  const focused = document.activeElement;
  const place = controls().indexOf(focused);
  const typed = place >= 0 && focused.type === 'text' && [focused.selectionStart, focused.selectionEnd];
  fill(element, children);
  const next = place >= 0 && controls()[Math.min(place, controls().length - 1)];
  if (next) next.focus({ preventScroll: true });
  if (typed && next?.type === 'text') next.setSelectionRange(...typed);
}
