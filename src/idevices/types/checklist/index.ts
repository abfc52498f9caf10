import { defineType } from '../../schema/define.js';
import type { Field } from '../../schema/field.js';
import { gameStorage } from '../../schema/game-storage.js';
import { instructions, textAfter } from '../../schema/groups.js';
import { required } from '../../schema/items.js';
import { flag, image, line, number, numbered, whole } from '../../schema/kinds.js';
import { group, records } from '../../schema/lists.js';

function logo(name: string): Field<{ readonly isShown: boolean; readonly image: string }> {
  return group({
    isShown: flag(`has${name}`),
    image: image(`url${name}`, { link: `Link${name}`, isLinkedByPicture: true, when: 'isShown' }),
  });
}

export default defineType({
  storage: gameStorage({ classPrefix: 'listacotejo', defaults: { typeGame: 'Cotejo', saveData: true } }),
  labels: {
    done: 'msgDone',
    inProgress: 'msgInProgress',
    notDone: 'msgUnrealized',
    completed: 'msgComplit',
    points: 'msgPoints',
    download: 'msgSave',
  },
  fields: {
    instructions,
    title: line('title'),
    subtitle: line('subtitle'),
    items: records('levels', {
      html: line('item'),
      depth: whole('nivel', { max: 3 }),
      control: numbered('type', ['tick', 'tick-and-text', 'status', 'none']),
      points: number('points'),
    }),
    footer: line('footer'),
    community: logo('Community'),
    school: logo('Logo'),
    ornament: logo('Decorative'),
    asksName: flag('userData'),
    usesPoints: flag('useScore'),
    textAfter,
  },
  toActivity: ({ title, subtitle, footer, items, asksName, usesPoints, community, school, ornament }, common) => ({
    ...common,
    kind: 'checklist',
    title,
    subtitle,
    footer,
    logos: [community, school, ornament].flatMap(({ isShown, image }) => (isShown && image ? [image] : [])),
    items: required(items, 'items').map(({ html, depth, control, points }) => ({ html, depth, control, points })),
    asksName,
    usesPoints,
  }),
});
