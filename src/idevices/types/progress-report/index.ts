import { defineType } from '../../schema/define.js';
import { gameStorage } from '../../schema/game-storage.js';
import { instructions, scoring, textAfter } from '../../schema/groups.js';
import { flag } from '../../schema/kinds.js';

export default defineType({
  storage: gameStorage({ classPrefix: 'informe', encoding: 'json', defaults: { typeGame: 'Progress Report' } }),
  labels: { report: 'msgReportTitle', average: 'msgAverageScore', pending: 'msgNotCompleted', download: 'msgSave' },
  fields: {
    instructions,
    textAfter,
    group: scoring.report,
    asksName: flag('userData'),
    showsDate: flag('showDate'),
    showsTypes: flag('showTypeGame'),
    linked: flag('activeLinks', { default: true }),
  },
  toActivity: (value, common) => ({ ...common, ...value, kind: 'report' }),
});
