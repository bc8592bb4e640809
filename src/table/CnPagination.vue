<script setup lang="ts">
import type { PageSizeOption } from './model/types'
import { mdiChevronLeft, mdiChevronRight, mdiPageFirst, mdiPageLast } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { computed, nextTick, ref, watch } from 'vue'
import { fillPlaceholders } from '../l10n/catalogue'
import { n, t } from '../l10n/library'
import { getUserLocale } from '../l10n/getUserLocale'

/* eslint-disable vue/require-default-prop -- the defaults are translated when they are shown */
const props = withDefaults(defineProps<{
	/** It counts from 1. */
	currentPage?: number
	/** How many pages there are. Omitted: worked out from `totalItems` and `currentPageSize`. */
	totalPages?: number
	/** How many items all pages hold. */
	totalItems?: number
	/** Without `totalItems`: a next page follows, and the last is not known. */
	hasMore?: boolean
	/** How many items a page holds. */
	currentPageSize?: number
	/** Numbers, or `{ value, label }`. An empty list leaves the choice out. */
	pageSizeOptions?: readonly PageSizeOption[]
	/** The name of the whole for screen readers. */
	label?: string
	/** Names the button for the first page. */
	firstLabel?: string
	/** Names the button for the previous page. */
	previousLabel?: string
	/** Names the button for the next page. */
	nextLabel?: string
	/** Names the button for the last page. */
	lastLabel?: string
	/** Names the choice of a page size. */
	itemsPerPageLabel?: string
	/** Replaces "Page {current} of {total}". */
	pageInfoFormat?: string
	/** Takes `{current}`. It stands in for `pageInfoFormat` where there is no total to give. */
	currentPageFormat?: string
	/** Says how many items there are. It takes `{count}`. */
	totalItemsFormat?: string
}>(), { currentPage: 1, currentPageSize: 20, pageSizeOptions: () => [10, 20, 50, 100] })

const emit = defineEmits<{
	/** The user asks for this page. */
	(event: 'page-changed', page: number): void
	/** The user asks for this many items on a page. */
	(event: 'page-size-changed', size: number): void
}>()

const pagesElement = ref<HTMLElement>()

const inLocale = (value: number) => value.toLocaleString(getUserLocale())
const atLeastOne = (value: number) => Number.isFinite(value) ? Math.max(1, Math.ceil(value)) : 1

const page = computed(() => atLeastOne(props.currentPage))
// A store that knows no total counts the pages up to the next one.
const isOpenEnded = computed(() => props.hasMore && typeof props.totalItems !== 'number' && (props.totalPages ?? 0) <= page.value + 1)

/** The last page that is known to exist. */
const last = computed(() => {
	if (isOpenEnded.value) {
		return page.value + 1
	}
	return atLeastOne(props.totalPages ?? (typeof props.totalItems === 'number' ? props.totalItems / props.currentPageSize : page.value))
})

/** The last rows of the last page may have been deleted. */
const previous = computed(() => Math.min(page.value - 1, last.value))

const steps = computed(() => [
	{ name: 'first', icon: mdiPageFirst, label: props.firstLabel ?? t('First'), to: 1, isPossible: page.value > 1 },
	{ name: 'previous', icon: mdiChevronLeft, label: props.previousLabel ?? t('Previous'), to: previous.value, isPossible: page.value > 1 },
	{ name: 'next', icon: mdiChevronRight, label: props.nextLabel ?? t('Next'), to: page.value + 1, isPossible: page.value < last.value },
	{ name: 'last', icon: mdiPageLast, label: props.lastLabel ?? t('Last'), to: last.value, isPossible: page.value < last.value },
].filter(({ name }) => name !== 'last' || !isOpenEnded.value))

const pageInfo = computed(() => {
	const current = inLocale(page.value)
	return isOpenEnded.value || page.value > last.value
		? fillPlaceholders(props.currentPageFormat ?? t('Page {current}'), { current })
		: fillPlaceholders(props.pageInfoFormat ?? t('Page {current} of {total}'), { current, total: inLocale(last.value) })
})

