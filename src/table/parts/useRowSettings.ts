import type { Ref } from 'vue'
import type { RowKeys } from '../../records/keyRows'
import type { CellTexts } from '../model/createCellFormatter'
import type { TableProps } from '../tableProps'
import type { PageHooks } from './pageHooks'
import type { RowSettings, Slots } from './types'
import { computed } from 'vue'
import { t } from '../../l10n/library'
import { createCellFormatter } from '../model/createCellFormatter'
import { getUserLocale } from '../../l10n/getUserLocale'
import { layOutColumns } from '../model/layOutColumns'
import { getNameFallbacks, pickVisible } from '../model/resolveColumns'
import { keepWhileEqual } from './keepWhileEqual'
import { useColumns } from './useColumns'

/** How many rows are looked at to tell what a column holds. */
const SAMPLE_SIZE = 50

type Props = TableProps & { selectable: boolean, pageHooks?: PageHooks }

export const hasRowMenu = ({ actions, pageHooks }: Props): boolean => actions?.length > 0 || pageHooks?.getEntries !== undefined

/** Gathers what all rows share. It stays the same object when an app writes its columns or actions inline. */
export function useRowSettings(props: Props, keys: Readonly<Ref<RowKeys>>, getSlots: () => Slots) {
	const keep = keepWhileEqual<RowSettings>()

	const texts = computed((): CellTexts => ({ yes: props.yesText ?? t('Yes'), no: props.noText ?? t('No'), missing: props.missingText }))
	const format = computed(() => createCellFormatter(getUserLocale(), texts.value))
	const listed = useColumns(props, 'CnDataTable')
	const columns = computed(() => {
		const sample = keys.value.rows.slice(0, SAMPLE_SIZE)
		return layOutColumns(pickVisible(listed.value, props.visibleColumns), sample, props.rowKey)
	})

	/** Hidden ones too: rows stay sorted by a column that the user hides. */
	const findColumn = (key: string) => layOutColumns(listed.value.filter((column) => column.key === key), [], props.rowKey).at(0)

	/** Slots are not reactive, so this is called while rendering. */
	function getSettings(): RowSettings {
		const slots = getSlots()
		const isCards = props.viewMode === 'cards'
		return keep({
			columns: columns.value.map((column) => ({ ...column, cellSlot: slots[`column-${column.key}`] })),
			format: format.value,
			isCards,
			isGrid: Boolean(props.grid),
			selectable: props.selectable,
			hasActions: hasRowMenu(props),
			cardSlot: isCards ? slots.card : undefined,
			actionsSlot: slots['row-actions'],
			nameField: props.nameField,
			nameFallbacks: getNameFallbacks(listed.value, props.rowKey),
			selectLabel: props.selectRowLabel ?? t('Select {name}'),
			actionsLabel: props.rowActionsLabel ?? t('Actions for {name}'),
		})
	}

	return { columns, findColumn, format, getSettings }
}
