<script setup lang="ts">
import type { List } from '../list/useList'
import type { PageProps } from '../pageProps'
import type { LazyParts } from '../useLazyParts'
import type { Operations } from '../useOperations'
import type { Notice } from './listNotices'
import NcButton from '@nextcloud/vue/components/NcButton'
import NcNoteCard from '@nextcloud/vue/components/NcNoteCard'
import { computed } from 'vue'
import { t } from '../../l10n/library'
import { describeFetching, listNotices } from './listNotices'

// The failures that have no dialog to show them.
/* eslint-disable vue/require-default-prop -- it may be absent */
const props = defineProps<{
	page: PageProps
	operations: Operations
	parts: LazyParts
	list: List
	/** Why the rows on show could not be replaced. */
	loadFailure?: string
}>()

const emit = defineEmits<{
	(event: 'retry'): void
	/** A button is about to go, with its notice. */
	(event: 'leave'): void
}>()

const notices = computed((): Notice[] => {
	const { page, parts, loadFailure } = props
	const { progress } = props.list.listing.value
	const withRetry = (text: string, run: () => void) => ({ text, buttons: [{ label: page.retryLabel ?? t('Try again'), run }] })
	const loadErrorText = page.loadErrorText ?? t('The list could not be loaded')
	const partErrorText = page.partErrorText ?? t('A part of this page could not be loaded.')
	return [
		...progress ? [{ text: describeFetching(page, progress), isProgress: true }] : [],
		...loadFailure ? [withRetry(`${loadErrorText}\n${loadFailure}`, () => emit('retry'))] : [],
		...parts.failed.value.length > 0 ? [withRetry(partErrorText, parts.retry)] : [],
		...listNotices(page, props.operations),
	]
})

function press(run: () => void): void {
	emit('leave')
	run()
}
</script>

<template>
	<div v-if="notices.length > 0" class="cn-index-page__failures">
		<NcNoteCard v-for="({ text, isProgress, buttons }, index) in notices"
			:key="`${index} ${isProgress}`"
			:type="isProgress ? 'info' : 'error'">
			<p class="cn-notice__text" v-text="text" />
			<div v-if="buttons" class="cn-notice__buttons">
				<NcButton v-for="{ label, run } in buttons" :key="label" @click="press(run)">
					{{ label }}
				</NcButton>
			</div>
		</NcNoteCard>
	</div>
</template>

<style lang="scss" scoped>
.cn-index-page__failures {
	padding: 4px 16px;
	overflow-wrap: anywhere;
}

.cn-notice {
	&__text {
		margin: 0;
		white-space: pre-line;
	}

	&__buttons {
		display: flex;
		flex-wrap: wrap;
		gap: 8px;
		margin-top: 8px;
	}
}
</style>
