import { type DiagnosticLocation, type Report, warning } from './diagnostics.js';
import { flagSpelling, PAIR_LISTS } from './grammar.js';
import { asFlag } from './json.js';
import { escapeMarkup } from './markup.js';
import type { Block, Idevice, Page, Project, Property, Unknown } from './model.js';
import { NAMESPACE, withoutForbiddenCharacters } from './xml.js';

const TRUE_BY_DEFAULT = /^(visibility|allowToggle|exportSource|pp_addExeLink)$/;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Writes the parts of one element, and reports what XML or the DTD cannot hold. */
class Writer {
  constructor(
    readonly lines: string[],
    readonly report: Report,
    readonly location: DiagnosticLocation,
  ) {}

  at(location: DiagnosticLocation): Writer {
    return new Writer(this.lines, this.report, { ...this.location, ...location });
  }

  /** A parser would read a bare carriage return as a line feed. */
  text(name: string, value: string | number): void {
    this.lines.push(`<${name}>${escapeMarkup(this.#legal(String(value))).replaceAll('\r', '&#13;')}</${name}>`);
  }

  payload(name: string, value: string): void {
    const text = this.#legal(value).replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[');
    this.lines.push(`<${name}><![CDATA[${text}]]></${name}>`);
  }

  element(name: string, writeChildren: () => void): void {
    this.lines.push(`<${name}>`);
    writeChildren();
    this.lines.push(`</${name}>`);
  }

  pairs(list: keyof typeof PAIR_LISTS, properties: readonly Property[]): void {
    this.element(list, () => {
      for (const { key, value } of properties) {
        this.element(PAIR_LISTS[list], () => {
          this.text('key', key);
          this.text('value', flagSpelling(key, value) === 'wrong' ? this.#flag(key, value) : value);
        });
      }
    });
  }

  drop(unknown: Unknown | undefined): void {
    const attributes = Object.keys(unknown?.attributes ?? {}).filter((name) => !/^(xmlns|xsi)(:|$)/.test(name));
    const names = new Set([...(unknown?.elements.map(({ name }) => `<${name}>`) ?? []), ...attributes]);
    if (names.size)
      this.#warn('dropped-xml', `The format has no place for ${[...names].join(', ')}, which is left out.`);
  }

  #flag(key: string, value: string): string {
    const flag = String(asFlag(value, TRUE_BY_DEFAULT.test(key)));
    this.#warn('bad-boolean', `“${key}” was “${value}”, and is written as “${flag}”.`);
    return flag;
  }

  #legal(text: string): string {
    const legal = withoutForbiddenCharacters(text).replace(LONE_SURROGATE, '\ufffd');
    if (legal !== text) this.#warn('stray-characters', 'Characters that XML forbids are left out.');
    return legal;
  }

  #warn(code: string, message: string): void {
    this.report(warning(code, message, this.location));
  }
}

function writeIdevice(out: Writer, idevice: Idevice, order: number, writeOwners: () => void): void {
  out.element('odeComponent', () => {
    writeOwners();
    out.text('odeIdeviceId', idevice.id);
    out.text('odeIdeviceTypeName', idevice.type);
    out.payload('htmlView', idevice.htmlView);
    out.payload('jsonProperties', idevice.jsonProperties);
    out.text('odeComponentsOrder', order);
    out.pairs('odeComponentsProperties', idevice.properties);
  });
  out.drop(idevice.unknown);
}

function writeBlock(out: Writer, block: Block, order: number, page: Page): void {
  const writeOwners = (): void => {
    out.text('odePageId', page.id);
    out.text('odeBlockId', block.id);
  };
  out.element('odePagStructure', () => {
    writeOwners();
    out.text('blockName', block.title);
    out.text('iconName', block.icon);
    out.text('odePagStructureOrder', order);
    out.pairs('odePagStructureProperties', block.properties);
    out.element('odeComponents', () =>
      block.idevices.forEach((idevice, at) =>
        writeIdevice(out.at({ ideviceId: idevice.id }), idevice, at, writeOwners),
      ),
    );
  });
  out.drop(block.unknown);
}

function writePage(out: Writer, page: Page, order: number): void {
  out.element('odeNavStructure', () => {
    out.text('odePageId', page.id);
    out.text('odeParentPageId', page.parentId ?? '');
    out.text('pageName', page.title);
    out.text('odeNavStructureOrder', order);
    out.pairs('odeNavStructureProperties', page.properties);
    out.element('odePagStructures', () =>
      page.blocks.forEach((block, at) => writeBlock(out.at({ blockId: block.id }), block, at, page)),
    );
  });
  out.drop(page.unknown);
}

/** A project as a `content.xml` that passes the DTD. Whatever had to give way to that is reported. */
export function writeProject(project: Project, report: Report): string {
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<!DOCTYPE ode SYSTEM "content.dtd">',
    `<ode xmlns="${NAMESPACE}" version="2.0">`,
  ];
  const out = new Writer(lines, report, {});
  out.pairs('userPreferences', project.preferences);
  out.pairs('odeResources', project.resources);
  out.pairs('odeProperties', project.properties);
  out.drop(project.unknown);
  const siblingCounts = new Map<string | null, number>();
  out.element('odeNavStructures', () => {
    for (const page of project.pages) {
      const order = siblingCounts.get(page.parentId) ?? 0;
      siblingCounts.set(page.parentId, order + 1);
      writePage(out.at({ pageId: page.id }), page, order);
    }
  });
  lines.push('</ode>\n');
  return lines.join('\n');
}
