<script setup lang="ts">
import type { FormNode } from '../model/types'
import type { FieldSlots } from './SlotControl'
import { mdiClose, mdiPlus } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcCheckboxRadioSwitch from '@nextcloud/vue/components/NcCheckboxRadioSwitch'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { computed, inject, nextTick, ref } from 'vue'
import { addEntry, isRemovable, removeEntry, removeGroup, setValue } from '../model/changes'
import { isDateKind } from '../model/controlKind'
import { isPicker, listControls } from '../model/nodeValues'
import { isTicked } from '../model/typing'
import ChoiceControl from './ChoiceControl.vue'
import ConflictChoice from './ConflictChoice.vue'
import { FORM } from './context'
import DateControl from './DateControl.vue'
import { reveal } from './focus'
import RelationControl from './RelationControl.vue'
import SlotControl from './SlotControl'
import TextControl from './TextControl.vue'

const props = defineProps<{
	node: FormNode
	slots: FieldSlots
	/** For an entry of a list, in place of the field's own. */
	// eslint-disable-next-line vue/require-default-prop -- other fields have none
	entryLabel?: string
}>()

const { say, errorOf, conflicts } = inject(FORM)!

const isExplainedBySlot = ref(false)

const label = computed(() => props.entryLabel ?? (isPicker(props.node) ? say('variant') : props.node.field.label))
const isComposite = computed(() => props.node.kind === 'group' || props.node.kind === 'list')
const error = computed(() => errorOf(props.node))
const ownConflicts = computed(() => conflicts.value.filter(({ node }) => node === props.node))
const isLeftToServer = computed(() => props.node.isNew && props.node.field.isFilledByServer)
const isRequired = computed(() => props.node.field.isRequired && !props.node.isLocked && !isLeftToServer.value)
const hint = computed(() => {
	const lines = [props.node.field.description, isLeftToServer.value && say('filledByServer')]
	return props.node.kind === 'custom' ? '' : lines.filter(Boolean).join('\n')
})

/** What stands after the label. */
const tag = computed(() => {
	if (props.node.isLocked) {
		return say('readOnly')
	}
	return props.node.kind === 'json' ? say('jsonTag') : ''
})

const describedBy = computed(() => {
	const parts = [error.value && 'error', props.node.kind === 'json' && 'tag', hint.value && 'hint']
	return parts.flatMap((part) => part ? `${props.node.id}-${part}` : []).join(' ') || undefined
})

const attributes = computed(() => ({
	id: props.node.id,
	'aria-describedby': describedBy.value,
	'aria-invalid': error.value ? 'true' : undefined,
	'aria-required': isRequired.value && props.node.kind !== 'boolean' ? 'true' : undefined,
}))

const control = computed(() => {
	const { kind } = props.node
	if (kind === 'choice' || kind === 'choices') {
		return ChoiceControl
	}
	if (kind === 'relation' || kind === 'relations') {
		return RelationControl
	}
	return isDateKind(kind) ? DateControl : TextControl
})

const labelOfEntry = (index: number) => `${label.value} ${index + 1}`

async function add(): Promise<void> {
	const { id } = addEntry(props.node)
	await nextTick()
	reveal(document.getElementById(`${id}-field`))
}

async function takeAway(): Promise<void> {
	removeGroup(props.node)
	await nextTick()
	reveal(document.getElementById(`${props.node.id}-field`))
}

async function remove(index: number): Promise<void> {
	removeEntry(props.node, props.node.children[index])
	await nextTick()
	const next = props.node.children[index]
	reveal(document.getElementById(next ? `${next.id}-field` : `${props.node.id}-add`))
}
</script>

<script lang="ts">
export default { name: 'FormField' }
</script>

