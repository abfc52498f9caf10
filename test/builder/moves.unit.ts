import { expect } from 'chai';
import fc from 'fast-check';
import { moveEdit } from '../../src/builder/actions/structure.js';
import { sidesFor, slotAfterStep, slotBeside } from '../../src/builder/outline/moves.js';
import { pagePlace, placesIn, ProjectIndex } from '../../src/builder/project-index.js';
import { applyEdit } from '../../src/edits/apply.js';
import { editionOf } from '../../src/format/edition.js';
import { openPackage } from '../../src/format/open-package.js';
import { elpx } from '../support/fixtures.js';

const two = [{ html: 'a' }, { html: 'b' }];
const COURSE = {
  pages: [
    {
      blocks: [
        { title: 'Titled', idevices: two },
        { html: 'c' },
        { html: 'secret', properties: { teacherOnly: true } },
      ],
    },
    { parent: 'p1' },
    { parent: 'p2', blocks: [{ idevices: two, properties: { visibility: false } }, { idevices: [] }] },
    { parent: 'p1', html: 'd' },
    { html: 'e' },
  ],
};

const placesOf = ({ pages }) => pages.flatMap((page) => [pagePlace(page), ...placesIn(page)]);
const contentsOf = (project) => placesOf(project).filter(({ idevice }) => idevice);
const exposed = (project) =>
  contentsOf(project)
    .filter(({ block, idevice }) => [block, idevice].every(({ settings }) => settings.visible && !settings.teacherOnly))
    .map(({ id }) => id);

describe('Moving pages, blocks and iDevices', () => {
  let start;
  before(async () => (start = editionOf(await openPackage(elpx(COURSE)))));

  const gesture = fc.record({
    moved: fc.nat(),
    target: fc.nat(),
    side: fc.nat(),
    step: fc.constantFrom('up', 'down', 'in', 'out', undefined, undefined),
  });

  it('loses nothing, shows students nothing new, and drops things where the line was drawn', () => {
    const play = (gestures) => {
      let edition = start;
      for (const { moved, target, side, step } of gestures) {
        const index = new ProjectIndex(edition.project);
        const places = placesOf(edition.project);
        const [place, beside] = [moved, target].map((at) => places[at % places.length]);
        const sides = sidesFor(place, beside);
        const where = sides[side % sides.length];
        const slot = step ? slotAfterStep(index, place, step) : where && slotBeside(index, place, beside, where);
        if (!slot) continue;
        edition = applyEdit(edition, moveEdit(index, place, slot));

        const after = new ProjectIndex(edition.project);
        if (!step && place.kind === beside.kind && where !== 'inside')
          expect(after.rankOf(after.find(place.id)) - after.rankOf(after.find(beside.id))).to.equal(
            where === 'before' ? -1 : 1,
          );
        if (!step && place.block) expect(after.find(place.id).page.id).to.equal(beside.page.id);
      }
      const idsOf = ({ project }) => [...project.pages, ...contentsOf(project)].map(({ id }) => id);
      expect(idsOf(edition)).to.have.members(idsOf(start));
      expect(exposed(start.project)).to.include.members(exposed(edition.project));
    };
    fc.assert(fc.property(fc.array(gesture, { maxLength: 25 }), play), { seed: 5, numRuns: 300 });
  });
});