const totalInfo = computed(() => {
	if (typeof props.totalItems !== 'number') {
		return ''
	}
	const count = inLocale(props.totalItems)
	return props.totalItemsFormat === undefined
		? n('{count} item', '{count} items', props.totalItems, { count })
		: fillPlaceholders(props.totalItemsFormat, { count })
})

const sizes = computed(() => {
	const hasCurrent = props.pageSizeOptions.some((size) => (typeof size === 'number' ? size : size.value) === props.currentPageSize)
	return [...props.pageSizeOptions, ...hasCurrent ? [] : [props.currentPageSize]]
		.map((size) => typeof size === 'number' ? { value: size, label: inLocale(size) } : size)
		.sort((a, b) => a.value - b.value)
})

function onSizeChange({ target }: Event): void {
	emit('page-size-changed', Number((target as HTMLSelectElement).value))
}

// On the first or last page the pressed button is disabled, which would drop the focus.
watch([page, last], async () => {
	const focused = document.activeElement
	await nextTick()
	if (focused?.matches(':disabled') && pagesElement.value?.contains(focused)) {
		const heir = pagesElement.value.querySelector<HTMLElement>('.cn-pagination__step--previous:enabled, .cn-pagination__step--next:enabled')
		// The list has just gone back to its top.
		;(heir ?? pagesElement.value).focus({ preventScroll: true })
	}
})
</script>

<script lang="ts">
export default { name: 'CnPagination' }
</script>

<template>
	<nav class="cn-pagination" :aria-label="label ?? t('Pagination')">
		<span class="cn-pagination__total">{{ totalInfo }}</span>
		<div ref="pagesElement" class="cn-pagination__pages" tabindex="-1">
			<template v-for="step in steps">
				<span v-if="step.name === 'next'"
					:key="`before-${step.name}`"
					class="cn-pagination__info"
					aria-live="polite">{{ pageInfo }}</span>
				<NcButton :key="step.name"
					class="cn-pagination__step"
					:class="`cn-pagination__step--${step.name}`"
					variant="tertiary"
					:alignment="['next', 'last'].includes(step.name) ? 'center-reverse' : 'center'"
					:aria-label="step.label"
					:disabled="!step.isPossible"
					@click="emit('page-changed', step.to)">
					<template #icon>
						<NcIconSvgWrapper class="cn-pagination__icon" :path="step.icon" />
					</template>
					{{ step.label }}
				</NcButton>
			</template>
		</div>
		<label v-if="pageSizeOptions.length > 0" class="cn-pagination__size">
			<span class="cn-pagination__size-label">{{ itemsPerPageLabel ?? t('Items per page') }}</span>
			<select :value="currentPageSize" @change="onSizeChange">
				<option v-for="size in sizes" :key="size.value" :value="size.value">{{ size.label }}</option>
			</select>
		</label>
	</nav>
</template>

<style lang="scss" scoped>
.cn-pagination {
	container: cn-pagination / inline-size;
	display: flex;
	flex-wrap: wrap;
	align-items: center;
	justify-content: space-between;
	gap: 4px 16px;
	box-sizing: border-box;
	width: 100%;
	padding: 8px 16px;
	color: var(--color-text-maxcontrast);

	&__pages,
	&__size {
		display: flex;
		align-items: center;
		gap: 4px;
		outline: none;
	}

	&__info {
		padding-inline: 8px;
		color: var(--color-main-text);
		text-align: center;
	}

	&__icon:dir(rtl) {
		transform: scaleX(-1);
	}

	&__size select {
		height: var(--default-clickable-area);
		margin: 0;
		margin-inline-start: 4px;
		padding-inline: 8px;
		border: 1px solid var(--color-border-maxcontrast);
		border-radius: var(--border-radius-element);
		// The server draws its own arrow, and only where the body has a `dir`.
		background: var(--color-main-background);
		appearance: auto;
		color: var(--color-main-text);
		font: inherit;

		&:focus-visible {
			outline: 2px solid var(--color-main-text);
		}
	}

	@container cn-pagination (max-width: 860px) {
		& &__step.button-vue {
			padding: 0;

			:deep(.button-vue__text) {
				display: none;
			}
		}
	}

	@container cn-pagination (max-width: 560px) {
		&__pages {
			justify-content: center;
			order: -1;
			width: 100%;
		}
	}
}
</style>
