<script setup lang="ts">
import type { MenuActionEvent, MenuEntry } from 'nextcloud-context-menu'
import type { DemoDocument } from './documents'
import NcActionButton from '@nextcloud/vue/components/NcActionButton'
import NcActionInput from '@nextcloud/vue/components/NcActionInput'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcListItem from '@nextcloud/vue/components/NcListItem'
import { CnContextMenu, CnDataTable, CnRowActions, showContextMenu, useContextMenu, vContextMenu } from 'nextcloud-context-menu'
import { ref } from 'vue'
import ColourPanel from './ColourPanel.vue'
import { createDocuments, documentActions } from './documents'

const documents = ref(createDocuments())
const status = ref('Nothing chosen yet.')
const note = ref('A note')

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
		<p>Right-click a row, press it for long, or focus it and press Shift+F10. Tick several rows for the bulk menu. The shortcuts that it shows work on the focused row.</p>
		<p class="examples__status" role="status">
			{{ status }}
		</p>

		<CnDataTable label="Documents"
			:rows="documents"
			:columns="['name', 'folder', 'priority']"
			:actions="actions"
			selectable
			bind-shortcuts
			@action="report"
			@rename="rename">
			<template #column-name="{ row }">
				<span v-if="row.colour" class="examples__dot" :style="{ background: row.colour }" />
				{{ row.name }} {{ row.isFavourite ? '★' : '' }}
			</template>
			<template #panel:colour="{ targetItem, back, close }">
				<ColourPanel @pick="targetItem.colour = $event; close()" @back="back" />
			</template>
		</CnDataTable>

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
				<NcButton class="examples__button" @click="ask">
					Export
				</NcButton>
				<CnRowActions :actions="cardActions('Print', 'Send')" row="the report" />
			</section>
			<section>
				<h2>An app's own NcActions</h2>
				<ul class="examples__list">
					<NcListItem v-context-menu.actions name="Lunch on Friday?" @click.prevent>
						<template #actions>
							<NcActionButton v-for="label in ['Reply', 'Forward']"
								:key="label"
								close-after-click
								@click="status = `${label}: the mail`">
								{{ label }}
							</NcActionButton>
						</template>
					</NcListItem>
				</ul>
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

	&__dot {
		display: inline-block;
		width: 10px;
		height: 10px;
		border-radius: 50%;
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

	&__button.button-vue {
		display: inline-flex;
		vertical-align: middle;
	}

	&__list {
		margin: 0;
		padding: 0;
		list-style: none;
	}

	&__inner {
		padding: 8px;
		border-radius: var(--border-radius-element);
		background: var(--color-background-dark);
	}
}
</style>
