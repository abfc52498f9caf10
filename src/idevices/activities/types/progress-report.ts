import { asText } from '../../../format/json.js';
import type { Report } from '../model.js';
import type { Stored } from '../stored.js';

export function readProgressReport(stored: Stored): Report {
  return {
    ...stored.common({
      report: 'msgReportTitle',
      average: 'msgAverageScore',
      pending: 'msgNotCompleted',
      download: 'msgSave',
    }),
    kind: 'report',
    group: asText(stored.data.evaluationID),
    asksName: stored.flag('userData'),
    showsDate: stored.flag('showDate'),
    showsTypes: stored.flag('showTypeGame'),
    linked: stored.flag('activeLinks', true),
  };
}
