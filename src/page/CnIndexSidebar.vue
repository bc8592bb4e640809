<script setup lang="ts">
import type { FilterValue } from '../collection/types'
import type { AppTyped } from '../records/types'
import type { ColumnDefinition, TableSchema } from '../table/model/types'
import type { ListFilter } from './filters/types'
import { mdiMagnify, mdiViewColumnOutline } from '@mdi/js'
import NcAppSidebar from '@nextcloud/vue/components/NcAppSidebar'
import NcAppSidebarTab from '@nextcloud/vue/components/NcAppSidebarTab'
import NcCheckboxRadioSwitch from '@nextcloud/vue/components/NcCheckboxRadioSwitch'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { computed, ref, watch } from 'vue'
import { createId } from '../dialogs/createId'
import { useCancelledFadeIn } from '../dialogs/useCancelledFadeIn'
import { readActive, valuesOf } from '../collection/view'
import { t } from '../l10n/library'
import { resolveColumns } from '../table/model/resolveColumns'
import FilterField from './filters/FilterField.vue'
import { resolveFilters } from './filters/resolveFilters'
import TypedField from './filters/TypedField.vue'
import { useLocalValue } from './useLocalValue'

/* eslint-disable vue/require-default-prop -- the defaults are translated when they are shown */
const props = withDefaults(defineProps<{
	/** Use it with `.sync`. */
	open?: boolean
	/** Gives the filters and the columns. */
	schema?: TableSchema | null
	/** In place of the schema's. */
	filters?: readonly ListFilter[]
	/** In place of the schema's. */
	columns?: readonly ColumnDefinition[]
	/** Keys. Omitted: all. */
	visibleColumns?: readonly string[] | null
	/** The text in the search field. */
	searchValue?: string | null
	/** By key: a value, or an array of them. */
	activeFilters?: Record<string, unknown> | null
	/** By key: the values to offer, as `[{ value, label, count }]` or as a server's `buckets`. */
	facetData?: Record<string, unknown> | null
	/** The sidebar's heading. */
	title?: string
	/** The search field's placeholder. */
	searchPlaceholder?: string
	/** Names the tab with the search and the filters. */
	searchTabLabel?: string
	/** Names the tab with the columns. */
	columnsTabLabel?: string
	/** Names the search field. */
	searchLabel?: string
	/** The heading of the filters. */
	filtersLabel?: string
	/** The heading of the columns. */
	columnsHeading?: string
	/** The sentence under the heading of the columns. */
	columnsDescription?: string
}>(), { open: true })

const emit = defineEmits<{
	/** The user has closed the sidebar. */
	(event: 'update:open', isOpen: boolean): void
	/** Once the typing pauses, or on Enter. */
	(event: 'search', text: string): void
	/** The values of one filter, after the user has changed them. */
	(event: 'filter-change', change: { key: AppTyped, values: AppTyped[] }): void
	/** The keys of the columns to show, in the table's order. */
	(event: 'columns-change', keys: AppTyped[]): void
}>()

const uid = createId('cn-index-sidebar')
const sidebar = ref<{ focus: () => void }>()

const resolvedFilters = computed(() => resolveFilters({ filters: props.filters, schema: props.schema, facets: props.facetData }))
const givenValueOf = (key: string) => props.activeFilters?.[key] ?? props.filters?.find((filter) => filter?.key === key)?.value
const active = useLocalValue(() => readActive(resolvedFilters.value, givenValueOf))

const resolvedColumns = computed(() => resolveColumns({ columns: props.columns, schema: props.schema }))
const chosenKeys = useLocalValue(() => props.visibleColumns)
const visibleKeys = computed(() => resolvedColumns.value.map(({ key }) => key).filter((key) => chosenKeys.value?.includes(key) ?? true))

function setFilter(key: string, values: FilterValue[]): void {
	active.value = { ...active.value, [key]: values }
	emit('filter-change', { key, values })
}

function setColumn(changed: string, isVisible: boolean): void {
	const keys = resolvedColumns.value.map(({ key }) => key).filter((key) => key === changed ? isVisible : visibleKeys.value.includes(key))
	chosenKeys.value = keys
	emit('columns-change', [...keys])
}

useCancelledFadeIn()

// NcAppSidebar takes the focus only the first time that it opens.
watch(() => props.open, (isOpen) => isOpen && sidebar.value?.focus(), { flush: 'post' })
</script>

<script lang="ts">
export default { name: 'CnIndexSidebar' }
</script>

<template>
	<NcAppSidebar ref="sidebar"
		class="cn-index-sidebar"
		:name="title ?? t('Search and columns')"
		:open="open"
		no-toggle
		@update:open="emit('update:open', $event)">
		<NcAppSidebarTab :id="`${uid}-search`" :name="searchTabLabel ?? t('Search')" :order="1">
			<template #icon>
				<NcIconSvgWrapper :path="mdiMagnify" inline />
			</template>
			<div class="cn-index-sidebar__fields">
				<h3 class="cn-index-sidebar__heading">
					{{ searchLabel ?? t('Search') }}
				</h3>
				<TypedField :value="searchValue ?? ''"
					:label="searchLabel ?? t('Search')"
					:placeholder="searchPlaceholder ?? t('Search')"
					is-search
					@change="emit('search', $event)" />
				<h3 v-if="resolvedFilters.length > 0" class="cn-index-sidebar__heading">
					{{ filtersLabel ?? t('Filters') }}
				</h3>
				<FilterField v-for="filter in resolvedFilters"
					:key="filter.key"
					:filter="filter"
					:values="valuesOf(active, filter.key)"
					is-list
					@change="setFilter(filter.key, $event)" />
			</div>
		</NcAppSidebarTab>
		<NcAppSidebarTab :id="`${uid}-columns`" :name="columnsTabLabel ?? t('Columns')" :order="2">
			<template #icon>
				<NcIconSvgWrapper :path="mdiViewColumnOutline" inline />
			</template>
			<div role="group" :aria-labelledby="`${uid}-heading`">
				<h3 :id="`${uid}-heading`" class="cn-index-sidebar__heading">
					{{ columnsHeading ?? t('Visible columns') }}
				</h3>
				<p class="cn-index-sidebar__description">
					{{ columnsDescription ?? t('Choose which columns the list shows.') }}
				</p>
				<!-- The last one stays: a row needs something to show. -->
				<NcCheckboxRadioSwitch v-for="{ key, label } in resolvedColumns"
					:key="key"
					:model-value="visibleKeys.includes(key)"
					:disabled="visibleKeys.length === 1 && visibleKeys[0] === key"
					@update:modelValue="setColumn(key, $event)">
					<bdi>{{ label || key }}</bdi>
				</NcCheckboxRadioSwitch>
			</div>
		</NcAppSidebarTab>
	</NcAppSidebar>
</template>

<style lang="scss" scoped>
.cn-index-sidebar {
	// NcAppSidebar has it only inside NcContent.
	--app-sidebar-padding: calc(var(--default-grid-baseline) * 2);

	&__fields {
		display: flex;
		flex-direction: column;
		gap: 12px;
	}

	&__heading {
		margin: 8px 0 0;
		font-size: var(--default-font-size);
		font-weight: bold;
	}

	&__description {
		margin: 0 0 8px;
		color: var(--color-text-maxcontrast);
	}
}
</style>
