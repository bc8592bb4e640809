<script setup lang="ts">
import type { Collection } from '../collection/types'
import type { RecordSchema } from '../records/schema'
import type { AppTyped, Row } from '../records/types'
import type { FieldOverride } from './model/fields'
import type { FormResult } from './result'
import type { FormTexts } from './texts'
import type { PlacedConflict } from './useObjections'
import NcLoadingIcon from '@nextcloud/vue/components/NcLoadingIcon'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import { computed, nextTick, onMounted, provide, ref, useSlots, watch } from 'vue'
import DialogFrame from '../dialogs/DialogFrame.vue'
import { fillPlaceholders } from '../l10n/catalogue'
import { t } from '../l10n/library'
import { isText } from '../nextcloud/values'
import { getRowId, getRowName } from '../records/fields'
import { flattenSchema } from '../records/flattenSchema'
import { copyValue } from '../records/values'
import { readFields } from './model/fields'
import { listControls } from './model/nodeValues'
import { FORM } from './parts/context'
import { focusInside, reveal } from './parts/focus'
import FormField from './parts/FormField.vue'
import { sendOnEnter } from './parts/keys'
import { isSuccess } from './result'
import { createSay } from './texts'
import { useDiscardQuestion } from './useDiscardQuestion'
import { useInput } from './useInput'
import { useObjections } from './useObjections'
import { useRouterGuard } from './useRouterGuard'

/* eslint-disable vue/require-default-prop -- the defaults are translated when they are shown */
const props = withDefaults(defineProps<{
	/** A JSON Schema of the record. It may arrive late or be replaced: the input stays. */
	schema?: (RecordSchema & { title?: unknown }) | null
	/** The record to edit, or `null` to create one. It is read once: only a record with another id starts the form afresh. */
	item?: Row | null
	/** The field that holds the id. It cannot be changed once it is filled. */
	rowKey?: string
	/** The field that `successText` takes the name from. Omitted: one that usually holds a name. */
	nameField?: string
	/** A field's `label`, `placeholder`, `description` and `multiline`, by its key or dotted path. */
	fieldOverrides?: Record<string, FieldOverride> | null
	/** The keys or dotted paths of the only fields to show. An empty list counts as none given. */
	includeFields?: readonly string[] | null
	/** The keys or dotted paths of fields to leave out. They keep their values. */
	excludeFields?: readonly string[] | null
	/** By key, the collection whose id or ids a field holds. The field searches that collection, and shows names. */
	relations?: Record<string, Collection | undefined> | null
	/** Waits for the whole record. The form begins with the `item` that is there when this ends. */
	loading?: boolean
	/** Why the wait failed. It comes with a button that emits `retry`. */
	loadError?: string
	/** Input to begin with, in place of `item`'s values, or over a new record's defaults. */
	draft?: Row
	/** Replaces "Create {title}" and "Edit {title}", which have the schema's title. */
	dialogTitle?: string
	/** What the form says after a save. It takes `{name}`. */
	successText?: string
	/** Replaces "Cancel". */
	cancelLabel?: string
	/** Replaces "Create" and "Save". */
	confirmLabel?: string
	/** Replaces "Close". */
	closeLabel?: string
	/** Replaces any other word of the form's, its validation messages too. */
	texts?: FormTexts
}>(), { rowKey: 'id' })

const emit = defineEmits<{
	/** Once for each attempt, with the whole record. Answer with `setResult`. */
	(event: 'confirm', record: AppTyped): void
	/** By Cancel, the corner or Escape, once the user has agreed to lose any changes. */
	(event: 'close'): void
	/** By the button under a `loadError`. */
	(event: 'retry'): void
}>()

const frame = ref<InstanceType<typeof DialogFrame>>()
const body = ref<HTMLElement>()
const phase = ref<'loading' | 'editing' | 'saving' | 'saved'>('loading')

