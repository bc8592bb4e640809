<script setup lang="ts">
import type { List } from '../list/useList'
import type { PageProps } from '../pageProps'
import type { MassAction } from '../parts/massActions'
import type { PageSelection } from './usePageSelection'
import { mdiClose } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import NcLoadingIcon from '@nextcloud/vue/components/NcLoadingIcon'
import { computed, getCurrentInstance, nextTick, ref, watch } from 'vue'
import { isCompact } from '../pageProps'
import { offeredMassActions } from '../parts/massActions'
import PageMassActions from '../parts/PageMassActions.vue'
import { describeFetching } from '../parts/listNotices'
import { say } from '../texts'

// What can be done with a selection. It stands under the rows, so that they do not move when it comes.
const props = defineProps<{
	page: PageProps
	list: List
	selection: PageSelection
}>()

const emit = defineEmits<{
	(event: 'mass-action', action: MassAction): void
	/** The bar is about to go, with the button that has the focus. */
	(event: 'leave'): void
}>()

const { count, across, canSelectAll, progress, failure } = props.selection
const owner = getCurrentInstance()!.proxy
const clearButton = ref<{ $el: HTMLElement }>()

const actions = computed(() => isCompact(props.page) ? offeredMassActions(props.page).filter((action) => action !== 'import') : [])
const isShown = computed(() => count.value > 0 && (isCompact(props.page) || canSelectAll.value || across.value !== undefined))

const selectAllLabel = computed(() => {
	const total = props.list.total.value
	return total === undefined ? say(props.page, 'selectEveryPage') : say(props.page, 'selectAllFound', { count: total })
})

async function selectAll({ currentTarget }: Event): Promise<void> {
	await props.selection.selectAll()
	await nextTick()
	if (!(currentTarget as Element).isConnected && document.activeElement === document.body) {
		clearButton.value?.$el.focus()
	}
}

watch(isShown, (now) => !now && owner.$el.contains(document.activeElement) && emit('leave'))
</script>

<template>
	<div v-if="isShown" class="cn-selection-bar">
		<PageMassActions v-if="actions.length > 0"
			:page="page"
			:actions="actions"
			:count="count"
			@start="emit('mass-action', $event)" />
		<NcButton v-if="canSelectAll" key="all" @click="progress || selectAll($event)">
			<template v-if="progress" #icon>
				<NcLoadingIcon />
			</template>
			{{ progress && progress.done > 0 ? describeFetching(page, progress) : selectAllLabel }}
		</NcButton>
		<NcButton key="clear"
			ref="clearButton"
			class="cn-selection-bar__clear"
			variant="tertiary"
			:aria-label="say(page, 'clearSelection')"
			:title="say(page, 'clearSelection')"
			@click="selection.clear">
			<template #icon>
				<NcIconSvgWrapper :path="mdiClose" />
			</template>
		</NcButton>
		<p v-if="failure" class="cn-selection-bar__failure" role="alert">
			{{ failure }}
		</p>
	</div>
</template>

<style lang="scss" scoped>
.cn-selection-bar {
	position: sticky;
	z-index: 2;
	bottom: 0;
	display: flex;
	flex-wrap: wrap;
	align-items: center;
	gap: 4px;
	padding: 4px 8px 4px 16px;
	border-top: 1px solid var(--color-border);
	background: var(--color-main-background);

	& &__clear {
		margin-inline-start: auto;
	}

	&__failure {
		width: 100%;
		margin: 0;
		color: var(--color-text-error, var(--color-error-text));
	}
}
</style>
