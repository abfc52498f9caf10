import type { Checklist } from '../model.js';
import { required, type Stored, usable } from '../stored.js';
import { lineHtml, numberOf, objectsOf, wholeOf } from '../values.js';

export function readChecklist(stored: Stored): Checklist {
  const { data } = stored;
  const logos = ['Community', 'Logo', 'Decorative']
    .filter((name) => stored.flag(`has${name}`))
    .flatMap(
      (name) => usable(stored.element(new RegExp(`-Link${name}$`))?.attributes.src) ?? usable(data[`url${name}`]) ?? [],
    );
  return {
    ...stored.common({
      done: 'msgDone',
      inProgress: 'msgInProgress',
      notDone: 'msgUnrealized',
      completed: 'msgComplit',
      points: 'msgPoints',
      download: 'msgSave',
    }),
    kind: 'checklist',
    title: lineHtml(data.title),
    subtitle: lineHtml(data.subtitle),
    footer: lineHtml(data.footer),
    logos,
    items: required(objectsOf(data.levels), 'items').map((level) => ({
      html: lineHtml(level.item),
      depth: wholeOf(level.nivel, 0, 3),
      control: (['tick', 'tick-and-text', 'status', 'none'] as const)[wholeOf(level.type, 0, 3)]!,
      points: Math.max(0, numberOf(level.points, 0)),
    })),
    asksName: stored.flag('userData'),
    usesPoints: stored.flag('useScore'),
  };
}
