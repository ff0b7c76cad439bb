import type { Reporter, TestModule } from 'vitest/node';

/** Says which suites were skipped and why. With ORRERY_TESTS_FORBID_SKIPS set, a skip fails the run. */
export default class SkipReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]) {
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    const suites = new Set(skipped.map((test) => test.fullName.split(' > ')[0]));
    for (const suite of suites) console.log(`Skipped: ${suite}`);
    if (skipped.length > 0 && process.env.ORRERY_TESTS_FORBID_SKIPS) {
      console.error(`${skipped.length} tests were skipped, and this run allows none.`);
      process.exitCode = 1;
    }
  }
}
