import type { Source } from '../collection/Source'
import type { Row, RowId } from '../records/types'
import type { Outcomes } from './outcomes/useOutcomes'
import type { PageProps } from './pageProps'
import { UnstoredError } from '../collection/changes/checkStored'
import { readWholeRecord } from '../collection/readRecord'
import { isNotFound } from '../nextcloud/ApiError'
import { copyRecord, findRenamedField } from './copyRecord'
import { useMassOperation } from './useMassOperation'
import { resultOf, useRowOperation } from './useRowOperation'

export interface MassCopy {
	ids: RowId[]
	getName: (item: Row) => string
}

interface CopyingOptions {
	/** Without one, the app is told and its answer awaited. */
	source: () => Source | undefined
	outcomes: Outcomes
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
	const { closesDialogs: closes, copied, copiedMany } = options.outcomes
	const one = useRowOperation(options.source, { closes, tell: ({ row, newName = '' }) => copied(row, newName) })
	const many = useMassOperation(() => props.rowKey, options.source, { closes, tell: copiedMany })

	/** The props that tell a dialog which field it makes new names from. */
	function getNaming(rows: readonly Row[]): { nameField?: string, keepName: boolean } {
		const isStored = Boolean(options.source())
		const named = isStored ? rows.find((row) => findRenamedField(row, props)) : undefined
		return { nameField: named ? findRenamedField(named, props) : rows[0] && options.nameFieldOf(rows[0]), keepName: isStored && !named }
	}

	/** The dialog fills in another field's value for a row whose name is empty, and that row's copy keeps its empty name. */
	function copy(source: Source, row: Row, { nameField, keepName }: ReturnType<typeof getNaming>, name: string): Promise<void> {
		const { rowKey, schema } = props
		const isRenamed = !keepName && findRenamedField(row, { rowKey, schema, nameField }) === nameField
		return copyRecord(source, row, { field: isRenamed ? nameField : undefined, name, schema })
	}

	async function ask(row: Row, id?: RowId): Promise<void> {
		const source = options.source()
		try {
			// The built-in dialog needs only the name, and reads the rest when it is confirmed.
			one.ask(source && options.hasOwnDialog() ? await readWholeRecord(source.collection, source.toRecord(row)) : row, id)
		} catch (error) {
			one.reportLate(row, { error })
		}
	}

	async function confirm({ newName }: { newName: string }): Promise<void> {
		const question = one.current.value!
		const { source } = question
		question.newName = newName
		if (!source) {
			return one.delegate((id) => options.onCopy({ id, newName }))
		}
		const result = await resultOf(copy(source, question.row, getNaming([question.row]), newName))
		one.settle(question, result)
		if (result.success || isNotFound(result.error) || result.error instanceof UnstoredError) {
			await source.showChanges()
		}
	}

	async function confirmMany({ ids, getName }: MassCopy): Promise<void> {
		const { source, items } = many.current.value!
		if (source) {
			const naming = getNaming(items)
			await many.run(ids, (row) => copy(source, row, naming, getName(row)))
			await source.showChanges()
		} else {
			many.delegate(ids, options.getStop())
			options.onMassCopy({ ids, getName })
		}
	}

	return { one, many, getNaming, ask, confirm, confirmMany }
}
