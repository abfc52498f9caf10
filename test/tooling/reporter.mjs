import { defaultReporter } from '@web/test-runner';

function testsIn(suite, outer = '') {
  if (!suite) return [];
  const path = `${outer} ${suite.name}`.trim();
  const own = suite.tests.map((test) => ({ ...test, title: `${path} ${test.name}` }));
  return [...own, ...suite.suites.flatMap((inner) => testsIn(inner, path))];
}

/** The default report, less the files that mock sites lack on purpose, and closing with the skipped tests and a count. */
export function reporters() {
  const quietMocks = {
    reportTestFileResults({ sessionsForTestFile }) {
      for (const session of sessionsForTestFile)
        session.request404s = session.request404s.filter((path) => !path.startsWith('mock/'));
    },
  };
  const count = {
    stop({ sessions }) {
      const tests = sessions.flatMap(({ testResults }) => testsIn(testResults));
      const [passed, skipped] = ['passed', 'skipped'].map((state) => tests.filter((test) => test[state]).length);
      const failed = tests.length - passed - skipped + sessions.filter(({ errors }) => errors.length).length;
      process.once('exit', () => {
        for (const test of tests) if (test.skipped) console.log(`Skipped: ${test.title}`);
        console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
      });
    },
  };
  return [quietMocks, defaultReporter(), count];
}
