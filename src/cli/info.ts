import { visiblePages } from '../core.js';
import type { Input } from './input.js';
import { counted, diagnosticLines, type CommandResult, decimalSize } from './outcome.js';

/** Deeper pages are listed at this depth, so that lines stay short. */
const MOST_INDENTS = 20;

export function info({ opened, diagnostics: passedOver }: Input): CommandResult {
  const { project, entries = [] } = opened;
  const { id, title, subtitle, author, description, language, license, theme } = project.metadata;
  const visible = new Set(visiblePages(project));
  const pages = project.pages.map((page) => {
    const { id, title, parentId, depth } = page;
    return { id, title, parentId, depth, visible: visible.has(page) };
  });
  const types = new Map<string, number>();
  for (const { type } of project.pages.flatMap(({ blocks }) => blocks.flatMap(({ idevices }) => idevices)))
    types.set(type, (types.get(type) ?? 0) + 1);
  const files = { count: entries.length, bytes: entries.reduce((sum, { size }) => sum + size, 0) };
  const diagnostics = [...passedOver, ...opened.diagnostics];

  const facts = {
    Title: title,
    Subtitle: subtitle,
    Author: author,
    Language: language,
    Licence: license,
    Theme: theme,
    Files: files.count ? `${files.count} (${decimalSize(files.bytes)} unpacked)` : '',
    iDevices: [...types].map(([type, count]) => `${type} ${count}`).join(', '),
  };
  const lines = [
    ...Object.entries(facts).flatMap(([label, value]) => (value ? [`${label}:`.padEnd(10) + value] : [])),
    '',
    `${counted(pages.length, 'page')}:`,
    ...pages.map(
      (page) => '  '.repeat(Math.min(page.depth, MOST_INDENTS) + 1) + page.title + (page.visible ? '' : ' (hidden)'),
    ),
    ...(diagnostics.length ? ['', ...diagnosticLines(diagnostics, project)] : []),
  ];
  const metadata = { id, title, subtitle, author, description, language, license, theme };
  return { lines, json: { ...metadata, pages, idevices: Object.fromEntries(types), files, diagnostics } };
}
