<script lang="ts">
import NcBreadcrumb from '@nextcloud/vue/components/NcBreadcrumb'
import NcBreadcrumbs from '@nextcloud/vue/components/NcBreadcrumbs'
import { computed, defineComponent } from 'vue'
import { folderLink, isPlainClick } from '../links'
import { t } from '../l10n'
import { pathOf, segmentsOf } from '../paths'

// Not `<script setup>`: NcBreadcrumbs knows its crumbs by their registered tag, and renders nothing without it.
export default defineComponent({
	components: { NcBreadcrumb, NcBreadcrumbs },
	props: {
		path: { type: String, required: true },
	},
	emits: ['open'],
	setup(props, { emit }) {
		const crumbs = computed(() => [
			{ name: t('All files'), path: '/' },
			...segmentsOf(props.path).map((name, index, names) => ({ name, path: pathOf(names.slice(0, index + 1)) })),
		])

		function onClick(event: MouseEvent, path: string): void {
			if (isPlainClick(event)) {
				event.preventDefault()
				emit('open', path)
			}
		}

		return { crumbs, folderLink, onClick, t }
	},
})
</script>

<template>
	<NcBreadcrumbs :aria-label="t('Current folder')">
		<NcBreadcrumb v-for="crumb in crumbs"
			:key="crumb.path"
			:name="crumb.name"
			:href="folderLink(crumb.path)"
			disable-drop
			@click="onClick($event, crumb.path)" />
	</NcBreadcrumbs>
</template>

<style scoped>
/* NcBreadcrumb's arrow points right in every language. */
.breadcrumb:dir(rtl) :deep(.vue-crumb__separator) {
	transform: scaleX(-1);
}
</style>
