// `npm test` checks everything but the packed package. `npm test -- table` lints that folder and runs its unit tests.
import { existsSync } from 'node:fs'
import { runSteps } from './runSteps.mjs'
import { summarise } from './summarise.mjs'

/**
 * The steps that use one core come first, so that none is left running alone at the end.
 * Jest counts as one, so that Chromium's bundles, which take one core to build, are built beside it.
 */
const EVERYTHING = [
	{ name: 'ESLint', command: 'npm run --silent lint' },
	{ name: 'vue-tsc', command: 'npm run --silent typecheck' },
	{ name: 'PHP', command: 'npm run --silent test:php' },
	{ name: 'Jest', command: 'npm run --silent test:unit' },
	{ name: 'Chromium', command: 'npm run --silent test:browser', cores: 2 },
]

/** @param {string} folder under `src` or `tests/unit` */
function stepsFor(folder) {
	const tests = `tests/unit/${folder}`
	const paths = [`src/${folder}`, tests].filter((path) => /^[\w/]+$/.test(folder) && existsSync(path))
	if (paths.length === 0) {
		throw new Error(`There is no folder "${folder}" in src or tests/unit. Try: npm test -- table`)
	}
	return [
		{ name: 'ESLint', command: `eslint --cache --cache-location .build/ --max-warnings 0 --ext .js,.ts,.vue ${paths.join(' ')}` },
		...paths.includes(tests) ? [{ name: 'Jest', command: `jest ${tests}/`, cores: 2 }] : [],
	]
}

const folders = process.argv.slice(2)
const outcomes = await runSteps(folders.length > 0 ? folders.flatMap(stepsFor) : EVERYTHING)
console.log(summarise(outcomes, performance.now() / 1000))
process.exitCode = outcomes.every(({ hasPassed }) => hasPassed) ? 0 : 1
