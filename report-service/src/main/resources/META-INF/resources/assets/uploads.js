// Each uploaded model's verdict, one after another.
import { ask, describe, say, verdictOf } from './common.js';

for (const cell of document.querySelectorAll('[data-outline]')) {
  try {
    const outline = await ask(cell.dataset.outline);
    say(cell, outline.problem ? 'bad' : 'good', verdictOf(outline.status),
      outline.problem ? describe(outline.problem) : `${outline.variables.length} variables and ${outline.shocks.length} ${outline.shocks.length === 1 ? 'shock' : 'shocks'}.`);
    const estimate = cell.closest('tr').querySelector('[data-if-estimated]');
    if (estimate) estimate.hidden = outline.estimated.length === 0;
  } catch (refusal) {
    say(cell, 'bad', 'Not checked', describe(refusal.body));
  }
}
