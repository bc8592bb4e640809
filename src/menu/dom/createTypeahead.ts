let collator: Intl.Collator | undefined

function startsWith(label: string, query: string): boolean {
	// English rules fold every accent; a Swedish user's own would keep ä apart from a.
	collator ??= new Intl.Collator('en', { sensitivity: 'base' })
	return collator.compare(label.trim().normalize().slice(0, query.length), query) === 0
}

/** Finds the entry that a run of typed characters names, whatever its case and accents. */
export function createTypeahead() {
	const RESET_MS = 700
	let typed = ''
	let typedAt = 0

	/** The index of the match, or -1. `current` is the focused label's index, `time` the key's time stamp. */
	return (character: string, labels: string[], current: number, time: number): number => {
		typed = (time - typedAt > RESET_MS ? '' : typed) + character
		typedAt = time

		const search = (query: string, from: number) => {
			const offset = labels.findIndex((_, step) => startsWith(labels[(from + step) % labels.length], query))
			return offset < 0 ? -1 : (from + offset) % labels.length
		}
		// One letter, again and again, steps through the entries that start with it.
		const isOneLetter = [...typed].every((each) => each === character)
		return isOneLetter ? search(character, current + 1) : search(typed, Math.max(current, 0))
	}
}
