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
	/** Offers Import. */
	showImport?: boolean
	/** Offers Export. */
	showExport?: boolean
	/** Offers Copy. */
	showCopy?: boolean
	/** Offers Delete. */
	showDelete?: boolean
	/** Replaces "Mass actions ({count})". */
	menuLabelTemplate?: string
	/** Replaces "Import". */
	importLabel?: string
	/** Replaces "Export". */
	exportLabel?: string
	/** Replaces "Copy". */
	copyLabel?: string
	/** Replaces "Delete". */
	deleteLabel?: string
}>(), { count: 0, showImport: true, showExport: true, showCopy: true, showDelete: true })

const emit = defineEmits<{
	/** Import was chosen. */
	(event: 'mass-import'): void
	/** Export was chosen. */
	(event: 'mass-export'): void
	/** Copy was chosen. */
	(event: 'mass-copy'): void
	/** Delete was chosen. */
	(event: 'mass-delete'): void
}>()

const owner = getCurrentInstance()!.proxy

const label = computed(() => countText(props.menuLabelTemplate, (count) => t('Mass actions ({count})', counted(count)), props.count))
const entries = computed(() => {
	const isDisabled = props.count < 1
	const entry = (isShown: boolean, label: string, icon: string, run: () => void) => ({ isShown, label, icon, run, isDisabled: false })
	return [
		entry(props.showImport, props.importLabel ?? t('Import'), mdiTrayArrowUp, () => emit('mass-import')),
		entry(props.showExport, props.exportLabel ?? t('Export'), mdiTrayArrowDown, () => emit('mass-export')),
		{ ...entry(props.showCopy, props.copyLabel ?? t('Copy'), mdiContentCopy, () => emit('mass-copy')), isDisabled },
		{ ...entry(props.showDelete, props.deleteLabel ?? t('Delete'), mdiTrashCanOutline, () => emit('mass-delete')), isDisabled },
	].filter(({ isShown }) => isShown)
})

defineExpose({
	/** Focuses the button. */
	focus: () => owner.$el.querySelector?.('button')?.focus(),
})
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
