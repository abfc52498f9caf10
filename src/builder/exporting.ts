import type { ExportFormat } from '../publish/options.js';
import type { ExportOptions } from './events.js';
import type { Session } from './session.js';

/** Writes the project as it stands. Only a file that holds all of it counts as having saved it. */
export async function exportSession(session: Session, options: ExportOptions): Promise<File> {
  const { format = 'elpx', audience = 'everyone', signal, onProgress } = options;
  session.flushEditor?.();
  const edition = session.edition.peek();
  const chosen = { format: format as ExportFormat, audience };
  const { file } = await session.source.use((opened) => opened.export(edition, chosen, { signal, onProgress }));
  if (format === 'elpx' && audience === 'everyone') session.markExported(edition);
  return file;
}
