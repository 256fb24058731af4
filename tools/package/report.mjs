/** Counts checks, and goes on after one has failed. */
export class Report {
  #passed = 0;
  #failed = 0;

  /** Gives a function that runs a named check and tells whether it passed. */
  section(title) {
    return async (name, check) => {
      try {
        await check();
        this.#passed++;
        console.log(`ok    ${title}: ${name}`);
        return true;
      } catch (error) {
        this.#failed++;
        console.log(`FAIL  ${title}: ${name}\n${error.stack}\n`);
        return false;
      }
    };
  }

  close() {
    console.log(`package: ${this.#passed} passed, ${this.#failed} failed`);
    process.exitCode = this.#failed || !this.#passed ? 1 : 0;
  }
}
