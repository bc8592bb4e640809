<script setup lang="ts">
import type { MenuActionEvent, MenuEntry } from 'nextcloud-context-menu'
import type { DemoDocument } from './documents'
import NcActionButton from '@nextcloud/vue/components/NcActionButton'
import NcActionInput from '@nextcloud/vue/components/NcActionInput'
import NcButton from '@nextcloud/vue/components/NcButton'
import { CnContextMenu, CnRowActions, showContextMenu, useContextMenu, vContextMenu } from 'nextcloud-context-menu'
import { computed, ref } from 'vue'
import { createDocuments, documentActions } from './documents'

const documents = ref(createDocuments())
const selectedIds = ref<number[]>([])
const selection = computed(() => documents.value.filter(({ id }) => selectedIds.value.includes(id)))
const status = ref('Nothing chosen yet.')
const note = ref('A note')

const { isOpen, targetItem, open, close } = useContextMenu<DemoDocument>()
const { isOpen: isNoteMenuOpen, open: openNoteMenu } = useContextMenu()

const actions = documentActions((rows) => { documents.value = documents.value.filter((row) => !rows.includes(row)) })

const cardActions = (...labels: string[]): MenuEntry<string>[] => labels.map((label) => ({ label, handler: (card) => { status.value = `${label}: ${card}` } }))

function report({ action, row, rows = [row] }: MenuActionEvent<DemoDocument>): void {
	status.value = `${action}: ${rows.map(({ name }) => name).join(', ')}`
}

function rename(row: DemoDocument): void {
	row.name = window.prompt('New name', row.name)?.trim() || row.name
}

async function ask(event: MouseEvent): Promise<void> {
	const choice = await showContextMenu({ actions: [{ label: 'As PDF' }, { label: 'As spreadsheet' }], event })
	status.value = choice ? `Export: ${choice.action}` : 'Export dismissed.'
}
</script>

<template>
	<div class="examples">
		<h1>Menu examples</h1>
		<p>Right-click a row, press it for long, or focus it and press Shift+F10. Tick several rows for the bulk menu.</p>
		<p class="examples__status" role="status">
			{{ status }}
		</p>

		<table class="examples__table">
			<thead>
				<tr>
					<th colspan="2">
						Name
					</th>
					<th>Folder</th>
					<th class="examples__wide">
						Priority
					</th>
					<th><span class="hidden-visually">Actions</span></th>
				</tr>
			</thead>
			<tbody>
				<tr v-for="row in documents"
					:key="row.id"
					:class="{ 'examples__target': row === targetItem }"
					tabindex="0"
					@contextmenu="open({ item: row, event: $event })">
					<td class="examples__control">
						<input v-model="selectedIds"
							type="checkbox"
							:value="row.id"
							:aria-label="`Select ${row.name}`">
					</td>
					<td>{{ row.name }} {{ row.isFavourite ? '★' : '' }}</td>
					<td>{{ row.folder }}</td>
					<td class="examples__wide">
						{{ row.priority }}
					</td>
					<td class="examples__control">
						<CnRowActions :actions="actions"
							:row="row"
							@action="report"
							@rename="rename" />
					</td>
				</tr>
			</tbody>
		</table>
		<CnContextMenu :open.sync="isOpen"
			:actions="actions"
			:target-item="targetItem"
			:selection="selection"
			@action="report"
			@rename="rename"
			@close="close" />

		<div class="examples__cards">
			<section v-context-menu="{ actions: cardActions('Add a card', 'Rename the board'), item: 'the board' }" tabindex="0">
				<h2>Directive</h2>
				<p v-context-menu="{ actions: cardActions('Archive', 'Duplicate'), item: 'the card' }" class="examples__inner" tabindex="0">
					A card has its own menu.
				</p>
				<p v-context-menu="null" class="examples__inner">
					This has the browser's.
				</p>
			</section>
			<section tabindex="0" @contextmenu="openNoteMenu({ event: $event })">
				<h2>Slot content</h2>
				<p>{{ note }}</p>
				<CnContextMenu :open.sync="isNoteMenuOpen">
					<NcActionInput v-model="note" label="Note" @submit="isNoteMenuOpen = false" />
					<NcActionButton close-after-click @click="note = ''">
						Clear the note
					</NcActionButton>
				</CnContextMenu>
			</section>
			<section>
				<h2>From code</h2>
				<NcButton @click="ask">
					Export
				</NcButton>
			</section>
		</div>
	</div>
</template>

<style lang="scss" scoped>
.examples {
	padding: 16px;

	h1,
	h2 {
		margin: 0 0 8px;
		font-size: 20px;
	}

	h2 {
		font-size: inherit;
	}

	p {
		margin: 0 0 8px;
	}

	&__status {
		font-weight: bold;
	}

	&__table {
		width: 100%;
		border-collapse: collapse;

		th,
		td {
			height: 44px;
			padding: 0 8px;
			border-block-end: 1px solid var(--color-border);
			text-align: start;
		}

		th {
			color: var(--color-text-maxcontrast);
			font-weight: normal;
		}

		tbody tr:hover {
			background: var(--color-background-hover);
		}
	}

	&__target {
		background: var(--color-background-dark);
	}

	&__control {
		width: 0;
	}

	&__wide {
		@media (max-width: 500px) {
			display: none;
		}
	}

	&__cards {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
		gap: 16px;
		margin-block-start: 24px;

		section {
			padding: 16px;
			border: 2px solid var(--color-border);
			border-radius: var(--border-radius-container);
		}
	}

	&__inner {
		padding: 8px;
		border-radius: var(--border-radius-element);
		background: var(--color-background-dark);
	}
}
</style>
