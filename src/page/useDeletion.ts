import type { Collection } from '../records/collection'
import type { Row, RowId } from '../records/types'
import { t } from '../l10n/library'
import { ApiError, isNotFound } from '../nextcloud/ApiError'
import { getRowId } from '../records/fields'
import { useMassOperation } from './useMassOperation'
import { resultOf, useRowOperation } from './useRowOperation'

interface DeletionOptions {
	/** Without one, the app is told and its answer awaited. */
	collection: () => Collection | undefined
	rowKey: () => string
	onDelete: (id: RowId) => void
	onMassDelete: (ids: RowId[]) => void
	/** What stops the app's mass action, if it can be stopped. */
	getStop: () => (() => void) | undefined
	/** The collection has deleted the rows with these keys. */
	onDeleted: (ids: RowId[]) => void
}

async function remove(collection: Collection, row: Row): Promise<void> {
	const id = getRowId(row, collection.idKey)
	if (id === undefined) {
		throw new ApiError(t('This item has no ID.'))
	}
	await collection.remove(id)
}

/** Deleting one row, or the selected ones. */
export function useDeletion(options: DeletionOptions) {
	const one = useRowOperation(options.collection)
	const many = useMassOperation(options.rowKey, options.collection)
	const onDeleted = (collection: Collection, ids: RowId[]) => collection === options.collection() && options.onDeleted(ids)

	async function confirm(): Promise<void> {
		const question = one.current.value
		const collection = question?.collection
		if (!collection || question?.id === undefined) {
			return one.delegate(options.onDelete)
		}
		const result = await resultOf(remove(collection, question.row))
		one.settle(question, result)
		if (result.success) {
			onDeleted(collection, [question.id])
		}
		if (result.success || isNotFound(result.error)) {
			await collection.refresh()
		}
	}

	async function confirmMany(ids: RowId[]): Promise<void> {
		const { collection } = many.current.value!
		if (collection) {
			onDeleted(collection, await many.run(ids, (row) => remove(collection, row)))
			await collection.refresh()
		} else {
			many.delegate(ids, options.getStop())
			options.onMassDelete(ids)
		}
	}

	return { one, many, confirm, confirmMany }
}