const slots = useSlots()
const say = createSay(() => props.texts)
const fields = computed(() => readFields(props.schema, {
	rowKey: props.rowKey,
	relations: props.relations,
	fieldOverrides: props.fieldOverrides,
	includeFields: props.includeFields,
	excludeFields: props.excludeFields,
	hasSlot: (name) => Boolean(slots[`field-${name}`]),
}))
const input = useInput(fields)
const { root, record } = input
const objections = useObjections(input, say)
const { failure, conflicts, errorOf } = objections
const question = useDiscardQuestion({
	wouldLose: computed(() => phase.value === 'editing' && input.isChanged.value),
	input: record,
	focusQuestion: () => frame.value?.focusDismiss(),
})
const { isAsking } = question
useRouterGuard({ ...question, close: () => emit('close') })

const isEditing = computed(() => phase.value === 'loading' ? Boolean(props.item) : !root.value.isNew)

const title = computed(() => {
	const { title } = flattenSchema(props.schema, props.schema)
	if (isText(title)) {
		return isEditing.value ? t('Edit {title}', { title }) : t('Create {title}', { title })
	}
	return isEditing.value ? t('Edit item') : t('Create item')
})

const savedText = computed(() => {
	// OpenRegister's own name for the record is the one from before this save.
	const name = getRowName({ ...record.value, '@self': undefined }, props.nameField)
	return fillPlaceholders(props.successText ?? (name ? t('"{name}" was saved.') : t('The item was saved.')), { name })
})

const buttons = computed(() => {
	const cancel = props.cancelLabel ?? t('Cancel')
	const close = props.closeLabel ?? t('Close')
	const send = props.confirmLabel ?? (isEditing.value ? t('Save') : t('Create'))
	if (isAsking.value) {
		return { dismiss: say('keepEditing'), confirm: say('discard') }
	}
	return {
		loading: { dismiss: cancel, confirm: props.loadError ? say('retry') : undefined },
		editing: { dismiss: cancel, confirm: send },
		// Closing does not stop the request.
		saving: { dismiss: close, confirm: send },
		saved: { dismiss: close, confirm: undefined },
	}[phase.value]
})

const find = (selector: string) => body.value?.querySelector(selector)

async function revealObjection(): Promise<void> {
	await nextTick()
	reveal(find('.cn-conflict, .cn-field--faulty') ?? find('.cn-form__failure'))
}

async function resolve(conflict: PlacedConflict, useTheirs: boolean): Promise<void> {
	objections.resolve(conflict, useTheirs)
	await nextTick()
	reveal(find('.cn-conflict') ?? document.getElementById(`${conflict.node.id}-field`))
}

provide(FORM, { say, errorOf, conflicts, resolve })

function send(): void {
	if (phase.value !== 'editing') {
		return
	}
	question.withdraw()
	if (objections.check()) {
		phase.value = 'saving'
		// The fields are about to be disabled, which would drop the focus out of the dialog.
		body.value?.focus({ preventScroll: true })
		emit('confirm', copyValue(record.value))
	} else {
		revealObjection()
	}
}

function onConfirm(): void {
	if (isAsking.value) {
		question.discard()
	} else if (phase.value === 'loading') {
		emit('retry')
	} else {
		send()
	}
}

/** While the question stands, a second Escape answers it with "no". */
function requestClose(): void {
	if (isAsking.value) {
		question.keepEditing()
	} else {
		question.ask((mayLeave) => mayLeave && emit('close'))
	}
}

/** Resolves to whether the form may go: at once where nothing would be lost, and else with the user's answer. It does not emit `close`. */
function confirmLeave(): Promise<boolean> {
	return new Promise(question.ask)
}

const onKeydown = sendOnEnter(send)

/** Shows the outcome: `{ success: true }`, or `{ error }` with a message or an `Error`. */
function setResult(result: FormResult): void {
	question.withdraw()
	if (isSuccess(result)) {
		phase.value = 'saved'
		frame.value?.focusDismiss()
	} else {
		phase.value = 'editing'
		objections.show(result)
		revealObjection()
	}
}

/** After NcModal has noted where the focus came from, and before it selects the first field's text. */
function focusSoon(): void {
	setTimeout(() => {
		if (phase.value !== 'editing') {
			return
		}
		if (find('.cn-conflict, .cn-field--faulty, .cn-form__failure')) {
			revealObjection()
		} else {
			focusInside(body.value)
		}
	})
}

