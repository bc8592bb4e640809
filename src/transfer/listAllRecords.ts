import type { Collection, CollectionPage } from '../records/collection'
import type { Row } from '../records/types'
import type { TransferProgress } from './types'
import { t } from '../l10n/library'
import { statusOf } from '../nextcloud/ApiError'
import { getRowId } from '../records/fields'

const PAGE_SIZE = 500

/** Passes with other page sizes, whose borders fall elsewhere among tied rows. */
const SHIFTED_PASSES = 4

interface ListOptions {
	signal?: AbortSignal
	onProgress?: (progress: TransferProgress) => void
}

/** Statuses with which a server refuses a parameter. */
const REFUSALS = [400, 422]

const NO_PAGE: CollectionPage = { records: [], total: null, pages: null }

/**
 * Every record of the current search, once. A server may send pages of its own size, and order tied rows anew for each, so that one
 * record comes twice and another never. So records are counted, and listed again in other ways until none is missing. Else it rejects.
 */
export async function listAllRecords(collection: Collection, { signal, onProgress }: ListOptions = {}): Promise<Row[]> {
	const found = new Map<string, Row>()
	let total: number | null = null
	/** The total, or else the number of rows that a whole pass brought. */
	let expected = 0
	let servedSize = PAGE_SIZE

	/** Records without an id go by their content, and equal ones by their turn on the page. */
	function keysOf(records: Row[]): string[] {
		const turns = new Map<string, number>()
		return records.map((record) => {
			const id = getRowId(record, collection.idKey)
			if (id !== undefined) {
				return `id:${id}`
			}
			const content = JSON.stringify(record)
			return `${turns.set(content, (turns.get(content) ?? 0) + 1).get(content)}:${content}`
		})
	}

	/** Says whether all are found now. */
	async function pass(askedSize: number, params?: Record<string, unknown>): Promise<boolean> {
		let size = askedSize
		let served = 0
		let previous = ''
		let repeats = 0
		/** Statuses that say that the next page does not exist. They are believed only after a page that looked like the last. */
		let endStatuses: number[] = []
		const seen = new Set<string>()
		for (let page = 1; ; page++) {
			const reply = await collection.list(page, size, params).catch((error) => endStatuses.includes(statusOf(error)) ? NO_PAGE : Promise.reject(error))
			if (signal?.aborted) {
				throw signal.reason
			}
			const { records } = reply
			const keys = keysOf(records)
			// Some servers call the page's length the total, so only the next page can tell.
			const stated = reply.total === records.length ? null : reply.total
			if (stated !== null && stated !== total) {
				// Records came or went. What was found may hold one that is gone, and so hide one that is missing.
				if (total !== null) {
					found.clear()
				}
				total = stated
			}
			const mayBeLast = total === null && records.length < size && (reply.pages ?? 0) <= page
			endStatuses = mayBeLast ? (reply.total === null ? [404] : [404, 416, ...REFUSALS]) : []
			const before = seen.size
			keys.forEach((key, index) => {
				seen.add(key)
				found.set(key, records[index])
			})
			onProgress?.({ done: found.size, total })
			if (total !== null && found.size >= total) {
				return true
			}

			// A server that cannot page repeats its first page, and some repeat their last.
			const signature = keys.join('\n')
			// In another order, a second page of the same records may be chance. A third is not.
			const isReshuffled = page === 3 && records.length === size && seen.size === size
			const isRepeat = signature === previous || isReshuffled
			previous = signature
			served = isReshuffled ? size : served + (isRepeat ? 0 : records.length)
			repeats = seen.size === before ? repeats + 1 : 0
			const isPastEnd = total === null ? isRepeat || (page > 1 && page === reply.pages) || repeats > 10 : served >= total || repeats > 2
			if (records.length === 0 || isPastEnd) {
				// A full page that only repeats may be the start of a longer list.
				const isCutOff = isRepeat && (page === 2 || isReshuffled) && (records.length === askedSize || (reply.pages ?? 0) > 1)
				expected = total ?? Math.max(expected, served + Number(isCutOff))
				return found.size >= (total ?? served + Number(isCutOff))
			}
			if (page === 1) {
				// Ask for what the server gives, in case that it caps the size but skips by the size that was asked for.
				size = servedSize = records.length
			}
		}
	}

	/** A way that the server refuses is no failure, as long as another is left. */
	const attempt = (size: number, params?: Record<string, unknown>) => pass(size, params).catch((error) => {
		if (!REFUSALS.includes(statusOf(error))) {
			throw error
		}
		return false
	})

	let isComplete = await pass(PAGE_SIZE)
		|| await attempt(PAGE_SIZE, { _order: { [collection.idKey]: 'asc' } })
		|| await attempt(total ?? expected * 1000)
	const size = Math.min(servedSize, PAGE_SIZE)
	for (let shift = 1; shift <= SHIFTED_PASSES && !isComplete; shift++) {
		isComplete = await attempt(Math.ceil(size * (1 - shift / 9)))
	}
	if (!isComplete) {
		throw new Error(t('The server sent only {found} of {total} items, so no file was made. Try again, or sort by a column whose values all differ.', { found: found.size, total: total ?? expected }))
	}
	return [...found.values()]
}
