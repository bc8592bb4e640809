import type { Row } from '../../records/types'
import type { PageProps } from '../pageProps'
import { watch } from 'vue'
import { getRowId } from '../../records/fields'

/** What was typed into the panel of a row's field. A stray click closes a menu, so the input waits for the next time. */
export function useDrafts(props: PageProps) {
	const drafts = new Map<string, Row>()
	const keyOf = (row: Row, key: string) => JSON.stringify([getRowId(row, props.rowKey), key])

	watch(() => props.source, () => drafts.clear())

	return {
		get: (row: Row, key: string) => drafts.get(keyOf(row, key)),
		set: (row: Row, key: string, draft: Row) => drafts.set(keyOf(row, key), draft),
		delete: (row: Row, key: string) => drafts.delete(keyOf(row, key)),
	}
}

export type Drafts = ReturnType<typeof useDrafts>
