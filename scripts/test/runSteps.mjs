import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { availableParallelism } from 'node:os'

/** @typedef {{ name: string, command: string, cores?: number }} Step */
/** @typedef {{ name: string, hasPassed: boolean, seconds: number, output: string }} Outcome */

/**
 * Runs a step, and prints its output in one piece when it ends.
 *
 * @param {Step} step what to run
 * @return {Promise<Outcome>}
 */
async function runStep({ name, command }) {
	console.log(`Running ${name} …`)
	const start = performance.now()
	const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] })
	let output = ''
	for (const stream of [child.stdout, child.stderr]) {
		stream.setEncoding('utf8').on('data', (text) => { output += text })
	}
	const [status] = await once(child, 'close')
	console.log(`\n--- ${name} ---\n${output.trim()}\n`)
	return { name, hasPassed: status === 0, seconds: (performance.now() - start) / 1000, output }
}

/**
 * Runs all steps, in their order, as many at once as the computer has cores for. A failure stops none of the others.
 *
 * @param {Step[]} steps `cores` is how many a step keeps busy, and 1 by default
 * @return {Promise<Outcome[]>}
 */
export async function runSteps(steps) {
	/** @type {Map<Promise<Outcome>, number>} */
	const running = new Map()
	const busyCores = () => [...running.values()].reduce((sum, cores) => sum + cores, 0)
	const outcomes = []
	for (const step of steps) {
		while (busyCores() >= availableParallelism()) {
			await Promise.race(running.keys())
		}
		const outcome = runStep(step).finally(() => running.delete(outcome))
		running.set(outcome, step.cores ?? 1)
		outcomes.push(outcome)
	}
	return Promise.all(outcomes)
}
