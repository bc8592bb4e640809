/** Says why tests were skipped, which Playwright's own console reporters do not. */
module.exports = class SkipReporter {

	counts = new Map()

	onTestEnd({ annotations }, { status }) {
		if (status === 'skipped') {
			const reason = annotations.find(({ type }) => type === 'skip')?.description ?? 'No reason was given.'
			this.counts.set(reason, (this.counts.get(reason) ?? 0) + 1)
		}
	}

	onEnd() {
		this.counts.forEach((count, reason) => process.stdout.write(`  Skipped ${count}: ${reason}\n`))
	}

}
