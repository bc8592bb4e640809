<script setup lang="ts">
import type { PageProps } from '../pageProps'
import type { MassAction } from './massActions'
import { mdiTrayArrowDown, mdiTrayArrowUp } from '@mdi/js'
import NcActionButton from '@nextcloud/vue/components/NcActionButton'
import NcActions from '@nextcloud/vue/components/NcActions'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { computed, getCurrentInstance } from 'vue'
import { t } from '../../l10n/library'
import { say } from '../texts'

// Import and Export, which need no selection.
const props = defineProps<{
	page: PageProps
	actions: readonly MassAction[]
}>()

const emit = defineEmits<{(event: 'start', action: MassAction): void }>()

const owner = getCurrentInstance()!.proxy

const entries = computed(() => {
	const { importLabel = t('Import'), exportLabel = t('Export') } = props.page.massActionBarProps ?? {}
	const all = [
		{ action: 'import' as const, label: importLabel, icon: mdiTrayArrowUp },
		{ action: 'export' as const, label: exportLabel, icon: mdiTrayArrowDown },
	]
	return all.filter(({ action }) => props.actions.includes(action))
})

function start(action: MassAction): void {
	// The entry is about to go, and the dialog needs a place to return the focus to.
	owner.$el.querySelector('button')?.focus()
	emit('start', action)
}
</script>

<template>
	<NcActions v-if="entries.length > 0"
		class="cn-index-page__more"
		:menu-name="say(page, 'moreActions')"
		variant="tertiary"
		force-menu>
		<NcActionButton v-for="{ action, label, icon } in entries"
			:key="action"
			close-after-click
			@click="start(action)">
			<template #icon>
				<NcIconSvgWrapper :path="icon" />
			</template>
			{{ label }}
		</NcActionButton>
	</NcActions>
</template>
