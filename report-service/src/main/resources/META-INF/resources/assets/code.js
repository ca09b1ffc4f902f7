// CodeMirror, with Dynare's language and a marked line.
import { describe, h } from './common.js';

const words = list => new RegExp(`(?:${list.replaceAll(' ', '|')})\\b`);
CodeMirror.defineSimpleMode('dynare', {
  start: [
    { regex: /(?:\/\/|%).*/, token: 'comment' },
    { regex: /\/\*/, token: 'comment', next: 'comment' },
    { regex: /@#\s*\w+|@\{[^}]*\}/, token: 'meta' },
    { regex: /'[^']*'|"[^"]*"|\$[^$]*\$/, token: 'string' },
    { regex: /(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?/i, token: 'number' },
    { regex: words('var varexo varexo_det varobs parameters predetermined_variables trend_var model end initval endval histval shocks stderr corr periods values steady_state_model estimated_params estimated_params_init estimated_params_bounds observation_trends optim_weights osr_params planner_objective occbin_constraints ramsey_constraints for if else elseif while'), token: 'keyword' },
    { regex: words('steady check resid stoch_simul estimation osr ramsey_model ramsey_policy discretionary_policy simul perfect_foresight_setup perfect_foresight_solver occbin_setup occbin_solver extended_path forecast calib_smoother shock_decomposition identification model_diagnostics'), token: 'def' },
    { regex: words('exp log ln log10 sqrt abs sign min max normcdf normpdf erf diff steady_state STEADY_STATE EXPECTATION'), token: 'builtin' },
    { regex: /[A-Za-z_]\w*/, token: null },
  ],
  comment: [{ regex: /.*?\*\//, token: 'comment', next: 'start' }, { regex: /.*/, token: 'comment' }],
});

export const documentOf = (file, text) => CodeMirror.Doc(text, /\.m$/.test(file) ? 'octave' : /\.yaml$/.test(file) ? 'yaml' : /\.(csv|tsv|dat)$/.test(file) ? null : 'dynare');

/** Tab leaves it, as it leaves any other control. */
export function codeEditor(parent, label, value) {
  const editor = CodeMirror(parent, {
    value,
    // Each document has its own.
    mode: null,
    lineNumbers: true,
    lineWrapping: true,
    matchBrackets: true,
    inputStyle: 'contenteditable',
    spellcheck: false,
    screenReaderLabel: label,
    extraKeys: { Tab: false, 'Shift-Tab': false },
  });
  editor.getInputField().tabIndex = 0;
  Object.entries({ role: 'textbox', 'aria-multiline': true }).forEach(([name, text]) => editor.getInputField().setAttribute(name, text));
  return editor;
}

let unmark = () => {};

/** Marks a problem at its line of a document, in place of the last one. */
export function mark(doc, problem) {
  unmark();
  unmark = () => {};
  if (doc && problem?.line) {
    const number = Math.min(problem.line, doc.lineCount()) - 1;
    const line = doc.addLineClass(number, 'background', 'faulty');
    const note = doc.addLineWidget(number, h('div', { className: 'fault' }, describe({ message: problem.message })));
    const ch = (problem.column ?? 1) - 1;
    const length = problem.column ? (/^\w+/.exec(doc.getLine(number).slice(ch))?.[0].length ?? 1) : 0;
    const word = doc.markText({ line: number, ch }, { line: number, ch: ch + length }, { className: 'culprit' });
    unmark = () => {
      doc.removeLineClass(line, 'background', 'faulty');
      note.clear();
      word.clear();
    };
  }
}
