<script setup lang="ts">
import { showSuccess } from '@nextcloud/dialogs'
import { formatFileSize } from '@nextcloud/files'
import NcAppContent from '@nextcloud/vue/components/NcAppContent'
import NcDateTime from '@nextcloud/vue/components/NcDateTime'
import { CnIndexPage, getContextMenuSettings, type RowId, type TableSort } from 'nextcloud-context-menu'
import { computed, nextTick, ref, shallowRef, watch } from 'vue'
import { useFileOperations } from '../composables/useFileOperations'
import { useFolder } from '../composables/useFolder'
import { useFolderAddress } from '../composables/useFolderAddress'
import { useNodeEvents } from '../composables/useNodeEvents'
import { createFileActions } from '../createFileActions'
import type { FileEntry } from '../dav/FileEntry'
import { makeNodesAhead } from '../dav/nodes'
import { t } from '../l10n'
import { internalLink } from '../links'
import { segmentsOf } from '../paths'
import { removalSuccesses } from '../removalTexts'
import { sortFiles, type Sorting } from '../sortFiles'
import BrowserMenuSwitch from './BrowserMenuSwitch.vue'
import DeleteFilesDialog from './DeleteFilesDialog.vue'
import FailureList from './FailureList.vue'
import FileName from './FileName.vue'
import FolderBreadcrumbs from './FolderBreadcrumbs.vue'
import FolderStatus from './FolderStatus.vue'
import RenameDialog from './RenameDialog.vue'

const { path, openFolder } = useFolderAddress()
const { folder, files, isLoading, failure, refresh, update } = useFolder(path)
const { isBusy, reports, report, dismiss, favorite, remove, rename } = useFileOperations(update)

const page = ref<InstanceType<typeof CnIndexPage>>()
const sorting = shallowRef<Sorting>({ key: 'name', order: 'asc' })
const selectedIds = shallowRef<RowId[]>([])
const renaming = shallowRef<FileEntry | null>(null)
const deleting = shallowRef<readonly FileEntry[] | null>(null)

const title = computed(() => segmentsOf(path.value).at(-1) ?? t('All files'))
const rows = computed(() => sortFiles(files.value, sorting.value))

const columns = [
	{ key: 'name', label: t('Name'), sortable: true },
	{ key: 'size', label: t('Size'), sortable: true, type: 'integer', width: 120 },
	{ key: 'modified', label: t('Modified'), sortable: true, type: 'string', width: 180 },
]

function askForName(file: FileEntry): void {
	renaming.value = file
}

useNodeEvents({ path, files, update, refresh, askForName })

const actions = createFileActions({
	folder: () => folder.value,
	files: () => rows.value,
	askForName,
	askToDelete: (targets) => { deleting.value = targets },
	openFolder,
	favorite,
	refresh,
})

// Other apps' actions are asked about all of a selection, and its menu should not wait for thousands of nodes.
watch([selectedIds, files], ([ids], _, onCleanup) => {
	if (ids.length > 1 && getContextMenuSettings().declaredActions) {
		const selected = new Set(ids)
		onCleanup(makeNodesAhead(files.value.filter(({ fileid }) => selected.has(fileid))))
	}
})

watch(path, () => {
	selectedIds.value = []
	reports.value = []
	closeDialog()
})

/** The focused row may have been deleted, or replaced by another folder's. */
async function restoreFocus(): Promise<void> {
	await nextTick()
	if (document.activeElement === document.body) {
		page.value?.focus()
	}
}

function open(row: object): void {
	const file = row as FileEntry
	if (file.isFolder) {
		openFolder(file.path)
	} else {
		location.assign(internalLink(file))
	}
}

function sortBy(chosen: TableSort): void {
	sorting.value = chosen as Sorting
}

function closeDialog(): void {
	renaming.value = null
	deleting.value = null
	restoreFocus()
}

async function submitName(file: FileEntry, name: string): Promise<string | undefined> {
	const outcome = await rename(file, name)
	if (outcome && renaming.value !== file) {
		// The dialog that would show it was closed meanwhile.
		report(t('Could not rename to "{name}"', { name }), [outcome])
	}
	return outcome?.failure.message
}

async function confirmDelete(targets: readonly FileEntry[]): Promise<void> {
	const removed = await remove(targets)
	if (deleting.value === targets) {
		closeDialog()
	}
	removalSuccesses(removed).forEach((message) => showSuccess(message))
}
</script>

<template>
	<NcAppContent class="files-page">
		<CnIndexPage ref="page"
			row-key="fileid"
			grid
			:title="title"
			:objects="rows"
			:columns="columns"
			:actions="actions"
			:loading="isLoading || isBusy"
			:show-add="false"
			:selected-ids="selectedIds"
			:sort-key="sorting.key"
			:sort-order="sorting.order"
			virtual
			@row-click="open"
			@select="selectedIds = $event"
			@sort="sortBy">
			<template #header-actions>
				<BrowserMenuSwitch />
			</template>
			<template #toolbar>
				<FolderBreadcrumbs :path="path" @open="openFolder" />
				<FailureList v-for="(entry, index) in reports"
					:key="index"
					v-bind="entry"
					@dismiss="dismiss(entry); restoreFocus()" />
			</template>
			<template #column-name="{ row }">
				<FileName :file="row" @open="openFolder" />
			</template>
			<template #column-size="{ value }">
				<bdi>{{ value < 0 ? t('Pending') : formatFileSize(value, true) }}</bdi>
			</template>
			<template #column-modified="{ value }">
				<NcDateTime v-if="value" :timestamp="value" ignore-seconds />
			</template>
			<template #empty>
				<FolderStatus :failure="failure" @retry="refresh" />
			</template>
		</CnIndexPage>
		<RenameDialog v-if="renaming"
			:file="renaming"
			:submit="submitName"
			@close="closeDialog" />
		<DeleteFilesDialog v-if="deleting"
			:files="deleting"
			@confirm="confirmDelete"
			@close="closeDialog" />
	</NcAppContent>
</template>
