<script setup lang="ts">
import type { PropType } from 'vue'
import type { AppTyped, Row, RowId } from '../records/types'
import type { MassResult } from './result'
import { mdiContentCopy } from '@mdi/js'
import { computed, getCurrentInstance, ref } from 'vue'
import { fillPlaceholders } from '../l10n/catalogue'
import { t } from '../l10n/library'
import { getRowName } from '../records/fields'
import MassDialog from './MassDialog.vue'
import { massDialogProps } from './massDialogProps'
import NamePatterns from './NamePatterns.vue'
import { getNamePatterns, MASS_COPY_TEXTS } from './texts'

const props = defineProps({
	...massDialogProps,
	/** Each takes `{name}`. The first is the default. */
	patterns: { type: Array as PropType<readonly string[]>, default: undefined },
	/** For items that have no name to change: no pattern is offered. */
	keepName: { type: Boolean, default: false },
	/** Replaces "Naming pattern". */
	patternLabel: { type: String, default: undefined },
})

const emit = defineEmits<{
	/** Once for each attempt. `getName` gives an item's new name. Answer with `setResult`. */
	(event: 'confirm', payload: { ids: AppTyped[], getName: (item: AppTyped) => string }): void
	/** With a listener, a run has a Stop button. Answer with `setResult({ failures, skipped })`. */
	(event: 'stop'): void
	/** The user has closed the dialog. */
	(event: 'close'): void
}>()

const owner = getCurrentInstance()!.proxy
const dialog = ref<InstanceType<typeof MassDialog>>()
const chosen = ref(0)

const offered = computed(() => getNamePatterns(props.patterns))
const getName = computed(() => {
	const { nameField, rowKey } = props
	const pattern = props.keepName ? '{name}' : offered.value[chosen.value] ?? offered.value[0]
	return (item: Row) => fillPlaceholders(pattern, { name: getRowName(item, nameField, [rowKey]) })
})

const getSharedProps = () => Object.fromEntries(Object.keys(massDialogProps).map((name) => [name, Reflect.get(props, name)]))
const confirm = (ids: RowId[]) => emit('confirm', { ids, getName: getName.value })

defineExpose({
	/** Shows the outcome, and offers the items that failed or were skipped again. */
	setResult: (result: MassResult) => dialog.value?.setResult(result),
	/** Shows how many items of this attempt have ended. */
	setProgress: (count: number) => dialog.value?.setProgress(count),
})
</script>

<script lang="ts">
export default { name: 'CnMassCopyDialog' }
</script>

<template>
	<MassDialog ref="dialog"
		v-slot="{ first, isLocked }"
		v-bind="getSharedProps()"
		:texts="MASS_COPY_TEXTS"
		:icon="mdiContentCopy"
		:can-stop="Boolean(owner.$listeners.stop)"
		:get-detail="keepName ? undefined : getName"
		@confirm="confirm"
		@stop="emit('stop')"
		@close="emit('close')">
		<NamePatterns v-if="first && !keepName"
			v-model="chosen"
			:patterns="offered"
			:name="first.name"
			:label="patternLabel ?? t('Naming pattern')"
			:disabled="isLocked" />
	</MassDialog>
</template>
