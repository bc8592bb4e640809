import type { AsidePage } from './listAside'

/** Statuses with which a server refuses a parameter. */
export const REFUSALS = [400, 422]

/** So many pages in a row with nothing new end a pass: with a total, and without. */
const MAX_BARREN_PAGES = { counted: 2, uncounted: 10 }

/** One pass over the pages of a server that has not said how it pages. It works out where the list ends. */
export class ListPass {

	page = 1
	size: number
	/** How many rows the pass has brought, without pages that only repeat. */
	servedCount = 0
	/** Statuses that say that the next page does not exist. They are believed only after a page that looked like the last. */
	endStatuses: number[] = []
	/** The server repeated a full first page, which may be the start of a longer list. */
	isCutOff = false

	private readonly askedSize: number
	private readonly seen = new Set<string>()
	private previousKeys = ''
	private barrenPages = 0

	constructor(size: number) {
		this.askedSize = size
		this.size = size
	}

	/** Takes in a page with its records' keys, and says whether another may follow. */
	advance(reply: AsidePage, keys: readonly string[], total: number | null): boolean {
		const { page, size } = this
		const count = keys.length
		const mayBeLast = total === null && count < size && (reply.pages ?? 0) <= page
		const statusesOfEnd = reply.total === null ? [404] : [404, 416, ...REFUSALS]
		this.endStatuses = mayBeLast ? statusesOfEnd : []

		const knownCount = this.seen.size
		keys.forEach((key) => this.seen.add(key))
		this.barrenPages = this.seen.size === knownCount ? this.barrenPages + 1 : 0

		// A server that cannot page repeats its first page, and some repeat their last.
		// In another order, a second page of the same records may be chance. A third is not.
		const isReshuffled = page === 3 && count === size && this.seen.size === size
		const isRepeat = isReshuffled || keys.join('\n') === this.previousKeys
		this.previousKeys = keys.join('\n')
		if (isReshuffled) {
			this.servedCount = size
		} else if (!isRepeat) {
			this.servedCount += count
		}
		const repeatsFirstPage = isReshuffled || (isRepeat && page === 2)
		this.isCutOff = repeatsFirstPage && (count === this.askedSize || (reply.pages ?? 0) > 1)

		const isPastEnd = total === null
			? isRepeat || (page > 1 && page === reply.pages) || this.barrenPages > MAX_BARREN_PAGES.uncounted
			: this.servedCount >= total || this.barrenPages > MAX_BARREN_PAGES.counted
		if (count === 0 || isPastEnd) {
			return false
		}
		if (page === 1) {
			// Ask for what the server gives, in case that it caps the size but skips by the size that was asked for.
			this.size = count
		}
		this.page++
		return true
	}

}
