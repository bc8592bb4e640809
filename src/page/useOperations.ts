import type { Ref } from 'vue'
import type { OneFieldOptions } from '../form/oneField'
import type { FormResult } from '../form/result'
import type { Row } from '../records/types'
import type { ColumnFields } from '../table/model/types'
import type { ExportResult, ImportResult } from '../transfer/types'
import type { List } from './list/useList'
import type { PageEmit, PageProps } from './pageProps'
import type { PageSelection } from './selection/usePageSelection'
import type { LazyParts } from './useLazyParts'
import { computed, getCurrentInstance, provide, ref, watch } from 'vue'
import { coverToasts } from '../actions/toasts/toasts'
import { findNameField, getRowId, getRowName } from '../records/fields'
import { getNameFallbacks } from '../table/model/resolveColumns'
import { IMPORT_TEXT_KEYS } from '../transfer/textKeys'
import { useChanging } from './cells/useChanging'
import { schemaOfColumns, withReadOnly } from './formSchema'
import { useOutcomes } from './outcomes/useOutcomes'
import { resolveRelations } from './resolveRelations'
import { useCopying } from './useCopying'
import { useDeletion } from './useDeletion'
import { useEditing } from './useEditing'
import { useExport } from './useExport'
import { useImport } from './useImport'

interface OperationOptions {
	emit: PageEmit
	columns: Readonly<Ref<readonly ColumnFields[]>>
	list: List
	selection: PageSelection
	parts: LazyParts
}

const FORM_SETTINGS = ['fieldOverrides', 'includeFields', 'excludeFields', 'relations', 'rowKey', 'texts'] as const

/** Connects each operation to the page's source, or else to its events. */
export function useOperations(props: PageProps, { emit, columns, list, selection, parts }: OperationOptions) {
	const owner = getCurrentInstance()!.proxy
	const source = () => props.source
	/** An operation that the collection lacks is left to the app. */
	const sourceFor = (...members: ('create' | 'update' | 'remove')[]) => () => {
		return members.some((member) => props.source?.collection[member]) ? props.source : undefined
	}
	// Input that would not be sent must not be asked for.
	const schemaOfForm = computed(() => withReadOnly(props.schema ?? schemaOfColumns(columns.value), props.source?.unsentKeys ?? []))
	const formSchema = () => schemaOfForm.value
	const getStop = () => owner.$listeners['mass-stop'] ? () => emit('mass-stop') : undefined
	const getIdKey = () => props.source?.collection.idKey ?? props.rowKey
	const nameFieldOf = (row: Row) => findNameField(row, props.nameField, getNameFallbacks(columns.value, props.rowKey))
	const nameOf = (row: Row) => getRowName(row, nameFieldOf(row))

	/** What the form and the editor of one field share. */
	function getFormSettings(): OneFieldOptions {
		const { fieldOverrides, includeFields, excludeFields, relations, formDialogProps } = props
		const settings: OneFieldOptions = { fieldOverrides, includeFields, excludeFields, relations, ...formDialogProps, rowKey: getIdKey() }
		return Object.fromEntries(FORM_SETTINGS.map((name) => [name, settings[name]]))
	}

	const formDialog = ref<{ setResult:(result: FormResult) => void }>()
	const importDialog = ref<{ setResult:(result: ImportResult) => void }>()
	const exportDialog = ref<{ setResult:(result: ExportResult) => void }>()

	const outcomes = useOutcomes(props, nameOf)
	const editing = useEditing({ dialog: formDialog, source, schema: formSchema, outcomes, onSave: (attempt) => emit('save', attempt) })
	const changing = useChanging(props, {
		outcomes,
		nameOf,
		schema: formSchema,
		findFaults: (schema, record, key, value) => parts.get('fieldTools')!.findFaults(schema, record, key, value, getFormSettings()),
		showValue: (value, key) => list.cells.value.show(value, key),
	})
	const deletion = useDeletion({
		source: sourceFor('remove'),
		outcomes,
		getStop,
		rowKey: () => props.rowKey,
		onDelete: (id) => emit('delete', id),
		onMassDelete: (ids) => emit('mass-delete', ids),
		onDeleted: selection.deselect,
	})
	const copying = useCopying(props, {
		source: sourceFor('create'),
		outcomes,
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
		prepare: (records) => resolveRelations(props, records),
		onImport: (event) => emit('mass-import', event),
	})
	const exporting = useExport({
		dialog: exportDialog,
		source,
		outcomes,
		schema: () => props.schema,
		selection: () => props.source ? selection.getRows() : [],
		name: () => props.title || props.schema?.title,
		onExport: (event) => emit('mass-export', event),
	})

	provide(IMPORT_TEXT_KEYS, () => props.source ? Object.keys(props.relations ?? {}) : [])

	watch(source, () => {
		// These two work on whichever collection the page has when they are confirmed.
		importing.close()
		exporting.close()
	})

	const edit = (row: Row) => editing.open(props.source?.toRecord(row) ?? row)

	/** A listed row is never taken for a new one, even if it lacks its id: saving would store it twice. */
	function openForm(item?: Row | null): void {
		const hasId = (record: Row) => ['id', props.rowKey].some((key) => getRowId(record, key) !== undefined)
		if (item && (!props.source || list.shown.objects.includes(item) || hasId(item))) {
			edit(item)
		} else {
			editing.open(null, item ?? undefined)
		}
	}

	const questions = [editing, deletion.one, deletion.many, copying.one, copying.many, changing.many]
	const isAnyOpen = computed(() => questions.some(({ current }) => current.value) || importing.isOpen.value || exporting.isOpen.value)

	watch(isAnyOpen, (isOpen, _, onCleanup) => isOpen && onCleanup(coverToasts()))

	return {
		editing,
		changing,
		deletion,
		copying,
		importing,
		exporting,
		outcomes,
		dialogs: { formDialog, importDialog, exportDialog },
		nameFieldOf,
		nameOf,
		formSchema,
		getFormSettings,
		getIdKey,
		edit,
		openForm,
		isAnyOpen,
	}
}

export type Operations = ReturnType<typeof useOperations>
