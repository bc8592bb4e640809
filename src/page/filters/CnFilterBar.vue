<script setup lang="ts">
import type { FilterValue } from '../../collection/types'
import type { AppTyped } from '../../records/types'
import type { ListFilter, ResolvedFilter } from './types'
import { mdiFilterOutline } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { computed, nextTick, ref } from 'vue'
import { readActive, valuesOf } from '../../collection/view'
import { t } from '../../l10n/library'
import { useLocalValue } from '../useLocalValue'
import FilterField from './FilterField.vue'
import { fromValues, resolveFilters } from './resolveFilters'
import TypedField from './TypedField.vue'

/* eslint-disable vue/require-default-prop -- the defaults are translated when they are shown */
const props = defineProps<{
	/** The filters, each with its `value`. */
	filters?: readonly ListFilter[]
	/** The text in the search field. */
	searchValue?: string | null
	/** Replaces "Search". */
	searchPlaceholder?: string
	/** Names the search field for screen readers. */
	searchLabel?: string
	/** Replaces "Clear filters". */
	clearAllLabel?: string
	/** A select's entry for no filter. */
	allLabel?: string
	/** Replaces "More filters". */
	moreLabel?: string
	/** Names a button behind which the filters that are not set wait on a narrow screen. Omitted: there is no such button. */
	foldLabel?: string
}>()

const emit = defineEmits<{
	/** Once the typing pauses, or on Enter. */
	(event: 'search', text: string): void
	/** A filter that is not set has `null`, `''` or `false`, by its type. */
	(event: 'filter-change', change: { key: AppTyped, value: AppTyped }): void
	/** The search and all filters are to be cleared. No other event tells of it. */
	(event: 'clear-all'): void
}>()

/** More would leave a phone no room for rows. */
const FIRST_FILTERS = 4

const searchField = ref<InstanceType<typeof TypedField>>()
const fields = ref<InstanceType<typeof FilterField>[]>([])
const root = ref<HTMLElement>()
const isUnfolded = ref(false)
/** On a narrow screen. */
const isFolded = ref(true)

const resolved = computed(() => resolveFilters({ filters: props.filters ?? [] }))
const search = useLocalValue(() => props.searchValue ?? '')
const active = useLocalValue(() => readActive(resolved.value, (key) => props.filters?.find((filter) => filter?.key === key)?.value))

const isSet = ({ key }: ResolvedFilter) => valuesOf(active.value, key).length > 0
/** A filter that the user has just emptied must not vanish under the focus. */
const used = new Set<string>()
const shown = computed(() => isUnfolded.value || resolved.value.length <= FIRST_FILTERS + 1
	? resolved.value
	: resolved.value.filter((filter, index) => index < FIRST_FILTERS || isSet(filter) || used.has(filter.key)))

function onSearch(text: string): void {
	search.value = text
	emit('search', text)
}

function onChange(filter: ResolvedFilter, values: FilterValue[]): void {
	used.add(filter.key)
	active.value = { ...active.value, [filter.key]: values }
	emit('filter-change', { key: filter.key, value: fromValues(values, filter) })
}

function clearAll(): void {
	[searchField.value, ...fields.value].forEach((field) => field?.clear())
	search.value = ''
	active.value = {}
	// The button is about to go.
	searchField.value?.focus()
	emit('clear-all')
}

async function unfold(): Promise<void> {
	isUnfolded.value = true
	await nextTick()
	root.value?.querySelectorAll('.cn-filter-field')[FIRST_FILTERS]?.querySelector<HTMLElement>('input, select')?.focus()
}
</script>

<script lang="ts">
export default { name: 'CnFilterBar' }
</script>

<template>
	<div ref="root" class="cn-filter-bar" :class="{ 'cn-filter-bar--folding': foldLabel, 'cn-filter-bar--folded': foldLabel && isFolded }">
		<TypedField ref="searchField"
			class="cn-filter-bar__search"
			:value="search"
			:label="searchLabel ?? searchPlaceholder ?? t('Search')"
			:placeholder="searchPlaceholder ?? t('Search')"
			is-search
			@change="onSearch" />
		<NcButton v-if="foldLabel && resolved.length > 0"
			key="fold"
			class="cn-filter-bar__fold"
			variant="tertiary"
			:aria-label="foldLabel"
			:aria-expanded="String(!isFolded)"
			@click="isFolded = !isFolded">
			<template #icon>
				<NcIconSvgWrapper :path="mdiFilterOutline" />
			</template>
		</NcButton>
		<FilterField v-for="filter in shown"
			ref="fields"
			:key="`filter:${filter.key}`"
			class="cn-filter-bar__filter"
			:class="{ 'cn-filter-bar__foldable': !isSet(filter) && !used.has(filter.key) }"
			:filter="filter"
			:values="valuesOf(active, filter.key)"
			:all-label="allLabel"
			@change="onChange(filter, $event)" />
		<NcButton v-if="shown.length < resolved.length"
			key="more"
			class="cn-filter-bar__foldable"
			variant="tertiary"
			@click="unfold">
			{{ moreLabel ?? t('More filters') }}
		</NcButton>
		<NcButton v-if="search || resolved.some(isSet)"
			key="clear"
			:class="{ 'cn-filter-bar__foldable': !resolved.some(isSet) }"
			variant="tertiary"
			@click="clearAll">
			{{ clearAllLabel ?? t('Clear filters') }}
		</NcButton>
	</div>
</template>

<style lang="scss" scoped>
.cn-filter-bar {
	display: flex;
	flex-wrap: wrap;
	align-items: center;
	gap: 12px 8px;

	& &__search {
		flex: 2 1 220px;
		max-width: 360px;
		margin: 0;
	}

	&__filter:not(.cn-filter-field--checkbox) {
		flex: 1 1 130px;
		max-width: 220px;
	}

	&--folding {
		container: cn-filter-bar / inline-size;
	}

	& &__fold.button-vue {
		display: none;
	}

	@container cn-filter-bar (max-width: 528px) {
		& &__search {
			flex-basis: calc(100% - var(--default-clickable-area) - 8px);
			max-width: none;
		}

		& &__fold.button-vue {
			display: flex;
		}

		&#{&}--folded > &__foldable {
			display: none;
		}
	}
}
</style>
