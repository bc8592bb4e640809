import type { Ref } from 'vue'
import type { CellTexts } from '../model/createCellFormatter'
import type { Row } from '../../records/types'
import type { TableProps } from '../tableProps'
import type { RowSettings } from './types'
import { computed } from 'vue'
import { t } from '../../l10n/library'
import { createCellFormatter } from '../model/createCellFormatter'
import { getUserLocale } from '../../l10n/getUserLocale'
import { layOutColumns } from '../model/layOutColumns'
import { getNameFallbacks, pickVisible } from '../model/resolveColumns'
import { keepWhileEqual } from './keepWhileEqual'
import { useCellSlots } from './useCellSlots'
import { useColumns } from './useColumns'

/** How many rows are looked at to tell what a column holds. */
const SAMPLE_SIZE = 50

/** Gathers what all rows share. It stays the same object when an app writes its columns or actions inline. */
export function useRowSettings(props: TableProps & { selectable: boolean }, rows: Ref<readonly { row: Row }[]>) {
	const withCellSlots = useCellSlots()
	const keep = keepWhileEqual<RowSettings>()

	const texts = computed((): CellTexts => ({ yes: props.yesText ?? t('Yes'), no: props.noText ?? t('No'), missing: props.missingText }))
	const format = computed(() => createCellFormatter(getUserLocale(), texts.value))
	const listed = useColumns(props, 'CnDataTable')
	const columns = computed(() => layOutColumns(pickVisible(listed.value, props.visibleColumns), rows.value.slice(0, SAMPLE_SIZE).map(({ row }) => row), props.rowKey))

	/** Slots are not reactive, so this is called while rendering. */
	const getSettings = () => keep({
		columns: withCellSlots(columns.value),
		format: format.value,
		selectable: props.selectable,
		hasActions: props.actions?.length > 0,
		nameField: props.nameField,
		nameFallbacks: getNameFallbacks(listed.value, props.rowKey),
		selectLabel: props.selectRowLabel ?? t('Select {name}'),
		actionsLabel: props.rowActionsLabel ?? t('Actions for {name}'),
	})

	return { columns, format, getSettings }
}
