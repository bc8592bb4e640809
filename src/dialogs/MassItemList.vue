<script setup lang="ts">
import type { Row, RowId } from '../records/types'
import { mdiClose } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { computed, nextTick, ref } from 'vue'
import { t } from '../l10n/library'
import { createId } from './createId'
import { counted, countText } from './texts'

export interface MassEntry {
	id: RowId
	item: Row
	name: string
	/** Why it failed. */
	reason?: string
}

/* eslint-disable vue/require-default-prop -- each may be absent */
const props = defineProps<{
	entries: readonly MassEntry[]
	/** A second line. */
	getDetail?: (item: Row) => string
	isLocked: boolean
	removeLabel?: string
	moreLabel?: string
}>()

const emit = defineEmits<{(event: 'remove', entry: MassEntry): void }>()

/** A thousand buttons take seconds to render. */
const FIRST_ENTRIES = 50
const FURTHER_ENTRIES = 200

const uid = createId('cn-mass-item')
const list = ref<HTMLElement>()
const limit = ref(FIRST_ENTRIES)
const shown = computed(() => props.entries.slice(0, limit.value))
const describeMore = (count: number) => t('Show more ({count})', counted(count))
const moreText = computed(() => countText(props.moreLabel, describeMore, props.entries.length - limit.value))

async function focusAt(index: number): Promise<void> {
	await nextTick()
	const buttons = list.value?.querySelectorAll('button') ?? []
	;(buttons[Math.min(index, buttons.length - 1)] ?? list.value?.closest<HTMLElement>('[tabindex]'))?.focus()
}

function remove(index: number): void {
	emit('remove', props.entries[index])
	focusAt(index)
}

function showMore(): void {
	const firstNew = limit.value
	limit.value += FURTHER_ENTRIES
	focusAt(firstNew)
}
</script>

<template>
	<!-- While it is locked it has no button, and a keyboard must still be able to scroll it. -->
	<div class="cn-mass-items" :tabindex="isLocked ? 0 : undefined">
		<ul ref="list" class="cn-mass-items__list">
			<li v-for="({ id, item, name, reason }, index) in shown" :key="id" class="cn-mass-items__item">
				<div :id="`${uid}-${index}`" class="cn-mass-items__text">
					<bdi>{{ name }}</bdi>
					<div v-if="getDetail" class="cn-mass-items__detail">
						<bdi>{{ getDetail(item) }}</bdi>
					</div>
					<div v-if="reason" class="cn-mass-items__reason">
						<bdi>{{ reason }}</bdi>
					</div>
				</div>
				<NcButton v-if="!isLocked"
					variant="tertiary"
					:aria-label="removeLabel ?? t('Remove from list')"
					:title="removeLabel ?? t('Remove from list')"
					:aria-describedby="`${uid}-${index}`"
					@click="remove(index)">
					<template #icon>
						<NcIconSvgWrapper :path="mdiClose" />
					</template>
				</NcButton>
			</li>
		</ul>
		<NcButton v-if="entries.length > limit && !isLocked"
			variant="tertiary"
			wide
			@click="showMore">
			{{ moreText }}
		</NcButton>
	</div>
</template>

<style lang="scss" scoped>
.cn-mass-items {
	overflow-y: auto;
	max-height: max(120px, 35vh);
	padding: 4px;

	&__list {
		margin: 0;
		padding: 0;
		list-style: none;
	}

	&__item {
		display: flex;
		align-items: center;
		gap: 8px;
		min-height: var(--default-clickable-area);
		padding-block: 2px;

		& + & {
			border-top: 1px solid var(--color-border);
		}
	}

	&__text {
		flex: 1;
		min-width: 0;
	}

	&__detail {
		color: var(--color-text-maxcontrast);
	}

	&__reason {
		color: var(--color-text-error, var(--color-error-text));
	}
}
</style>
