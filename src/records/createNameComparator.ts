/** It has a letter, so that the end of `1.10` is none. */
const EXTENSION = /\.(?=\d*[a-z])[a-z\d]{1,10}$/i

/** Every locale sorts this character before all others, so that one comparison of two texts goes part by part. */
const SEPARATOR = '\uFFFE'

/** What `createKeyComparator` compares. `a.b.md` has the parts `a`, `b`, `''`, `md`: the empty one puts a name before the longer ones that start with it. */
export function toSortKey(name: string): string {
	const dot = name.lastIndexOf('.')
	if (dot < 0) {
		return name
	}
	const stem = name.slice(0, dot)
	return (stem.includes('.') ? stem.replaceAll('.', SEPARATOR) : stem) + (dot > 0 && EXTENSION.test(name) ? SEPARATOR + SEPARATOR : SEPARATOR) + name.slice(dot + 1)
}

export const createKeyComparator = (locale?: string): (a: string, b: string) => number => new Intl.Collator(locale, { numeric: true }).compare

/**
 * Makes a function for `sort` that orders text as a file manager does: by the locale's alphabet, `2` before `10`,
 * and `plan.md` before `plan_2.md`. It remembers the names that it has seen, so make one for each sort.
 */
export function createNameComparator(locale?: string): (a: string, b: string) => number {
	const compare = createKeyComparator(locale)
	const known = new Map<string, string>()
	const keyOf = (name: string) => known.get(name) ?? known.set(name, toSortKey(name)).get(name)!
	return (a, b) => compare(keyOf(a), keyOf(b))
}
