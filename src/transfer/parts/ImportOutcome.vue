<script setup lang="ts">
import type { ImportText, ImportTextName } from '../importTexts'
import type { Outcome } from '../outcome'
import type { Review } from '../review'
import { mdiTrayArrowDown } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { computed, ref } from 'vue'
import { counted } from '../../dialogs/texts'
import { messageOf } from '../../nextcloud/values'
import { listRanges, listReasons } from '../outcome'
import { saveFile } from '../saveFile'
import { loadReader } from '../useImportFile'
import NoteLines from './NoteLines.vue'
import ProblemList from './ProblemList.vue'

/* eslint-disable vue/require-default-prop -- each may be absent */
const props = defineProps<{
	text: ImportText
	outcome: Outcome
	review?: Review
	rowKey: string
	locale?: string
}>()

const COUNTS = ['found', 'created', 'updated', 'failed'] as const
const LABELS = ['foundLabel', 'createdLabel', 'updatedLabel', 'failedLabel'] as const

const downloadFailure = ref('')
const reasons = computed(() => listReasons(props.outcome, props.text))

/** After a run that was cut short, the counts alone would not say where it got to. */
const rowLists = computed(() => {
	const { imported, unknown, skipped } = props.outcome
	const lists: [ImportTextName, number[]][] = [['importedRowsText', imported], ['unknownRowsText', unknown], ['skippedRowsText', skipped]]
	// The marks keep `2–5` from turning round in right-to-left text.
	const isolate = (ranges: string) => document.dir === 'rtl' || document.body.dir === 'rtl' ? `\u2066${ranges}\u2069` : ranges
	return unknown.length + skipped.length > 0
		? lists.filter(([, rows]) => rows.length > 0).map(([name, rows]) => props.text(name, { rows: isolate(listRanges(rows)) }))
		: []
})

async function download(): Promise<void> {
	const review = props.review!
	downloadFailure.value = ''
	try {
		const { writeFailedRows } = await loadReader()
		const { outcome, rowKey, locale } = props
		const blob = await writeFailedRows(review, { reasons: reasons.value, newIds: outcome.newIds, rowKey, locale })
		saveFile(blob, props.text('failedFileName', { name: review.file.name.replace(/\.\w+$/, '') }), review.table.format)
	} catch (error) {
		downloadFailure.value = messageOf(error) ?? ''
	}
}
</script>

<template>
	<div class="cn-import-outcome">
		<NoteLines :type="outcome.isComplete ? 'success' : 'warning'"
			:lines="[text(outcome.isComplete ? 'successText' : 'partialText'), outcome.error, ...rowLists]" />

		<div v-if="outcome.tallies.length > 0"
			class="cn-import-outcome__counts"
			role="group"
			tabindex="0"
			:aria-label="text('dialogTitle')">
			<table>
				<thead>
					<tr>
						<th scope="col">
							{{ text('sheetLabel') }}
						</th>
						<th v-for="label in LABELS" :key="label" scope="col">
							{{ text(label) }}
						</th>
					</tr>
				</thead>
				<tbody>
					<tr v-for="tally in outcome.tallies" :key="tally.sheet">
						<th scope="row">
							<bdi>{{ tally.sheet }}</bdi>
						</th>
						<td v-for="count in COUNTS" :key="count">
							{{ counted(tally[count]).count }}
						</td>
					</tr>
				</tbody>
			</table>
		</div>

		<ProblemList v-if="outcome.complaints.length > 0" :text="text" :problems="outcome.complaints" />
		<NcButton v-if="review && reasons.size > 0" class="cn-import-outcome__download" @click="download">
			<template #icon>
				<NcIconSvgWrapper :path="mdiTrayArrowDown" />
			</template>
			{{ text('downloadLabel') }}
		</NcButton>
		<NoteLines type="error" :lines="[downloadFailure]" />
	</div>
</template>

<style lang="scss" scoped>
@use './transfer';

.cn-import-outcome {
	&__counts {
		overflow-wrap: normal;
		@include transfer.scroller;

		table {
			@include transfer.table;
		}

		tbody th {
			overflow-wrap: anywhere;
			white-space: normal;
		}

		// Five heads do not fit side by side on a phone, so the rows become columns.
		@media (max-width: 512px) {
			table,
			tbody {
				display: flex;
				flex: 1;
				min-width: 0;
			}

			tr {
				display: flex;
				flex: 1;
				flex-direction: column;
				min-width: 4em;
			}

			tbody th {
				overflow: hidden;
				text-overflow: ellipsis;
				white-space: nowrap;
			}
		}
	}

	&__download {
		max-width: 100%;
		margin: calc(3 * var(--default-grid-baseline)) var(--default-grid-baseline);

		:deep(.button-vue__text) {
			white-space: normal;
		}
	}
}
</style>
