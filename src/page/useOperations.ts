import type { Ref } from 'vue'
import type { ExportResult, ImportResult } from '../transfer/types'
import type { FormResult } from '../form/result'
import type { Row, RowId } from '../records/types'
import type { ColumnFields } from '../table/model/types'
import type { PageEmit, PageProps } from './pageProps'
import { computed, getCurrentInstance, ref, watch } from 'vue'
import { getRowId } from '../records/fields'
import { schemaOfColumns, withReadOnly } from './formSchema'
import { useCopying } from './useCopying'
import { useDeletion } from './useDeletion'
import { useEditing } from './useEditing'
import { useExport } from './useExport'
import { useImport } from './useImport'

interface OperationOptions {
	emit: PageEmit
	columns: Readonly<Ref<readonly ColumnFields[]>>
	getRows: () => readonly Row[]
	getSelectedRows: () => readonly Row[]
	nameFieldOf: (row: Row) => string | undefined
}

/** Connects each operation to the page's source, or else to its events. */
export function useOperations(props: PageProps, { emit, columns, getRows, getSelectedRows, nameFieldOf }: OperationOptions) {
	const owner = getCurrentInstance()!.proxy
	const source = () => props.source
	/** An operation that the collection lacks is left to the app. */
	const sourceFor = (...members: ('create' | 'update' | 'remove')[]) => () => {
		return members.some((member) => props.source?.collection[member]) ? props.source : undefined
	}
	// Input that would not be sent must not be asked for.
	const formSchema = () => withReadOnly(props.schema ?? schemaOfColumns(columns.value), props.source?.unsentKeys ?? [])
	const getStop = () => owner.$listeners['mass-stop'] ? () => emit('mass-stop') : undefined

	const formDialog = ref<{ setResult:(result: FormResult) => void }>()
	const importDialog = ref<{ setResult:(result: ImportResult) => void }>()
	const exportDialog = ref<{ setResult:(result: ExportResult) => void }>()

	/** An app that holds the selection does not know which rows the collection has lost. */
	function deselect(ids: RowId[]): void {
		const gone = new Set(ids.map(String))
		if (props.selectedIds?.some((id) => gone.has(String(id)))) {
			emit('select', props.selectedIds.filter((id) => !gone.has(String(id))))
		}
	}

	const editing = useEditing({ dialog: formDialog, source, schema: formSchema, onSave: (attempt) => emit('save', attempt) })
	const deletion = useDeletion({
		source: sourceFor('remove'),
		getStop,
		rowKey: () => props.rowKey,
		onDelete: (id) => emit('delete', id),
		onMassDelete: (ids) => emit('mass-delete', ids),
		onDeleted: deselect,
	})
	const copying = useCopying(props, {
		source: sourceFor('create'),
		getStop,
		nameFieldOf,
		hasOwnDialog: () => Boolean(owner.$scopedSlots['copy-dialog']),
		onCopy: (copy) => emit('copy', copy),
		onMassCopy: (copy) => emit('mass-copy', copy),
	})
	const importing = useImport({
		dialog: importDialog,
		source: sourceFor('create', 'update'),
		schema: formSchema,
		onImport: (event) => emit('mass-import', event),
	})
	const exporting = useExport({
		dialog: exportDialog,
		source,
		schema: () => props.schema,
		selection: () => props.source ? getSelectedRows() : [],
		name: () => props.title || props.schema?.title,
		onExport: (event) => emit('mass-export', event),
	})

	// These two work on whichever collection the page has when they are confirmed.
	watch(source, () => [importing, exporting].forEach(({ close }) => close()))

	const edit = (row: Row) => editing.open(props.source?.toRecord(row) ?? row)

	/** A listed row is never taken for a new one, even if it lacks its id: saving would store it twice. */
	function openForm(item?: Row | null): void {
		if (item && (!props.source || getRows().includes(item) || ['id', props.rowKey].some((key) => getRowId(item, key) !== undefined))) {
			edit(item)
		} else {
			editing.open(null, item ?? undefined)
		}
	}

	return {
		editing,
		deletion,
		copying,
		importing,
		exporting,
		dialogs: { formDialog, importDialog, exportDialog },
		nameFieldOf,
		getIdKey: () => props.source?.collection.idKey ?? props.rowKey,
		edit,
		openForm,
		isAnyOpen: computed(() => [editing, deletion.one, deletion.many, copying.one, copying.many].some(({ current }) => current.value)
			|| importing.isOpen.value || exporting.isOpen.value),
	}
}

export type Operations = ReturnType<typeof useOperations>
