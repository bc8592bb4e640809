<script setup lang="ts">
import { mdiAlertCircleOutline, mdiMagnify } from '@mdi/js'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcEmptyContent from '@nextcloud/vue/components/NcEmptyContent'
import NcIconSvgWrapper from '@nextcloud/vue/components/NcIconSvgWrapper'

// A list that is empty for a reason, and what the user can do about that.
/* eslint-disable vue/require-default-prop -- it may be absent */
defineProps<{
	name: string
	/** The cause, where the list could not be loaded. Without one, nothing matches. */
	failure?: string
	buttonLabel: string
}>()

const emit = defineEmits<{(event: 'press'): void }>()
</script>

<template>
	<div :role="failure ? 'alert' : undefined">
		<NcEmptyContent :name="name" :description="failure">
			<template #icon>
				<NcIconSvgWrapper :path="failure ? mdiAlertCircleOutline : mdiMagnify" />
			</template>
			<template #action>
				<NcButton @click="emit('press')">
					{{ buttonLabel }}
				</NcButton>
			</template>
		</NcEmptyContent>
	</div>
</template>
