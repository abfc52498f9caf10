import { html, nothing } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import { isRight } from '../../../idevices/shapes/marking.js';
import type { WordQuestion } from '../../../idevices/shapes/model.js';
import { upTo } from '../../../idevices/shapes/seeded-random.js';
import { markOf, onEnter, valueOf, type ActivityView } from '../ui.js';
import type { QuestionState } from './question-state.js';

/** A box for each letter, some of them filled in. */
function patternView(solution: string, share: number, { ui, random }: QuestionState): ActivityView {
  const letters = [...solution.normalize()];
  const shown = new Set(
    random()
      .shuffled(upTo(letters.length))
      .slice(0, Math.floor((letters.length * share) / 100)),
  );
  const words: string[][] = [[]];
  letters.forEach((letter, at) =>
    /\s/.test(letter) ? words.push([]) : words.at(-1)!.push(shown.has(at) ? letter : ''),
  );
  const spoken = words.map(
    (word) => `${ui.say('letters', { count: word.length })}: ${word.map((letter) => letter || '_').join(' ')}`,
  );
  return html`<div class="elpx-pattern" role="img" aria-label=${spoken.join('. ')}>
    ${words.map((word) => html`<span>${word.map((letter) => html`<span class="elpx-letter">${letter}</span>`)}</span>`)}
  </div>`;
}

export function wordView(question: WordQuestion, attempt: QuestionState): ActivityView {
  const { answers, lettersShown, clues = [] } = question;
  const { ui, answer, locked, marked, revealed } = attempt;
  const typed = String(answer[0] ?? '');
  const used = ui.scope.printing ? clues.length : Number(answer[1] ?? 0);
  const right = isRight(question, answer);
  const showClue = (): void => attempt.change([typed, used + 1], { focus: `[data-clue="${used}"]` });
  return html`
    ${lettersShown === undefined ? nothing : patternView(answers[0] ?? '', revealed || (locked && right) ? 100 : lettersShown, attempt)}
    ${clues.slice(0, used).map((clue, at) => html`<div class="elpx-row" data-clue=${at} tabindex="-1"><span class="elpx-badge">${at + 1}</span>${ui.rich(clue)}</div>`)}
    ${used < clues.length && !locked ? html`<div class="elpx-line">${ui.button('clue', showClue)}${ui.help('clueCost')}</div>` : nothing}
    <label class="elpx-field">
      <span>${ui.say('answer')}</span>
      <input
        type="text"
        class="elpx-input"
        maxlength="200"
        autocomplete="off"
        autocapitalize="off"
        autocorrect="off"
        spellcheck="false"
        enterkeyhint="done"
        data-mark=${ifDefined(marked ? markOf(right) : undefined)}
        .value=${live(typed)}
        ?readonly=${locked}
        @input=${(event: Event) => attempt.change(used ? [valueOf(event), used] : [valueOf(event)])}
        @keydown=${onEnter(attempt.submit)}
      />
    </label>
  `;
}
