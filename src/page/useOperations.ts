import type { Ref } from 'vue'
import type { ExportResult, ImportResult } from '../transfer/types'
import type { FormResult } from '../form/result'
import type { Row, RowId } from '../records/types'
import type { ColumnFields } from '../table/model/types'
import type { PageEmit, PageProps } from './pageProps'
import { computed, getCurrentInstance, ref, watch } from 'vue'
import { getRowId } from '../records/fields'
import { toPlainRecord } from '../store/entities'
import { schemaOfColumns, withReadOnly } from './formSchema'
import { storeCollection } from './storeCollection'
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

/** Connects each operation to the page's store, or else to its events. */
export function useOperations(props: PageProps, { emit, columns, getRows, getSelectedRows, nameFieldOf }: OperationOptions) {
	const owner = getCurrentInstance()!.proxy
	const stored = computed(() => props.store ? storeCollection(props.store, props.rowKey) : undefined)
	const collection = () => stored.value
	// Input that the store would drop must not be asked for.
	const formSchema = () => withReadOnly(props.schema ?? schemaOfColumns(columns.value), stored.value?.unsentKeys ?? [])
	const getStop = () => owner.$listeners['mass-stop'] ? () => emit('mass-stop') : undefined

	const formDialog = ref<{ setResult:(result: FormResult) => void }>()
	const importDialog = ref<{ setResult:(result: ImportResult) => void }>()
	const exportDialog = ref<{ setResult:(result: ExportResult) => void }>()

	/** An app that holds the selection does not know which rows the store has lost. */
	function deselect(ids: RowId[]): void {
		const gone = new Set(ids.map(String))
		if (props.selectedIds?.some((id) => gone.has(String(id)))) {
			emit('select', props.selectedIds.filter((id) => !gone.has(String(id))))
		}
	}

	const editing = useEditing({ dialog: formDialog, collection, schema: formSchema, onSave: (attempt) => emit('save', attempt) })
	const deletion = useDeletion({
		collection,
		getStop,
		rowKey: () => props.rowKey,
		onDelete: (id) => emit('delete', id),
		onMassDelete: (ids) => emit('mass-delete', ids),
		onDeleted: deselect,
	})
	const copying = useCopying(props, {
		collection,
		getStop,
		nameFieldOf,
		hasOwnDialog: () => Boolean(owner.$scopedSlots['copy-dialog']),
		onCopy: (copy) => emit('copy', copy),
		onMassCopy: (copy) => emit('mass-copy', copy),
	})
	const importing = useImport({ dialog: importDialog, collection, onImport: (event) => emit('mass-import', event) })
	const exporting = useExport({
		dialog: exportDialog,
		collection,
		schema: () => props.schema,
		selection: () => stored.value ? getSelectedRows().map(toPlainRecord) : [],
		name: () => props.title || props.schema?.title,
		onExport: (event) => emit('mass-export', event),
	})

	// These two work on whichever collection the page has when they are confirmed.
	watch(stored, () => [importing, exporting].forEach(({ close }) => close()))

	const edit = (row: Row) => editing.open(stored.value ? toPlainRecord(row) : row)

	/** A listed row is never taken for a new one, even if it lacks its id: saving would store it twice. */
	function openForm(item?: Row | null): void {
		if (item && (!stored.value || getRows().includes(item) || ['id', props.rowKey].some((key) => getRowId(item, key) !== undefined))) {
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
		getIdKey: () => stored.value?.idKey ?? props.rowKey,
		edit,
		openForm,
		isAnyOpen: computed(() => [editing, deletion.one, deletion.many, copying.one, copying.many].some(({ current }) => current.value)
			|| importing.isOpen.value || exporting.isOpen.value),
	}
}

export type Operations = ReturnType<typeof useOperations>
