import { defaultReporter } from '@web/test-runner';

function testsIn(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : [];
}

/** The default report, less the files that mock sites lack on purpose, and with a closing count. */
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
      process.once('exit', () => console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`));
    },
  };
  return [quietMocks, defaultReporter(), count];
}
