<script setup lang="ts">
import type { Ref } from 'vue'
import type { ViewMode } from '../../table/model/types'
import type { PageProps } from '../pageProps'
import type { MassAction } from './massActions'
import { mdiFormatListBulletedSquare, mdiPlus, mdiRefresh, mdiTune, mdiViewGridOutline } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { computed, getCurrentInstance, watch } from 'vue'
import { t } from '../../l10n/library'
import { isCompact, isOn } from '../pageProps'
import { offeredMassActions } from './massActions'
import MoreActions from './MoreActions.vue'
import PageMassActions from './PageMassActions.vue'

const props = defineProps<{
	page: PageProps
	/** A ref, so that a change of the selection renders this header and not the page. */
	selection: { count: Readonly<Ref<number>> }
	viewMode: ViewMode
	isSidebarOpen: boolean
	hasAddListener: boolean
}>()

const emit = defineEmits<{
	(event: 'add'): void
	(event: 'refresh'): void
	(event: 'view-mode', mode: ViewMode): void
	(event: 'sidebar', isOpen: boolean): void
	(event: 'mass-action', action: MassAction): void
}>()

const owner = getCurrentInstance()!.proxy

/** A collection that cannot create has no Add button, unless the app itself does something with it. */
const showsAdd = computed(() => {
	const { page, hasAddListener } = props
	return page.showAdd && (!page.source || Boolean(page.source.collection.create) || isOn(page, 'showFormDialog') || hasAddListener)
})

const addText = computed(() => {
	const { addLabel, schema } = props.page
	return addLabel ?? (schema?.title ? t('Add {title}', { title: schema.title }) : t('Add'))
})

const tools = computed(() => {
	const { page, isSidebarOpen } = props
	const isCards = props.viewMode === 'cards'
	const refresh = { key: 'refresh', label: page.refreshLabel ?? t('Refresh'), icon: mdiRefresh, run: () => emit('refresh') }
	const view = {
		key: 'view',
		label: isCards ? page.tableViewLabel ?? t('Show as table') : page.cardsViewLabel ?? t('Show as cards'),
		icon: isCards ? mdiFormatListBulletedSquare : mdiViewGridOutline,
		run: () => emit('view-mode', isCards ? 'table' : 'cards'),
	}
	const sidebar = { key: 'sidebar', label: page.sidebarLabel ?? t('Sidebar'), icon: mdiTune, run: () => emit('sidebar', !isSidebarOpen) }
	return [
		...isOn(page, 'showRefresh') ? [refresh] : [],
		...isOn(page, 'showViewToggle') ? [view] : [],
		...isOn(page, 'showSidebar') ? [sidebar] : [],
	]
})

const massActions = computed(() => offeredMassActions(props.page))
const hasBar = computed(() => massActions.value.length > 0)

watch(() => props.isSidebarOpen, (isOpen) => isOpen || owner.$el.querySelector<HTMLElement>('.cn-index-page__tool--sidebar')?.focus())
</script>

<template>
	<div v-if="page.title || page.description || showsAdd || hasBar || tools.length > 0 || owner.$scopedSlots.default"
		class="cn-index-page__header">
		<div class="cn-index-page__heading">
			<h2 v-if="page.title" class="cn-index-page__title">
				<bdi>{{ page.title }}</bdi>
			</h2>
			<p v-if="page.description" class="cn-index-page__description">
				<bdi>{{ page.description }}</bdi>
			</p>
		</div>
		<div v-if="tools.length > 0" class="cn-index-page__tools">
			<NcButton v-for="{ key, label, icon, run } in tools"
				:key="key"
				:class="`cn-index-page__tool--${key}`"
				variant="tertiary"
				:aria-label="label"
				:title="label"
				:aria-expanded="key === 'sidebar' ? String(isSidebarOpen) : undefined"
				@click="run">
				<template #icon>
					<NcIconSvgWrapper :path="icon" />
				</template>
			</NcButton>
		</div>
		<div class="cn-index-page__buttons">
			<MoreActions v-if="isCompact(page)"
				:page="page"
				:actions="massActions"
				@start="emit('mass-action', $event)" />
			<PageMassActions v-else-if="hasBar"
				:page="page"
				:actions="massActions"
				:count="selection.count.value"
				@start="emit('mass-action', $event)" />
			<slot />
			<NcButton v-if="showsAdd"
				class="cn-index-page__add"
				variant="primary"
				@click="emit('add')">
				<template #icon>
					<NcIconSvgWrapper :path="mdiPlus" />
				</template>
				{{ addText }}
			</NcButton>
		</div>
	</div>
</template>

<style lang="scss" scoped>
.cn-index-page {
	&__header,
	&__buttons {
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

	&__tools {
		display: flex;
		gap: 4px;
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
}
</style>
