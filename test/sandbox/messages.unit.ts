import { expect } from 'chai';
import fc from 'fast-check';
import { policyFor } from '../../src/sandbox/policy.js';
import { STORAGE_LIMIT } from '../../src/sandbox/protocol.js';
import { readMessage } from '../../src/sandbox/read-message.js';
import { readSaved } from '../../src/sandbox/saved.js';

const check = (...given) => fc.assert(fc.property(...given), { seed: 4, numRuns: 300 });

describe('what a frame sends', () => {
  it('is read without throwing, and keeps no field that its type lacks', () => {
    const type = fc.constantFrom('score', 'height', 'file', 'link', 'storage', 'save', 'failed', 'other');
    const fields = fc.dictionary(
      fc.constantFrom('score', 'height', 'id', 'reference', 'saved', 'cause', 'ideviceId'),
      fc.anything(),
    );
    check(type, fields, (type, fields) => {
      const message = readMessage({ ...fields, type });
      expect(message ?? {}).not.to.have.property('ideviceId');
      if (message?.type === 'score') expect(message.score).to.be.within(0, 100);
    });
  });

  it('keeps storage whole, or not at all', () => {
    const pairs = fc.array(fc.tuple(fc.string(), fc.string()));
    check(
      fc.record({ local: pairs, cookies: pairs, scorm: pairs }),
      (saved) => void expect(readSaved(saved)).to.eql({ ...saved }),
    );
    for (const local of [
      [['a', 'x'.repeat(STORAGE_LIMIT)]],
      Array(STORAGE_LIMIT / 2).fill(['', '']),
      Array(3),
      [['a', 1]],
      {},
    ])
      expect(readSaved({ local, cookies: [], scorm: [] })).to.equal(undefined);
  });

  it('cannot widen the policy through the name of a host', () => {
    const closed = policyFor({ hosts: [] });
    check(fc.domain(), fc.constantFrom(';', ',', '*', ' ', "'"), fc.string(), (host, syntax, rest) => {
      expect(policyFor({ hosts: [host + syntax + rest] })).to.equal(closed);
      expect(policyFor({ hosts: [host] })).to.include(`https://${host};`);
    });
  });
});
