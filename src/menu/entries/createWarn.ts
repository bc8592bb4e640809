import type { Warn } from './resolved'

/** Logs each problem once, however often the menu opens or renders. */
export function createWarn(): Warn {
	const logged = new Set<string>()
	return (problem, cause) => {
		if (!logged.has(problem)) {
			logged.add(problem)
			// The text goes in as a value: a label with `%c` in it is no format.
			// eslint-disable-next-line no-console
			console.warn('[nextcloud-context-menu]', problem, ...(cause === undefined ? [] : [cause]))
		}
	}
}
