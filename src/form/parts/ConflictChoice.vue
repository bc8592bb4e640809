<script setup lang="ts">
import type { Field } from '../model/types'
import type { PlacedConflict } from '../useObjections'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import { computed, inject } from 'vue'
import { getUserLocale } from '../../l10n/getUserLocale'
import { labelOfValue } from '../../records/choices'
import { chooseKind, isTicked, showValue } from '../model/typing'
import { getAt, isBlank, isEqual } from '../../records/values'
import { FORM } from './context'
import { useRelatedNames } from './useRelatedNames'

const props = defineProps<{
	conflict: PlacedConflict
}>()

const { say, resolve } = inject(FORM)!
const { nameOf } = useRelatedNames(() => props.conflict.node.field.relation, () => [props.conflict.value].flat())

/** A value in the words that its control would use. */
function describe(field: Field, value: unknown): string {
	const kind = chooseKind(field.kind === 'custom' ? { ...field, kind: 'any' } : field, value)
	const text = showValue(kind, value)
	const labelOf = (chosen: unknown) => field.choices.find((choice) => isEqual(choice.value, chosen))?.label ?? labelOfValue(chosen)
	switch (isBlank(value) ? undefined : kind) {
	case 'boolean':
		return say(isTicked(value) ? 'yes' : 'no')
	case 'choice':
		return labelOf(value)
	case 'choices':
		return (value as unknown[]).map(labelOf).join(', ')
	case 'relation':
	case 'relations':
		return [value].flat().map(nameOf).join(', ')
	case 'list':
		return (value as unknown[]).map((entry) => describe(field.entry!, entry)).join('\n')
	case 'group':
		return field.children.filter(({ key, isShown }) => isShown && !isBlank(getAt(value, [key])))
			.map((child) => `${child.label}: ${describe(child, getAt(value, [child.key]))}`).join(', ')
	case 'date':
	case 'date-time':
	case 'unixtime':
		return text && new Date(`${text}${kind === 'date' ? 'T00:00' : ''}Z`)
			.toLocaleString(getUserLocale(), { timeZone: 'UTC', dateStyle: 'medium', timeStyle: kind === 'date' ? undefined : 'medium' })
	default:
		return field.format === 'password' ? '•'.repeat(text.length) : text
	}
}

function choose({ detail }: MouseEvent, useTheirs: boolean): void {
	// The second click of a double click may land on the next conflict.
	if (!(detail > 1)) {
		resolve(props.conflict, useTheirs)
	}
}

const theirs = computed(() => {
	const { node, rest, value } = props.conflict
	return rest.length > 0 ? `${rest.join('.')}: ${labelOfValue(value ?? null)}` : describe(node.field, value)
})
const id = computed(() => `${props.conflict.node.id}-conflict-${encodeURIComponent(props.conflict.rest.join())}`)
</script>

<template>
	<div class="cn-conflict"
		role="group"
		:aria-labelledby="`${conflict.node.id}-label ${id}`">
		<NcNoteCard type="warning">
			<div :id="id">
				<p>{{ say(theirs ? 'theirValue' : 'theirEmptyValue') }}</p>
				<p v-if="theirs" class="cn-conflict__value">
					<bdi>{{ theirs }}</bdi>
				</p>
			</div>
			<div class="cn-conflict__buttons">
				<NcButton @click="choose($event, false)">
					{{ say('keepMine') }}
				</NcButton>
				<NcButton @click="choose($event, true)">
					{{ say('useTheirs') }}
				</NcButton>
			</div>
		</NcNoteCard>
	</div>
</template>

<style lang="scss" scoped>
.cn-conflict {
	.notecard {
		margin: var(--default-grid-baseline) 0 0;

		> :deep(div) {
			min-width: 0;
		}
	}

	p {
		margin: 0;
	}

	&__value bdi {
		font-weight: bold;
		white-space: pre-wrap;
	}

	&__buttons {
		display: flex;
		flex-wrap: wrap;
		gap: calc(2 * var(--default-grid-baseline));
		margin-block-start: calc(2 * var(--default-grid-baseline));
	}
}
</style>
