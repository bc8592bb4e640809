<script setup lang="ts">
import { mdiCheckboxMultipleMarkedOutline, mdiContentCopy, mdiTrashCanOutline, mdiTrayArrowDown, mdiTrayArrowUp } from '@mdi/js'
import NcActionButton from '@nextcloud/vue/components/NcActionButton'
import NcActions from '@nextcloud/vue/components/NcActions'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { computed, getCurrentInstance } from 'vue'
import { counted, countText } from '../dialogs/texts'
import { t } from '../l10n/library'

/* eslint-disable vue/require-default-prop -- the defaults are translated when they are shown */
const props = withDefaults(defineProps<{
	/** The selected items. Copy and Delete need at least one. */
	count?: number
	showImport?: boolean
	showExport?: boolean
	showCopy?: boolean
	showDelete?: boolean
	/** Takes `{count}`. */
	menuLabelTemplate?: string
	importLabel?: string
	exportLabel?: string
	copyLabel?: string
	deleteLabel?: string
}>(), { count: 0, showImport: true, showExport: true, showCopy: true, showDelete: true })

const emit = defineEmits<{
	(event: 'mass-import'): void
	(event: 'mass-export'): void
	(event: 'mass-copy'): void
	(event: 'mass-delete'): void
}>()

const owner = getCurrentInstance()!.proxy

const label = computed(() => countText(props.menuLabelTemplate, (count) => t('Mass actions ({count})', counted(count)), props.count))
const entries = computed(() => [
	{ isShown: props.showImport, label: props.importLabel ?? t('Import'), icon: mdiTrayArrowUp, run: () => emit('mass-import') },
	{ isShown: props.showExport, label: props.exportLabel ?? t('Export'), icon: mdiTrayArrowDown, run: () => emit('mass-export') },
	{ isShown: props.showCopy, label: props.copyLabel ?? t('Copy'), icon: mdiContentCopy, isDisabled: props.count < 1, run: () => emit('mass-copy') },
	{ isShown: props.showDelete, label: props.deleteLabel ?? t('Delete'), icon: mdiTrashCanOutline, isDisabled: props.count < 1, run: () => emit('mass-delete') },
].filter(({ isShown }) => isShown))

defineExpose({ focus: () => owner.$el.querySelector?.('button')?.focus() })
</script>

<script lang="ts">
export default { name: 'CnMassActionBar' }
</script>

<template>
	<NcActions v-if="entries.length > 0"
		class="cn-mass-action-bar"
		:menu-name="label"
		:disabled="entries.every(({ isDisabled }) => isDisabled)"
		force-menu>
		<template #icon>
			<NcIconSvgWrapper :path="mdiCheckboxMultipleMarkedOutline" />
		</template>
		<NcActionButton v-for="entry in entries"
			:key="entry.icon"
			:disabled="entry.isDisabled"
			close-after-click
			@click="entry.run">
			<template #icon>
				<NcIconSvgWrapper :path="entry.icon" />
			</template>
			{{ entry.label }}
		</NcActionButton>
	</NcActions>
</template>
