<script setup lang="ts">
import { mdiAlertCircleOutline, mdiFolderOutline } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcEmptyContent from '@nextcloud/vue/components/NcEmptyContent'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'
import { t } from '../l10n'
import type { RequestFailure } from '../RequestFailure'

// Stands in for the rows of a folder that is empty or could not be listed.
defineProps<{ failure: RequestFailure | null }>()
const emit = defineEmits<{(event: 'retry'): void }>()
</script>

<template>
	<NcEmptyContent v-if="failure"
		:name="t('The folder could not be opened')"
		:description="failure.kind === 'gone' ? t('There is no such folder. It may have been moved or deleted.') : failure.message">
		<template #icon>
			<NcIconSvgWrapper :path="mdiAlertCircleOutline" />
		</template>
		<template #action>
			<NcButton @click="emit('retry')">
				{{ t('Try again') }}
			</NcButton>
		</template>
	</NcEmptyContent>
	<NcEmptyContent v-else :name="t('This folder is empty')">
		<template #icon>
			<NcIconSvgWrapper :path="mdiFolderOutline" />
		</template>
	</NcEmptyContent>
</template>
