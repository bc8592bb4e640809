import type { WorkOptions } from '../../collection/types'
import type { Row } from '../../records/types'
import type { AsidePage, AsideParams } from './listAside'
import { LARGE_PAGE, missingError } from '../../collection/listing/listEveryRecord'
import { patiently } from '../../collection/patiently'
import { statusOf } from '../../nextcloud/ApiError'
import { getRowId } from '../../records/fields'
import { ListPass, REFUSALS } from './ListPass'

/** Passes with other page sizes, whose borders fall elsewhere among tied rows. */
const SHIFTED_PASSES = 4

const NO_PAGE: AsidePage = { records: [], total: null, pages: null }

export interface PagedList {
	idKey: string
	list(page: number, limit: number, params?: AsideParams): Promise<AsidePage>
}

/** Records without an id go by their content, and equal ones by their turn on the page. */
function keysOf(records: readonly Row[], idKey: string): string[] {
	const turns = new Map<string, number>()
	return records.map((record) => {
		const id = getRowId(record, idKey)
		if (id !== undefined) {
			return `id:${id}`
		}
		const content = JSON.stringify(record)
		const turn = (turns.get(content) ?? 0) + 1
		turns.set(content, turn)
		return `${turn}:${content}`
	})
}

/**
 * Every record of a store's list, once. A server may send pages of its own size, and order tied rows anew for each, so that one
 * record comes twice and another never. So records are counted, and listed again in other ways until none is missing. Else it rejects.
 */
export async function listAllRecords({ idKey, list }: PagedList, { signal, onProgress }: WorkOptions = {}): Promise<Row[]> {
	const found = new Map<string, Row>()
	let total: number | null = null
	/** The total, or else the most rows that a pass has shown to exist. */
	let expected = 0
	let servedSize = LARGE_PAGE

	async function fetchPage(pass: ListPass, params?: AsideParams): Promise<AsidePage> {
		try {
			return await patiently(() => list(pass.page, pass.size, params), signal)
		} catch (error) {
			if (pass.endStatuses.includes(statusOf(error))) {
				return NO_PAGE
			}
			throw error
		}
	}

	function noteTotal(reply: AsidePage): void {
		// Some servers call the page's length the total, so only the next page can tell.
		if (reply.total === null || reply.total === reply.records.length || reply.total === total) {
			return
		}
		// Records came or went. What was found may hold one that is gone, and so hide one that is missing.
		if (total !== null) {
			found.clear()
		}
		total = reply.total
	}

	/** Says whether all are found now. */
	async function runPass(size: number, params?: AsideParams): Promise<boolean> {
		const pass = new ListPass(size)
		for (;;) {
			const reply = await fetchPage(pass, params)
			if (signal?.aborted) {
				throw signal.reason
			}
			noteTotal(reply)
			const keys = keysOf(reply.records, idKey)
			keys.forEach((key, index) => found.set(key, reply.records[index]))
			onProgress?.({ done: found.size, total })
			if (total !== null && found.size >= total) {
				return true
			}
			if (!pass.advance(reply, keys, total)) {
				const knownToExist = total ?? (pass.isCutOff ? pass.servedCount + 1 : pass.servedCount)
				expected = total ?? Math.max(expected, knownToExist)
				return found.size >= knownToExist
			}
			servedSize = pass.size
		}
	}

	/** A way that the server refuses is no failure, as long as another is left. */
	async function attempt(size: number, params?: AsideParams): Promise<boolean> {
		try {
			return await runPass(size, params)
		} catch (error) {
			if (!REFUSALS.includes(statusOf(error))) {
				throw error
			}
			return false
		}
	}

	let isComplete = await runPass(LARGE_PAGE)
		|| await attempt(LARGE_PAGE, { _order: { [idKey]: 'asc' } })
		|| await attempt(total ?? expected * 1000)
	const size = Math.min(servedSize, LARGE_PAGE)
	for (let shift = 1; shift <= SHIFTED_PASSES && !isComplete; shift++) {
		isComplete = await attempt(Math.ceil(size * (1 - shift / 9)))
	}
	if (!isComplete) {
		throw missingError(found.size, total ?? expected)
	}
	return [...found.values()]
}
