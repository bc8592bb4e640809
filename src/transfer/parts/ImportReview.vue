<script setup lang="ts">
import type { Field } from '../fields'
import type { ImportText } from '../importTexts'
import type { ImportMessages } from '../read/flaws'
import type { Preferences } from '../read/settleColumns'
import type { Review } from '../review'
import { computed } from 'vue'
import { getField, isNeeded } from '../fields'
import ChoiceField from './ChoiceField.vue'
import NoteLines from './NoteLines.vue'
import ProblemList from './ProblemList.vue'

/* eslint-disable vue/require-default-prop -- the usual messages are translated when they are shown */
const props = defineProps<{
	text: ImportText
	review: Review
	messages?: ImportMessages
}>()

const emit = defineEmits<{
	(event: 'sheet', index: number): void
	(event: 'header', row: number): void
	(event: 'encoding', name: string): void
	(event: 'prefer', preferences: Preferences): void
	(event: 'target', column: number, field?: Field): void
}>()

const PREVIEW_ROWS = 5
const MAX_PREVIEW_LENGTH = 200
const MAX_HEADER_LENGTH = 40

const sheetNames = computed(() => props.review.opened.tables.map(({ name, isHidden }) => {
	return isHidden ? props.text('hiddenSheetLabel', { name }) : name
}))

const headers = computed(() => [
	...props.review.table.candidates.map(({ index, texts }) => {
		const heads = texts.join(', ')
		const start = heads.length > MAX_HEADER_LENGTH ? `${heads.slice(0, MAX_HEADER_LENGTH)}…` : heads
		return { row: index + 1, label: `${props.text('problemRowText', { row: index + 1 })}: ${start}` }
	}),
	{ row: 0, label: props.text('noHeaderLabel') },
])

const questions = computed(() => props.review.conversion.questions)
const imported = computed(() => props.review.targets.filter((field): field is Field => Boolean(field)))

const labels = computed(() => props.review.fields.map(({ key, label }, _, all) => {
	const isShared = all.some((other) => other.label === label && other.key !== key)
	return isShared ? `${label} (${key})` : label
}))

/** Each column with what it may go to: nothing, a field of the schema, or a field of its own name. */
const columns = computed(() => props.review.columns.flatMap(({ name, field, isKnown }, index) => {
	const own = field && !isKnown ? [field] : []
	const targets = [undefined, ...props.review.fields, ...own]
	return field
		? {
			index,
			name,
			targets,
			options: [props.text('skipColumnLabel'), ...labels.value, ...own.map(() => props.text('ownFieldLabel', { name }))],
			chosen: targets.findIndex((target) => target?.key === props.review.targets[index]?.key),
		}
		: []
}))

const warnings = computed(() => {
	const missing = props.review.fields.filter((field) => isNeeded(field) && !imported.value.some(({ key }) => key === field.key))
	const fields = missing.map(({ label }) => label).join(', ')
	return [
		...props.review.columns.map(({ repeat }) => repeat?.describe(props.messages)),
		questions.value.conflict?.describe(props.messages),
		imported.value.length > 0 && missing.length > 0 && props.text('missingFieldsText', { fields }),
	]
})

const preview = computed(() => props.review.conversion.records.slice(0, PREVIEW_ROWS).map((record, index) => ({
	row: props.review.conversion.rowNumbers[index],
	cells: imported.value.map(({ key }) => {
		const value = getField(record, key)
		return (typeof value === 'string' ? value : JSON.stringify(value) ?? '').slice(0, MAX_PREVIEW_LENGTH)
	}),
})))
</script>

<template>
	<div class="cn-import-review">
		<NoteLines type="warning" is-quiet :lines="warnings" />

		<div class="cn-import-review__questions">
			<ChoiceField v-if="review.opened.tables.length > 1"
				:label="text('sheetLabel')"
				:options="sheetNames"
				:chosen="review.opened.tables.findIndex(({ sheet }) => sheet === review.table.sheet)"
				@choose="emit('sheet', $event)" />
			<ChoiceField v-if="review.opened.codePage"
				:label="text('encodingLabel')"
				:options="review.codePages"
				:chosen="review.codePages.indexOf(review.opened.codePage)"
				@choose="emit('encoding', review.codePages[$event])" />
			<ChoiceField v-if="questions.order"
				:label="text('readAsLabel', { example: questions.order.example })"
				:options="[text('dayFirstLabel'), text('monthFirstLabel')]"
				:chosen="questions.order.answer === 'day' ? 0 : 1"
				@choose="emit('prefer', { order: $event === 0 ? 'day' : 'month' })" />
			<ChoiceField v-if="questions.mark"
				:label="text('readAsLabel', { example: questions.mark.example })"
				:options="[text('decimalPointLabel'), text('decimalCommaLabel')]"
				:chosen="questions.mark.answer === '.' ? 0 : 1"
				@choose="emit('prefer', { mark: $event === 0 ? '.' : ',' })" />
			<ChoiceField v-if="headers.length > 1"
				:label="text('headerRowLabel')"
				:options="headers.map(({ label }) => label)"
				:chosen="headers.findIndex(({ row }) => row === review.table.start)"
				@choose="emit('header', headers[$event].row)" />
		</div>

		<h3 v-if="columns.length > 0">
			{{ text('columnsHeading') }}
		</h3>
		<div class="cn-import-review__columns" role="group" :aria-label="text('columnsHeading')">
			<ChoiceField v-for="column in columns"
				:key="column.index"
				:label="column.name"
				:options="column.options"
				:chosen="column.chosen"
				@choose="emit('target', column.index, column.targets[$event])" />
		</div>

		<template v-if="preview.length > 0 && imported.length > 0">
			<h3>{{ text('previewHeading') }}</h3>
			<div class="cn-import-review__preview"
				role="group"
				tabindex="0"
				:aria-label="text('previewHeading')">
				<table>
					<thead>
						<tr>
							<th scope="col">
								{{ text('rowLabel') }}
							</th>
							<th v-for="field in imported" :key="field.key" scope="col">
								<bdi>{{ field.label }}</bdi>
							</th>
						</tr>
					</thead>
					<tbody>
						<tr v-for="{ row, cells } in preview" :key="row">
							<th scope="row">
								{{ row }}
							</th>
							<td v-for="(cell, index) in cells" :key="index">
								<bdi>{{ cell }}</bdi>
							</td>
						</tr>
					</tbody>
				</table>
			</div>
		</template>

		<ProblemList v-if="review.conversion.problems.length > 0" :text="text" :problems="review.conversion.problems" />
	</div>
</template>

<style lang="scss" scoped>
@use './transfer';

.cn-import-review {
	h3 {
		@include transfer.heading;
	}

	&__questions,
	&__columns {
		gap: calc(2 * var(--default-grid-baseline)) calc(3 * var(--default-grid-baseline));
	}

	// Each is as wide as its answers, which may differ only in their last word.
	&__questions {
		display: flex;
		flex-wrap: wrap;
	}

	&__columns {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(200px, max(130px, 40%)), 1fr));
	}

	&__preview {
		@include transfer.scroller;

		table {
			@include transfer.table;
		}

		th,
		td {
			max-width: 20em;
			overflow: hidden;
			text-overflow: ellipsis;
			white-space: nowrap;
		}
	}
}
</style>
