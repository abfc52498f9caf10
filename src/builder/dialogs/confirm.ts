import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { Session } from '../session.js';
import type { Store } from '../store.js';
import { button } from '../views/controls.js';
import { openExport } from './export-dialog.js';

/** Asks before closing work that no draft holds. True to go ahead. */
export async function confirmLoss(store: Store, session: Session, until: AbortSignal): Promise<boolean> {
  const { t } = store;
  const answer = await store.dialogs.ask<boolean>((close) => {
    until.addEventListener('abort', () => close());
    const exportFirst = async (): Promise<void> => {
      await openExport(store, session);
      if (!session.dirty.peek()) close(true);
    };
    return {
      title: t('loseTitle'),
      body: () => html`<p>${t('loseQuestion', { title: session.title.value })}</p>`,
      actions: () => [
        button('secondary', t('cancel'), () => close()),
        button('danger', t('discardChanges'), () => close(true)),
        button('primary', t('exportFirst'), exportFirst),
      ],
    };
  });
  return answer ?? false;
}

export async function confirmDanger(store: Store, title: string, question: string, action: string): Promise<boolean> {
  const answer = await store.dialogs.ask<boolean>((close) => ({
    title,
    body: () => html`<p>${question}</p>`,
    actions: () => [button('secondary', store.t('cancel'), () => close()), button('danger', action, () => close(true))],
  }));
  return answer ?? false;
}

/** Asks for a name until `use` takes one without throwing, or the user gives up. */
export async function askName(
  store: Store,
  title: string,
  initial: string,
  use: (name: string) => void,
): Promise<void> {
  const { t } = store;
  const failure = signal('');
  let name = initial;
  await store.dialogs.ask((close) => {
    const submit = (event: Event): void => {
      event.preventDefault();
      try {
        if (name.trim() !== initial) use(name.trim());
        close();
      } catch (error) {
        failure.value = store.explain(error);
      }
    };
    // WebKit sets a selection of its own once the event is over.
    const selectStem = ({ target }: Event): void =>
      queueMicrotask(() => (target as HTMLInputElement).setSelectionRange(0, name.search(/\.[^.]*$|$/)));
    return {
      title,
      body: () =>
        html`<form @submit=${submit}>
          <label class="field">
            <span>${t('name')}</span>
            <input
              dir="auto"
              .value=${initial}
              @focus=${selectStem}
              @input=${({ target }: Event) => (name = (target as HTMLInputElement).value)}
            />
          </label>
          ${failure.value ? html`<p class="failure" role="alert">${failure.value}</p>` : nothing}
        </form>`,
      actions: () => [button('secondary', t('cancel'), () => close()), button('primary', t('rename'), submit)],
    };
  });
}
