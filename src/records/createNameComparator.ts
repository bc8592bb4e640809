/** It has a letter, so that the end of `1.10` is none. */
const EXTENSION = /^(?=\d*[a-z])[a-z\d]{1,10}$/i

/** `a.b.md` gives `a`, `b`, `''`, `md`. The empty part puts a name before the longer ones that start with it. */
function split(name: string): string[] {
	const parts = name.split('.')
	const last = parts.length - 1
	if (name.lastIndexOf('.') > 0 && EXTENSION.test(parts[last])) {
		parts.splice(last, 0, '')
	}
	return parts
}

/**
 * Makes a function for `sort` that orders text as a file manager does: by the locale's alphabet, `2` before `10`,
 * and `plan.md` before `plan_2.md`. It remembers the names that it has seen, so make one for each sort.
 */
export function createNameComparator(locale?: string): (a: string, b: string) => number {
	const letters = new Intl.Collator(locale, { numeric: true, sensitivity: 'base' })
	const exact = new Intl.Collator(locale, { numeric: true })
	const known = new Map<string, string[]>()
	const partsOf = (name: string) => known.get(name) ?? known.set(name, split(name)).get(name)!

	return (a, b) => {
		const one = partsOf(a)
		const other = partsOf(b)
		for (let index = 0; index < one.length && index < other.length; index++) {
			const difference = letters.compare(one[index], other[index])
			if (difference !== 0) {
				return difference
			}
		}
		return one.length - other.length || exact.compare(a, b)
	}
}
