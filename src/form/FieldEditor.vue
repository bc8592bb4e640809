<script setup lang="ts">
import type { Collection } from '../collection/types'
import type { RecordSchema } from '../records/schema'
import type { Row } from '../records/types'
import type { FieldOverride } from './model/fields'
import type { FormNode } from './model/types'
import type { FormTexts } from './texts'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcLoadingIcon from '@nextcloud/vue/components/NcLoadingIcon'
import { computed, nextTick, onMounted, provide, ref, watch } from 'vue'
import { t } from '../l10n/library'
import { copyValue } from '../records/values'
import { readFields } from './model/fields'
import { allNodes, valueOf } from './model/nodeValues'
import { emptyValue } from './model/typing'
import { findFaults } from './oneField'
import { FORM } from './parts/context'
import { focusInside, reveal } from './parts/focus'
import FormField from './parts/FormField.vue'
import { sendOnEnter } from './parts/keys'
import { createSay } from './texts'
import { useInput } from './useInput'
import { useObjections } from './useObjections'

// The form's control for one top-level field, for a panel of a menu. The props that it shares with CnFormDialog mean the same.
/* eslint-disable vue/require-default-prop -- each may be absent */
const props = defineProps<{
	schema?: RecordSchema | null
	/** It is read once for each `fieldKey`, so a refreshed row does not replace the input. */
	item: Row
	/** Input to begin with, in place of `item`'s values. */
	draft?: Row
	fieldKey: string
	/** It is called even where the value is unchanged, as it may be meant for other records too. A rejection stands at the field. */
	save:(value: unknown) => Promise<void>
	rowKey?: string
	relations?: Record<string, Collection | undefined> | null
	fieldOverrides?: Record<string, FieldOverride | undefined> | null
	includeFields?: readonly string[] | null
	excludeFields?: readonly string[] | null
	texts?: FormTexts
	/** Replaces "Save". */
	confirmLabel?: string
}>()

const emit = defineEmits<{
	/** `save` has succeeded. */
	(event: 'done'): void
	/** The user has changed the field to this. */
	(event: 'input', value: unknown): void
}>()

const element = ref<HTMLElement>()
const isSaving = ref(false)
/** What stands against the value, beyond the faults of its own controls. */
const notice = ref('')

const say = createSay(() => props.texts)
const input = useInput(computed(() => readFields(props.schema, props)))
const objections = useObjections(input, say)
const node = computed(() => input.root.value.children.find(({ field }) => field.key === props.fieldKey))

const hasOwnError = () => allNodes(node.value!).some(objections.errorOf)

function errorOf(inner: FormNode): string | undefined {
	return objections.errorOf(inner) ?? (inner === node.value ? notice.value || undefined : undefined)
}

provide(FORM, { say, errorOf, conflicts: objections.conflicts, resolve: objections.resolve })

async function refuse(messages: string[]): Promise<void> {
	notice.value = hasOwnError() ? '' : messages.join(' ')
	await nextTick()
	reveal(element.value?.querySelector('.cn-field--faulty'))
}

async function send(): Promise<void> {
	if (isSaving.value || !node.value) {
		return
	}
	const typed = valueOf(node.value)
	const value = copyValue(typed === undefined ? emptyValue(node.value.field) : typed)
	objections.reset()
	objections.check()
	const faults = findFaults(props.schema, input.original.value as Row, props.fieldKey, value, props)
	if (hasOwnError() || faults.length > 0) {
		return refuse(faults)
	}
	notice.value = ''
	// The control stays enabled: a menu closes when it loses the focus.
	isSaving.value = true
	try {
		await props.save(value)
		emit('done')
	} catch (error) {
		objections.show({ error })
		refuse(objections.failure.value)
	} finally {
		isSaving.value = false
	}
}

const onKeydown = sendOnEnter(send)

watch(() => props.fieldKey, () => {
	input.begin(props.item, props.draft)
	objections.reset()
	notice.value = ''
}, { immediate: true })

watch(input.record, (record) => {
	notice.value = ''
	emit('input', record[props.fieldKey])
})

onMounted(() => focusInside(element.value))
</script>

<template>
	<form ref="element"
		class="cn-field-editor"
		novalidate
		autocomplete="off"
		@submit.prevent="send"
		@keydown="onKeydown">
		<template v-if="node">
			<FormField :key="node.id" :node="node" :slots="{}" />
			<NcButton class="cn-field-editor__save" variant="primary" @click="send">
				<template v-if="isSaving" #icon>
					<NcLoadingIcon />
				</template>
				{{ confirmLabel ?? t('Save') }}
			</NcButton>
		</template>
		<p v-else>
			{{ say('locked') }}
		</p>
		<span class="hidden-visually" role="status">{{ isSaving ? say('saving') : '' }}</span>
	</form>
</template>

<style lang="scss" scoped>
.cn-field-editor {
	display: flex;
	flex-direction: column;
	gap: calc(2 * var(--default-grid-baseline));
	box-sizing: border-box;
	width: 280px;
	max-width: 100%;
	margin: 0;
	padding: calc(2 * var(--default-grid-baseline));
	overflow-wrap: anywhere;
	white-space: normal;

	&__save {
		align-self: end;
	}
}
</style>
