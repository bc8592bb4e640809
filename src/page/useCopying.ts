import type { Collection } from '../records/collection'
import type { Row, RowId } from '../records/types'
import type { PageProps } from './pageProps'
import { isNotFound } from '../nextcloud/ApiError'
import { toPlainRecord } from '../store/entities'
import { copyRecord, findRenamedField } from './copyRecord'
import { readWholeRecord } from './readWholeRecord'
import { useMassOperation } from './useMassOperation'
import { resultOf, useRowOperation } from './useRowOperation'

export interface MassCopy {
	ids: RowId[]
	getName: (item: Row) => string
}

interface CopyingOptions {
	/** Without one, the app is told and its answer awaited. */
	collection: () => Collection | undefined
	/** The field that names a row on the page. */
	nameFieldOf: (row: Row) => string | undefined
	/** Whether the app has a dialog of its own. */
	hasOwnDialog: () => boolean
	onCopy: (copy: { id: RowId, newName: string }) => void
	onMassCopy: (copy: MassCopy) => void
	/** What stops the app's mass action, if it can be stopped. */
	getStop: () => (() => void) | undefined
}

/** Copying one row, or the selected ones. */
export function useCopying(props: PageProps, options: CopyingOptions) {
	const one = useRowOperation(options.collection)
	const many = useMassOperation(() => props.rowKey, options.collection)

	/** The props that tell a dialog which field it makes new names from. */
	function getNaming(rows: readonly Row[]): { nameField?: string, keepName: boolean } {
		const isStored = Boolean(options.collection())
		const named = isStored ? rows.find((row) => findRenamedField(row, props)) : undefined
		return { nameField: named ? findRenamedField(named, props) : rows[0] && options.nameFieldOf(rows[0]), keepName: isStored && !named }
	}

	/** The dialog fills in another field's value for a row whose name is empty, and that row's copy keeps its empty name. */
	function copy(collection: Collection, row: Row, { nameField, keepName }: ReturnType<typeof getNaming>, name: string): Promise<void> {
		return copyRecord(collection, row, !keepName && findRenamedField(row, { ...props, nameField }) === nameField ? nameField : undefined, name)
	}

	async function ask(row: Row, id?: RowId): Promise<void> {
		const collection = options.collection()
		try {
			// The built-in dialog needs only the name, and reads the rest when it is confirmed.
			one.ask(collection && options.hasOwnDialog() ? await readWholeRecord(collection, toPlainRecord(row)) : row, id)
		} catch (error) {
			one.reportLate(row, { error })
		}
	}

	async function confirm({ newName }: { newName: string }): Promise<void> {
		const question = one.current.value!
		const { collection } = question
		if (!collection) {
			return one.delegate((id) => options.onCopy({ id, newName }))
		}
		const result = await resultOf(copy(collection, question.row, getNaming([question.row]), newName))
		one.settle(question, result)
		if (result.success || isNotFound(result.error)) {
			await collection.refresh()
		}
	}

	async function confirmMany({ ids, getName }: MassCopy): Promise<void> {
		const { collection, items } = many.current.value!
		if (collection) {
			const naming = getNaming(items)
			await many.run(ids, (row) => copy(collection, row, naming, getName(row)))
			await collection.refresh()
		} else {
			many.delegate(ids, options.getStop())
			options.onMassCopy({ ids, getName })
		}
	}

	return { one, many, getNaming, ask, confirm, confirmMany }
}
