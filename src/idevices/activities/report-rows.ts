import { asFlag, asText } from '../../format/json.js';
import type { Idevice, Page } from '../../format/model.js';
import { isShown } from '../../format/outline.js';
import { textIn } from '../elements.js';
import { gradingOf } from '../grading.js';
import { dataOf, payloadTextIn } from '../payload.js';
import { canonicalType } from '../types.js';
import { hasAdapter } from './registry.js';
import { lineHtml, objectOf } from './values.js';

export interface ReportRow {
  readonly page: Page;
  readonly idevice: Idevice;
  readonly title: string;
  /** The type's name in the author's language, where the package gives one. */
  readonly typeName: string;
}

const UNMARKED = /^(progress-report|beforeafter)$/;

/** The activities that the author tied to a report. When there is none, every marked one in the course. */
export function reportRows(pages: readonly Page[], group: string, toTeacher: boolean): ReportRow[] {
  const rows = pages.flatMap((page) =>
    page.blocks
      .filter((block) => isShown(block, toTeacher))
      .flatMap(({ title, idevices }) =>
        idevices.flatMap((idevice) => {
          const type = canonicalType(idevice.type);
          if (!isShown(idevice, toTeacher) || UNMARKED.test(type)) return [];
          if (!hasAdapter(type) && payloadTextIn(idevice.htmlView) === undefined && !gradingOf(idevice).graded)
            return [];
          const data = dataOf(idevice) ?? {};
          const typeName = textIn(lineHtml(objectOf(data.msgs).msgTypeGame)) || type;
          const tied = group !== '' && asFlag(data.evaluation, false) && asText(data.evaluationID) === group;
          return [{ page, idevice, title: title.trim() || typeName, typeName, tied }];
        }),
      ),
  );
  return rows.some(({ tied }) => tied) ? rows.filter(({ tied }) => tied) : rows;
}
