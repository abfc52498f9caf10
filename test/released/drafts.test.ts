import { expect } from 'chai';
import { openPackage } from '../../dist/core.js';
import { emptyBuilder, heading, shows, use } from '../builder/support.js';
import { fixture } from './fixtures.js';
import { contentsOf, ownFilesOf } from './hosts.js';

const { database, drafts } = await fixture('drafts');

const blobOf = ({ blob, type }) => new Blob([Uint8Array.from(atob(blob), (byte) => byte.charCodeAt(0))], { type });

/** Leaves the browser's database as the release left it. */
function putRecords({ name, version, stores }) {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = () => {
      for (const [storeName, records] of Object.entries(stores)) {
        const store = request.result.createObjectStore(storeName);
        for (const record of records) store.put('blob' in record ? blobOf(record) : record.value, record.key);
      }
    };
    request.onsuccess = () => resolve(request.result.close());
    request.onerror = () => reject(request.error);
  });
}

async function continued(title, firstPage) {
  const builder = await emptyBuilder();
  await use(builder, title);
  await heading(builder, firstPage);
  return builder;
}

describe('a draft saved by the release', () => {
  beforeEach(() => putRecords(database));

  for (const { contents, files } of drafts) {
    it(`is listed, restored and exported whole: ${contents.title}`, async () => {
      const builder = await continued(contents.title, 'Renamed');
      expect(contentsOf(builder.project)).to.eql(contents);
      const file = await builder.export();
      expect(contentsOf((await openPackage(file)).project)).to.eql(contents);
      expect(await ownFilesOf(file)).to.eql(files);
    });

    it(`keeps its files when it is edited and saved again: ${contents.title}`, async () => {
      const first = await continued(contents.title, 'Renamed');
      first.apply({ type: 'rename-page', pageId: contents.pages[0].id, title: 'Renamed twice' });
      await first.updateComplete;
      await shows(first, 'Draft saved', '.save-state');
      first.remove();
      const second = await continued(contents.title, 'Renamed twice');
      expect(contentsOf(second.project).pages.slice(1)).to.eql(contents.pages.slice(1));
      expect(await ownFilesOf(await second.export())).to.eql(files);
    });
  }
});