/** Changes with the record that is meant, and not with a fresh copy of it. */
const subject = computed(() => props.item ? `item ${getRowId(props.item, props.rowKey) ?? ''}` : 'new')

watch([subject, () => props.loading], ([now, isLoading], [before]) => {
	// An app may hand back the record that it has just made, or clear its own.
	if (phase.value === 'saving' || (phase.value === 'saved' && (now === 'new' || before === 'new'))) {
		return
	}
	// Once the form has begun, `loading` no longer counts: it would drop the input.
	if (now !== before || phase.value === 'loading') {
		phase.value = isLoading ? 'loading' : 'editing'
		question.withdraw()
		input.begin(props.item, props.draft)
		objections.reset()
		if (body.value) {
			focusSoon()
		}
	}
}, { immediate: true })

onMounted(focusSoon)

defineExpose({ setResult, confirmLeave })
</script>

<script lang="ts">
export default { name: 'CnFormDialog' }
</script>

<template>
	<DialogFrame ref="frame"
		:name="dialogTitle ?? title"
		size="normal"
		:dismiss-label="buttons.dismiss"
		:confirm-label="buttons.confirm"
		:is-destructive="isAsking"
		:is-busy="phase === 'saving'"
		@confirm="onConfirm"
		@close="requestClose">
		<div ref="body" class="cn-form" tabindex="-1">
			<div role="status">
				<NcNoteCard v-if="phase === 'saved'" type="success" :text="savedText" />
				<p v-else-if="phase === 'loading' && !loadError" class="cn-form__loading">
					<NcLoadingIcon />
					{{ say('loading') }}
				</p>
				<span v-else-if="phase === 'saving'" class="hidden-visually">{{ say('saving') }}</span>
			</div>
			<NcNoteCard v-if="phase === 'loading' && loadError" type="error" :text="loadError" />

			<form v-if="phase === 'editing' || phase === 'saving'"
				novalidate
				autocomplete="off"
				@submit.prevent="send"
				@keydown="onKeydown"
				@focusin="question.withdraw">
				<div v-if="failure.length > 0 || errorOf(root)" class="cn-form__failure" tabindex="-1">
					<NcNoteCard type="error">
						<p v-for="(line, index) in errorOf(root) ? [errorOf(root)] : failure" :key="index">
							{{ line }}
						</p>
					</NcNoteCard>
				</div>
				<NcNoteCard v-if="conflicts.length > 0"
					type="warning"
					:text="say('conflict')"
					show-alert />
				<fieldset class="cn-form__fields" role="none" :disabled="phase === 'saving'">
					<!-- @slot `field-KEY`, with `{ value, update, error, readonly }`: your own control for that field. -->
					<FormField v-for="node in listControls(root)"
						:key="node.id"
						:node="node"
						:slots="$scopedSlots" />
				</fieldset>
			</form>
		</div>
		<template #actions>
			<NcNoteCard v-if="isAsking"
				class="cn-form__question"
				type="warning"
				:text="say('discardQuestion')"
				show-alert />
		</template>
	</DialogFrame>
</template>

<style lang="scss" scoped>
.cn-form {
	position: relative;
	outline: none;

	:deep(.notecard p) {
		margin: 0;
	}

	&__loading {
		display: flex;
		justify-content: center;
		gap: calc(2 * var(--default-grid-baseline));
		margin-block: calc(8 * var(--default-grid-baseline));
	}

	&__failure {
		outline: none;
	}

	&__fields {
		display: flex;
		flex-direction: column;
		gap: calc(4 * var(--default-grid-baseline));
		min-width: 0;
		margin: 0;
		// Room for focus rings, which the dialog would clip.
		padding: var(--default-grid-baseline);
		border: none;

		// NcSelect and the checkboxes also listen on elements that cannot be disabled.
		&:disabled {
			pointer-events: none;
		}
	}

	&__question.notecard {
		box-sizing: border-box;
		width: 100%;
		margin: 0;

		:deep(p) {
			margin: 0;
		}
	}
}
</style>
