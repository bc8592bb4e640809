import type { Saved } from '../../collection/changes/saveChanges'
import type { Source } from '../../collection/Source'
import type { RecordSchema } from '../../records/schema'
import type { Row } from '../../records/types'
import type { PageProps } from '../pageProps'
import { nameFields } from '../../collection/changes/checkStored'
import { createRevertTest, revertChanges } from '../../collection/changes/revertChanges'
import { requireId } from '../../collection/checkCollection'
import { patiently } from '../../collection/patiently'
import { readLatestOf } from '../../collection/readRecord'
import { runEach } from '../../nextcloud/runEach'
import { messageOf } from '../../nextcloud/values'
import { say } from '../texts'
import { showPageToast } from './showPageToast'

export type Undo = () => Promise<void>

/** More would fill the screen. */
const NAMED_PROBLEMS = 20

/** Makes the functions that take an operation back. Each gives nothing where that cannot work. */
export function createUndo(props: PageProps, nameOf: (row: Row) => string) {
	/** `undoOne` resolves to a sentence about what it left alone, if anything. */
	async function undoEach<T>(source: Source, items: readonly T[], rowOf: (item: T) => Row, undoOne: (item: T) => Promise<unknown>) {
		const hideProgress = showPageToast('running', say(props, 'undoing'))
		const remarks: unknown[] = []
		const { failed } = await runEach(items, async (item) => remarks.push(await patiently(() => undoOne(item))))
		await source.showChanges()
		hideProgress()

		const problems = [...remarks.filter(Boolean), ...failed.map(({ item, error }) => `"${nameOf(rowOf(item))}": ${messageOf(error)}`)]
		if (problems.length === 0) {
			showPageToast('success', say(props, 'undone'))
		} else {
			const rest = problems.length > NAMED_PROBLEMS ? [`… (${problems.length - NAMED_PROBLEMS})`] : []
			showPageToast('error', [say(props, 'notAllUndone'), ...problems.slice(0, NAMED_PROBLEMS), ...rest].join('\n'))
		}
	}

	return {
		ofSaves(source: Source, saves: readonly Saved[], schema?: RecordSchema | null): Undo | undefined {
			const changed = saves.filter(({ keys }) => keys.length > 0)
			if (changed.length === 0 || !changed.every(createRevertTest(schema))) {
				return undefined
			}
			return () => {
				const readLatest = readLatestOf(source.collection, changed.map(({ before }) => before))
				return undoEach(source, changed, ({ after }) => after, async (saved) => {
					const kept = await revertChanges(source.collection, saved, await readLatest(saved.before), schema)
					return kept.length > 0 && say(props, 'leftAlone', { name: nameOf(saved.after), fields: nameFields(kept, schema) })
				})
			}
		},

		ofDeletion(source: Source | undefined, rows: readonly Row[]): Undo | undefined {
			const restore = source?.collection.restore
			if (!source || !restore) {
				return undefined
			}
			return () => undoEach(source, rows, (row) => row, async (row) => { await restore(requireId(source.collection, row)) })
		},
	}
}
