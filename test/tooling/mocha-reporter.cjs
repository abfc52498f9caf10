const { reporters } = require('mocha');

/** Dots and failures, then the skipped tests, whose titles give the reason, and a closing count. */
module.exports = class extends reporters.Dot {
  constructor(runner, options) {
    super(runner, options);
    const skipped = [];
    runner.on('pending', (test) => skipped.push(test.fullTitle()));
    runner.once('end', () => {
      for (const title of skipped) console.log(`Skipped: ${title}`);
      console.log(`${this.stats.passes} passed, ${this.stats.failures} failed, ${skipped.length} skipped`);
    });
  }
};
