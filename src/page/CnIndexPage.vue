<script setup lang="ts">
import type { PropType } from 'vue'
import type { MenuActionEvent, MenuErrorEvent } from '../menu/entries/types'
import type { DeleteResult } from '../dialogs/result'
import type { Pagination, SortOrder } from '../table/model/types'
import type { AppTyped, Row, RowId } from '../records/types'
import { mdiPencilOutline, mdiPlus, mdiTrashCanOutline } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import { computed, getCurrentInstance, nextTick, ref } from 'vue'
import { isFocusLost } from '../menu/dom/focus'
import { fillPlaceholders } from '../l10n/catalogue'
import { t } from '../l10n/library'
import { registerDefaultIcons } from '../menu/entries/icons'
import { findNameField, getRowName } from '../records/fields'
import { keyRows } from '../records/keyRows'
import { getNameFallbacks } from '../table/model/resolveColumns'
import CnDataTable from '../table/CnDataTable.vue'
import CnDeleteDialog from '../dialogs/CnDeleteDialog.vue'
import CnPagination from '../table/CnPagination.vue'
import { createIcon } from './createIcon'
import { tableProps } from '../table/tableProps'
import { isOnScreen } from '../table/parts/scrolling'
import { useCellSlots } from '../table/parts/useCellSlots'
import { useColumns } from '../table/parts/useColumns'
import { useDeletion } from './useDeletion'
import { usePaging } from './usePaging'
import { useForwardedEvents } from '../menu/useForwardedEvents'

const props = defineProps({
	...tableProps,
	title: { type: String, default: '' },
	description: { type: String, default: '' },
	/** The rows of the current page. */
	objects: { type: Array as PropType<readonly Row[]>, default: () => [] },
	/** `false` leaves the checkboxes out. */
	selectable: { type: Boolean, default: true },
	/** Omitted: no pagination shows. */
	pagination: { type: Object as PropType<Pagination | null>, default: undefined },
	/** `false` leaves the Add button out. */
	showAdd: { type: Boolean, default: true },
	addLabel: { type: String, default: undefined },
	/** Further props for the page's CnPagination, such as its texts. */
	paginationProps: { type: Object as PropType<Record<string, unknown>>, default: undefined },
	/** Further props for the page's CnDeleteDialog, such as its texts. */
	deleteDialogProps: { type: Object as PropType<Record<string, unknown>>, default: undefined },
})

const emit = defineEmits<{
	/** The Add button was pressed. */
	(event: 'create'): void
	/** The user confirmed. Answer with `setDeleteResult`. */
	(event: 'delete', id: AppTyped): void
	(event: 'page-changed', page: number): void
	(event: 'page-size-changed', size: number): void
	(event: 'row-click', row: AppTyped): void
	(event: 'select', ids: AppTyped[]): void
	(event: 'sort', sort: { key: AppTyped, order: SortOrder }): void
	(event: 'action', payload: MenuActionEvent<AppTyped>): void
	(event: 'error', payload: MenuErrorEvent<AppTyped>): void
}>()

registerDefaultIcons({ Pencil: createIcon(mdiPencilOutline), Delete: createIcon(mdiTrashCanOutline) })

const owner = getCurrentInstance()!.proxy
const table = ref<InstanceType<typeof CnDataTable>>()
const dialog = ref<InstanceType<typeof CnDeleteDialog>>()

const withCellSlots = useCellSlots()
const { current: deletion, lateFailures, ask, confirm, setResult } = useDeletion({ dialog, onDelete: (id) => emit('delete', id) })

const { hasMore } = usePaging(props, {
	onTurn: () => isOnScreen(owner.$el) && table.value?.scrollToTop(),
	askFor: (page) => emit('page-changed', page),
})

const getTableListeners = useForwardedEvents(['action', 'row-click', 'select', 'sort'], ({ name, row }) => {
	if (name === 'delete') {
		// A repeated key gives no id: the app would not know which row to delete.
		ask(row, keyRows(props.objects, props.rowKey).rows.find((keyed) => keyed.row === row)?.id)
	} else {
		owner.$emit(name, row)
	}
})

const resolvedColumns = useColumns(props, 'CnIndexPage')
const getTableProps = () => ({
	...Object.fromEntries(Object.keys(tableProps).map((name) => [name, Reflect.get(props, name)])),
	columns: withCellSlots(resolvedColumns.value),
	columnOverrides: undefined,
})

const addText = computed(() => props.addLabel ?? (props.schema?.title ? t('Add {title}', { title: props.schema.title }) : t('Add')))

const nameFieldOf = (row: Row) => findNameField(row, props.nameField, getNameFallbacks(resolvedColumns.value, props.rowKey))

