import type { ChangeableField } from '../../form/oneField'
import type { MenuAction } from '../../menu/entries/types'
import type { Row } from '../../records/types'
import type { ResolvedColumn } from '../../table/model/types'
import type { Slot, Slots } from '../../table/parts/types'
import type { List } from '../list/useList'
import type { PageProps } from '../pageProps'
import type { LazyParts } from '../useLazyParts'
import type { Operations } from '../useOperations'
import { mdiSquareEditOutline } from '@mdi/js'
import { computed, getCurrentInstance, watchEffect } from 'vue'
import { findChoice } from '../../records/choices'
import { readProperties } from '../../records/schema'
import { readFlag } from '../../records/values'
import { isOn } from '../pageProps'
import { say } from '../texts'
import ChangePanel from './ChangePanel.vue'
import { useDrafts } from './useDrafts'
import { createValueEntries } from './valueEntries'

interface CellOptions {
	list: List
	operations: Operations
	parts: LazyParts
	/** The columns on show. */
	getColumns: () => readonly ResolvedColumn[]
	getSelectedRows: () => readonly Row[]
}

type Entry = MenuAction<Row>

/** A longer list is easier to search in the form's own control. */
const MAX_CHOICES_IN_MENU = 30

const PANEL_PREFIX = 'cn-change:'

const panelName = (key: string) => PANEL_PREFIX + key

/** The entries of a row's menu that are about one cell, and the panels that they lead to. */
export function useCellActions(props: PageProps, { list, operations, parts, getColumns, getSelectedRows }: CellOptions) {
	const owner = getCurrentInstance()!.proxy
	const { changing, outcomes } = operations
	const valueEntries = createValueEntries(props, { list, outcomes, getColumns })
	const drafts = useDrafts(props)
	const canChange = computed(() => isOn(props, 'showCellActions') && Boolean(props.source?.collection.update))

	// The code is fetched ahead, so that the first menu has its entry.
	watchEffect(() => canChange.value && parts.get('fieldTools'))

	/** The app's own control for a field stands only in the form. */
	function listFields(row: Row): ChangeableField[] {
		const tools = canChange.value ? parts.get('fieldTools') : undefined
		const fields = tools?.changeableFields(operations.formSchema(), props.source!.toRecord(row), operations.getFormSettings()) ?? []
		return fields.filter(({ key }) => !owner.$scopedSlots[`field-${key}`])
	}

	function choiceEntries({ key, title, choices = [] }: ChangeableField): Entry[] {
		const isFlag = choices.every(({ value }) => typeof value === 'boolean')
		const chosenIn = (row: Row) => findChoice(choices, isFlag ? readFlag(row[key]) ?? false : row[key])
		return choices.map((choice) => ({
			type: 'radio',
			label: choice.label,
			checked: (row) => chosenIn(row) === choice,
			handler: (row) => chosenIn(row) === choice && key in row ? undefined : changing.choose(row, { key, title, value: choice.value }),
			bulkHandler: (rows) => changing.askMany(rows, { key, title, value: choice.value }),
		}))
	}

	/** A parent needs a `bulkHandler` to show for a selection, and that handler is never called. */
	const FOR_SELECTION = { bulkHandler() {} }

	function fieldEntry(field: ChangeableField): Entry {
		const isListed = field.choices !== undefined && field.choices.length <= MAX_CHOICES_IN_MENU
		return { label: field.title, ...isListed ? { children: choiceEntries(field) } : { panel: panelName(field.key), ...FOR_SELECTION } }
	}

	function changeEntries(row: Row, column?: ResolvedColumn): Entry[] {
		const entry = { id: 'cn-change', icon: mdiSquareEditOutline }
		const fields = listFields(row)
		if (!column) {
			return [{ ...entry, label: say(props, 'change'), children: fields.map(fieldEntry) }]
		}
		const field = fields.find(({ key }) => key === column.key)
		return field ? [{ ...fieldEntry(field), ...entry, label: say(props, 'changeField', { field: column.label ?? field.title }) }] : []
	}

	const panelSlots = computed((): Slots => {
		const properties = canChange.value ? readProperties(operations.formSchema()) : []
		return Object.fromEntries(properties.map(({ key, label }) => {
			const slot: Slot = (scope) => [owner.$createElement(ChangePanel, {
				key,
				props: { page: props, operations, parts, list, drafts, fieldKey: key, title: label, getSelectedRows, ...scope },
			})]
			return [`panel:${panelName(key)}`, slot]
		}))
	})

	return {
		panelSlots,
		/** Escape and Back do mean to drop the input. */
		leavePanel: (row: Row, name: string) => drafts.delete(row, name.slice(PANEL_PREFIX.length)),
		/** `columnKey` is absent where no cell was pointed at. */
		getEntries(row: Row, columnKey?: string): Entry[] {
			const column = getColumns().find(({ key }) => key === columnKey)
			return isOn(props, 'showCellActions') ? [...changeEntries(row, column), ...valueEntries(row, column)] : []
		},
	}
}
