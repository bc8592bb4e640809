<script setup lang="ts">
import { CnContextMenu, smartPickerAction, useContextMenu } from 'nextcloud-context-menu'

const { isOpen, targetItem, open, close } = useContextMenu<HTMLTextAreaElement>()

const actions = [smartPickerAction<HTMLTextAreaElement>({
	label: 'Insert a link',
	onPick(link, note) {
		// Unlike `setRangeText`, this can be undone.
		if (!document.execCommand('insertText', false, link)) {
			note.setRangeText(link, note.selectionStart, note.selectionEnd, 'end')
		}
	},
})]

function openMenu(event: MouseEvent): void {
	open({ item: event.currentTarget as HTMLTextAreaElement, event })
}
</script>

<template>
	<div>
		<textarea class="note"
			aria-label="Note"
			rows="4"
			dir="auto"
			@contextmenu="openMenu"
			v-text="'Before the trip, read  and ask if anything is unclear.'" />
		<CnContextMenu :open.sync="isOpen"
			:actions="actions"
			:target-item="targetItem"
			@close="close" />
	</div>
</template>

<style scoped>
.note {
	width: 100%;
	padding: 8px;
	border: 1px solid var(--color-border-maxcontrast);
	border-radius: var(--border-radius-element);
	background: var(--color-main-background);
	color: var(--color-main-text);
	font-size: inherit;
	resize: vertical;
}
</style>