<template>
	<div :id="`${node.id}-field`"
		class="cn-field"
		:class="{ 'cn-field--faulty': error }"
		:role="isComposite ? 'group' : undefined"
		:aria-labelledby="isComposite ? `${node.id}-label` : undefined"
		:aria-describedby="isComposite ? describedBy : undefined">
		<template v-if="node.kind === 'custom'">
			<span :id="`${node.id}-label`" :aria-label="label" hidden />
			<SlotControl :node="node"
				:slots="slots"
				:error="error"
				@explains="isExplainedBySlot = $event" />
		</template>
		<NcCheckboxRadioSwitch v-else-if="node.kind === 'boolean'"
			v-bind="attributes"
			:model-value="isTicked(node.value)"
			:disabled="node.isLocked"
			@update:modelValue="setValue(node, $event)">
			{{ label }}
		</NcCheckboxRadioSwitch>
		<template v-else>
			<div class="cn-field__head" :class="{ 'hidden-visually': entryLabel && !isComposite }">
				<span v-if="isComposite" :id="`${node.id}-label`" class="cn-field__label">{{ label }}</span>
				<label v-else
					:id="`${node.id}-label`"
					class="cn-field__label"
					:for="node.id">{{ label }}</label>
				<span v-if="isRequired" aria-hidden="true">*</span>
				<span v-if="tag" :id="`${node.id}-tag`" class="cn-field__tag">{{ tag }}</span>
			</div>
			<component :is="control"
				v-if="!isComposite"
				:node="node"
				:attributes="attributes"
				:has-error="Boolean(error)" />
		</template>

		<p v-if="error && !isExplainedBySlot"
			:id="`${node.id}-error`"
			class="cn-field__error"
			role="alert">
			{{ error }}
		</p>
		<p v-if="hint" :id="`${node.id}-hint`" class="cn-field__hint">
			<bdi>{{ hint }}</bdi>
		</p>

		<div v-if="node.kind === 'group'" class="cn-field__group">
			<FormField v-for="child in listControls(node)"
				:key="child.id"
				:node="child"
				:slots="slots" />
			<NcButton v-if="isRemovable(node)" variant="tertiary" @click="takeAway">
				<template #icon>
					<NcIconSvgWrapper :path="mdiClose" />
				</template>
				{{ say('remove', { label }) }}
			</NcButton>
		</div>
		<div v-else-if="node.kind === 'list'" class="cn-field__list">
			<div v-for="(entry, index) in node.children" :key="entry.id" class="cn-field__entry">
				<FormField :node="entry" :slots="slots" :entry-label="labelOfEntry(index)" />
				<NcButton v-if="!node.isLocked"
					variant="tertiary"
					:aria-label="say('remove', { label: labelOfEntry(index) })"
					:title="say('remove', { label: labelOfEntry(index) })"
					@click="$event.detail > 1 || remove(index)">
					<template #icon>
						<NcIconSvgWrapper :path="mdiClose" />
					</template>
				</NcButton>
			</div>
			<NcButton v-if="!node.isLocked"
				:id="`${node.id}-add`"
				:aria-label="say('addTo', { label })"
				@click="add">
				<template #icon>
					<NcIconSvgWrapper :path="mdiPlus" />
				</template>
				{{ say('add') }}
			</NcButton>
		</div>

		<ConflictChoice v-for="conflict in ownConflicts" :key="conflict.path.join()" :conflict="conflict" />
	</div>
</template>

<style lang="scss" scoped>
$gap: var(--default-grid-baseline);

.cn-field {
	position: relative;
	display: flex;
	flex-direction: column;
	gap: calc($gap / 2);
	min-width: 0;
	scroll-margin-block: calc(2 * $gap);

	&__head {
		display: flex;
		align-items: baseline;
		gap: $gap;
	}

	&__label {
		font-weight: 500;
	}

	&__tag,
	&__hint {
		color: var(--color-text-maxcontrast);
		font-size: var(--font-size-small, 13px);
	}

	&__tag {
		flex: none;
		margin-inline-start: auto;
	}

	&__hint,
	&__error {
		margin: 0;
	}

	&__hint bdi {
		white-space: pre-line;
	}

	&__error {
		color: var(--color-text-error, var(--color-error-text));
	}

	&__group,
	&__list {
		display: flex;
		flex-direction: column;
	}

	&__group {
		gap: calc(3 * $gap);
		padding-block: $gap;
		padding-inline-start: calc(3 * $gap);
		border-inline-start: 2px solid var(--color-border-dark);
	}

	&__list {
		align-items: start;
		gap: $gap;
	}

	&__entry {
		display: flex;
		align-items: start;
		gap: $gap;
		width: 100%;

		> .cn-field {
			flex: 1;
		}
	}
}
</style>
