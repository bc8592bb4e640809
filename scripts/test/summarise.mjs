import { stripVTControlCharacters } from 'node:util'

/** The closing lines of Jest, Playwright and PHPUnit. */
const COUNTS = {
	passed: /^(?:Tests:.*?(\d+) passed|\s+(\d+) passed \(|OK \((\d+) tests?,)/m,
	failed: /^(?:Tests:.*?(\d+) failed|\s+(\d+) failed$)/m,
}

/** @type {(output: string, kind: keyof COUNTS) => number} */
function count(output, kind) {
	const [, ...groups] = stripVTControlCharacters(output).match(COUNTS[kind]) ?? []
	return Number(groups.find(Boolean) ?? 0)
}

/** @param {number} seconds a duration */
const showTime = (seconds) => `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`

/**
 * A line for each step, and the count of all tests. A step that fails without a failing test counts as one.
 *
 * @param {import('./runSteps.mjs').Outcome[]} outcomes of the steps
 * @param {number} seconds what they took together
 */
export function summarise(outcomes, seconds) {
	const rows = outcomes.map(({ name, hasPassed, seconds, output }) => {
		const passed = count(output, 'passed')
		const failed = count(output, 'failed') || (hasPassed ? 0 : 1)
		const tests = passed > 0 ? `${passed} tests` : ''
		return { passed, failed, line: `${hasPassed ? 'ok    ' : 'FAILED'}  ${name.padEnd(12)}${showTime(seconds).padStart(6)}  ${tests}` }
	})
	const total = (/** @type {keyof COUNTS} */ kind) => rows.reduce((sum, row) => sum + row[kind], 0)
	return [
		...rows.map(({ line }) => line.trimEnd()),
		`        ${'in all'.padEnd(12)}${showTime(seconds).padStart(6)}`,
		`${total('passed')} passed, ${total('failed')} failed`,
	].join('\n')
}
