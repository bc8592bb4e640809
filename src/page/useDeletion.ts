import type { Source } from '../collection/Source'
import type { Row, RowId } from '../records/types'
import type { Outcomes } from './outcomes/useOutcomes'
import { requireId } from '../collection/checkCollection'
import { isNotFound } from '../nextcloud/ApiError'
import { useMassOperation } from './useMassOperation'
import { resultOf, useRowOperation } from './useRowOperation'

interface DeletionOptions {
	/** Without one, the app is told and its answer awaited. */
	source: () => Source | undefined
	outcomes: Outcomes
	rowKey: () => string
	onDelete: (id: RowId) => void
	onMassDelete: (ids: RowId[]) => void
	/** What stops the app's mass action, if it can be stopped. */
	getStop: () => (() => void) | undefined
	/** The collection has deleted the rows with these keys. */
	onDeleted: (ids: RowId[]) => void
}

async function remove({ collection }: Source, row: Row): Promise<void> {
	await collection.remove!(requireId(collection, row))
}

/** Deleting one row, or the selected ones. */
export function useDeletion(options: DeletionOptions) {
	const { closesDialogs: closes, deleted, deletedMany } = options.outcomes
	const one = useRowOperation(options.source, { closes, tell: ({ row, source }) => deleted(row, source) })
	const many = useMassOperation(options.rowKey, options.source, { closes, tell: (rows, { source }) => deletedMany(rows, source) })
	const onDeleted = (source: Source, ids: RowId[]) => source === options.source() && options.onDeleted(ids)

	async function confirm(): Promise<void> {
		const question = one.current.value
		const source = question?.source
		if (!source || question?.id === undefined) {
			return one.delegate(options.onDelete)
		}
		const result = await resultOf(remove(source, question.row))
		one.settle(question, result)
		if (result.success) {
			onDeleted(source, [question.id])
		}
		if (result.success || isNotFound(result.error)) {
			await source.showChanges()
		}
	}

	async function confirmMany(ids: RowId[]): Promise<void> {
		const { source } = many.current.value!
		if (source) {
			onDeleted(source, await many.run(ids, (row) => remove(source, row)))
			await source.showChanges()
		} else {
			many.delegate(ids, options.getStop())
			options.onMassDelete(ids)
		}
	}

	return { one, many, confirm, confirmMany }
}
