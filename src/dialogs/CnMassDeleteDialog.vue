<script setup lang="ts">
import type { AppTyped } from '../records/types'
import type { MassResult } from './result'
import { mdiTrashCanOutline } from '@mdi/js'
import { getCurrentInstance, ref } from 'vue'
import MassDialog from './MassDialog.vue'
import { massDialogProps } from './massDialogProps'
import { MASS_DELETE_TEXTS } from './texts'

const props = defineProps(massDialogProps)

const emit = defineEmits<{
	/** Once for each attempt, with the ids that are still in the list. Answer with `setResult`. */
	(event: 'confirm', ids: AppTyped[]): void
	/** With a listener, a run has a Stop button. Answer with `setResult({ failures, skipped })`. */
	(event: 'stop'): void
	/** The user has closed the dialog. */
	(event: 'close'): void
}>()

const owner = getCurrentInstance()!.proxy
const dialog = ref<InstanceType<typeof MassDialog>>()

defineExpose({
	/** Shows the outcome, and offers the items that failed or were skipped again. */
	setResult: (result: MassResult) => dialog.value?.setResult(result),
	/** Shows how many items of this attempt have ended. */
	setProgress: (count: number) => dialog.value?.setProgress(count),
})
</script>

<script lang="ts">
export default { name: 'CnMassDeleteDialog' }
</script>

<template>
	<MassDialog ref="dialog"
		v-bind="props"
		:texts="MASS_DELETE_TEXTS"
		:icon="mdiTrashCanOutline"
		:can-stop="Boolean(owner.$listeners.stop)"
		is-destructive
		@confirm="emit('confirm', $event)"
		@stop="emit('stop')"
		@close="emit('close')" />
</template>
