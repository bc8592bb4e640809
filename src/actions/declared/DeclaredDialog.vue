<script setup lang="ts">
import type { DeclaredView } from './format'
import NcDialog from '@nextcloud/vue/components/NcDialog'

defineProps<{
	/** The action's name. */
	name: string
	view: DeclaredView
}>()

const emit = defineEmits<{(event: 'close'): void}>()

/** A new tab keeps the list, and the other links, at hand. */
const LINK = { class: 'cn-declared-view__link', target: '_blank', rel: 'noopener noreferrer' }
</script>

<template>
	<NcDialog :name="name"
		:container="null"
		size="normal"
		close-on-click-outside
		@update:open="emit('close')">
		<!-- Focusable, so that keys can scroll a long reply that has no links. -->
		<div class="cn-declared-view"
			:class="{ 'cn-declared-view--horizontal': view.isHorizontal }"
			role="document"
			tabindex="0">
			<div v-for="(cells, row) in view.rows" :key="row" class="cn-declared-view__row">
				<!-- eslint-disable vue/no-v-text-v-html-on-component -- both are elements -->
				<component :is="href ? 'a' : 'span'"
					v-for="({ text, href }, column) in cells"
					:key="column"
					v-bind="href ? { ...LINK, href } : {}"
					dir="auto"
					v-text="text" />
			</div>
		</div>
	</NcDialog>
</template>

<style lang="scss" scoped>
.cn-declared-view {
	display: flex;
	flex-direction: column;
	gap: calc(3 * var(--default-grid-baseline));
	// Leaves room for focus rings, which the dialog's scrolling box would cut off.
	margin: var(--default-grid-baseline);
	margin-block-end: calc(3 * var(--default-grid-baseline));
	padding: var(--default-grid-baseline);
	overflow-wrap: anywhere;
	white-space: pre-wrap;

	&--horizontal {
		flex-flow: row wrap;
		column-gap: calc(6 * var(--default-grid-baseline));
	}

	&__row {
		display: flex;
		flex-wrap: wrap;
		gap: var(--default-grid-baseline) calc(2 * var(--default-grid-baseline));
	}

	&__link {
		text-decoration: underline;
	}
}
</style>
