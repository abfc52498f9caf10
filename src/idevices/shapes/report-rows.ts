import type { Idevice, Page } from '../../format/model.js';
import { isShown } from '../../format/outline.js';
import { canonicalType, rowOf } from '../catalogue.js';
import { textIn } from '../html/elements.js';
import { readFields } from '../schema/field.js';
import { scoring } from '../schema/groups.js';
import { line } from '../schema/kinds.js';
import { sourceOf } from '../schema/storage.js';

export interface ReportRow {
  readonly page: Page;
  readonly idevice: Idevice;
  readonly title: string;
  /** The type's name in the author's language, where the package gives one. */
  readonly typeName: string;
}

const FIELDS = { ...scoring, ownName: line('msgs.msgTypeGame') };

/** The activities that the author tied to a report. When there is none, every marked one in the course. */
export function reportRows(pages: readonly Page[], group: string, toTeacher: boolean): ReportRow[] {
  const rows = pages.flatMap((page) =>
    page.blocks
      .filter((block) => isShown(block, toTeacher))
      .flatMap(({ title, idevices }) =>
        idevices.flatMap((idevice) => {
          const { isUnmarked, view, load } = rowOf(idevice.type);
          if (!isShown(idevice, toTeacher) || isUnmarked) return [];
          const source = sourceOf(idevice);
          const { graded, isReported, report, ownName } = readFields(FIELDS, source);
          const isActivity = (load && !view) || source.view.payload || graded;
          if (!isActivity) return [];
          const typeName = textIn(ownName) || canonicalType(idevice.type);
          const tied = group !== '' && isReported && report === group;
          return [{ page, idevice, title: title.trim() || typeName, typeName, tied }];
        }),
      ),
  );
  return rows.some(({ tied }) => tied) ? rows.filter(({ tied }) => tied) : rows;
}