function describeFailure(row: Row): string {
	const text = String(props.deleteDialogProps?.errorText ?? t('"{name}" could not be deleted.'))
	return fillPlaceholders(text, { name: getRowName(row, nameFieldOf(row)) })
}

async function closeDialog(): Promise<void> {
	deletion.value = undefined
	await nextTick()
	// The dialog returns the focus to where it came from, which fails for a deleted row.
	if (isFocusLost() || !owner.$el.contains(document.activeElement)) {
		table.value?.focus()
	}
}

defineExpose({
	/** Passes on the outcome of `delete`. Without `id`, it is for the oldest deletion that has none yet. */
	setDeleteResult: (result: DeleteResult, id?: RowId) => setResult(result, id),
	/** Focuses the row that last had the focus, or the nearest one that is left. */
	focus: () => table.value?.focus(),
})
</script>

<script lang="ts">
export default { name: 'CnIndexPage' }
</script>

<template>
	<div class="cn-index-page">
		<div v-if="title || description || showAdd || owner.$scopedSlots['header-actions']" class="cn-index-page__header">
			<div class="cn-index-page__heading">
				<h2 v-if="title" class="cn-index-page__title">
					<bdi>{{ title }}</bdi>
				</h2>
				<p v-if="description" class="cn-index-page__description">
					<bdi>{{ description }}</bdi>
				</p>
			</div>
			<div class="cn-index-page__buttons">
				<!-- @slot Goes before the Add button. -->
				<slot name="header-actions" />
				<NcButton v-if="showAdd" variant="primary" @click="emit('create')">
					<template #icon>
						<NcIconSvgWrapper :path="mdiPlus" />
					</template>
					{{ addText }}
				</NcButton>
			</div>
		</div>
		<div v-if="owner.$scopedSlots.toolbar" class="cn-index-page__toolbar">
			<!-- @slot Above the table, for a search field or breadcrumbs. -->
			<slot name="toolbar" />
		</div>
		<div v-if="lateFailures.length > 0" class="cn-index-page__failures">
			<NcNoteCard v-for="({ row, reason }, index) in lateFailures"
				:key="index"
				type="error"
				:text="`${describeFailure(row)} ${reason}`" />
		</div>
		<CnDataTable ref="table"
			key="table"
			class="cn-index-page__table"
			:class="{ 'cn-data-table--static': !owner.$listeners['row-click'] }"
			v-bind="getTableProps()"
			:rows="objects"
			:selectable="selectable"
			:label="title || undefined"
			v-on="getTableListeners()">
			<template v-if="owner.$scopedSlots.empty" #empty>
				<!-- @slot Replaces the message for a list with no rows. -->
				<slot name="empty" />
			</template>
		</CnDataTable>
		<CnPagination v-if="pagination && (pagination.total !== 0 || pagination.page > 1)"
			key="pagination"
			class="cn-index-page__pagination"
			v-bind="paginationProps"
			:current-page="pagination.page"
			:total-pages="pagination.pages"
			:total-items="pagination.total"
			:has-more="hasMore"
			:current-page-size="pagination.limit"
			@page-changed="emit('page-changed', $event)"
			@page-size-changed="emit('page-size-changed', $event)" />
		<!-- Vue keeps this element in place, while the dialog moves to the body. -->
		<div key="dialog">
			<!-- @slot Replaces the dialog that `handler: 'delete'` opens. -->
			<slot v-if="deletion"
				name="delete-dialog"
				:item="deletion.row"
				:close="closeDialog">
				<CnDeleteDialog ref="dialog"
					v-bind="{ nameField: nameFieldOf(deletion.row), ...deleteDialogProps }"
					:item="deletion.row"
					:row-key="rowKey"
					@confirm="confirm"
					@close="closeDialog" />
			</slot>
		</div>
	</div>
</template>

<style lang="scss" scoped>
.cn-index-page {
	display: flex;
	flex-direction: column;
	width: 100%;
	min-width: 0;
	height: 100%;

	&__header,
	&__buttons,
	&__toolbar {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 8px;
	}

	&__header {
		padding: 12px 16px 4px;
	}

	&__heading {
		flex: 1 1 120px;
		min-width: 0;
		overflow-wrap: anywhere;
	}

	&__buttons {
		max-width: 100%;
	}

	&__title {
		margin: 0;
		font-size: 20px;
		font-weight: 600;
		line-height: var(--default-clickable-area);
	}

	&__description {
		margin: 0;
		color: var(--color-text-maxcontrast);
	}

	&__toolbar,
	&__failures {
		padding: 4px 16px;
		overflow-wrap: anywhere;
	}

	&__table {
		flex: auto;
		// On a low screen the page scrolls, rather than leaving no room for rows.
		min-height: 180px;
	}

	&__pagination {
		border-top: 1px solid var(--color-border);
	}
}
</style>
