<script setup lang="ts">
import NcButton from '@nextcloud/vue/components/NcButton'
import NcDialog from '@nextcloud/vue/components/NcDialog'
import NcLoadingIcon from '@nextcloud/vue/components/NcLoadingIcon'
import NcTextField from '@nextcloud/vue/components/NcTextField'
import { nextTick, ref, watch } from 'vue'
import type { FileEntry } from '../dav/FileEntry'
import { stopComposingEscape } from '../../nextcloud/isComposing'
import { findNameProblem } from '../findNameProblem'
import { t } from '../l10n'

const props = defineProps<{
	file: FileEntry
	/** Resolves to a message when the file kept its old name. */
	submit:(file: FileEntry, name: string) => Promise<string | undefined>
}>()
const emit = defineEmits<{(event: 'close'): void }>()

const name = ref(props.file.name)
const problem = ref('')
const isSaving = ref(false)
const field = ref<{ focus:() => void }>()
let hasHadFocus = false

watch(name, () => { problem.value = '' })

/** Typing replaces the name and keeps the extension. */
async function selectStem({ target }: FocusEvent): Promise<void> {
	if (!hasHadFocus) {
		hasHadFocus = true
		// The dialog's focus trap selects the whole text right after this event.
		await nextTick()
		const dot = props.file.isFolder ? -1 : name.value.lastIndexOf('.')
		;(target as HTMLInputElement).setSelectionRange(0, dot > 0 ? dot : name.value.length)
	}
}

async function save(): Promise<void> {
	if (isSaving.value) {
		return
	}
	const wanted = name.value.trim()
	problem.value = ''
	// A name may already begin or end with a space.
	if (name.value !== props.file.name && wanted !== props.file.name) {
		isSaving.value = true
		problem.value = findNameProblem(wanted) ?? await props.submit(props.file, wanted) ?? ''
		isSaving.value = false
	}
	if (problem.value) {
		field.value?.focus()
	} else {
		emit('close')
	}
}
</script>

<template>
	<NcDialog :name="t('Rename')"
		is-form
		@submit="save"
		@closing="emit('close')">
		<div class="rename-dialog" aria-live="polite" @keydown="stopComposingEscape">
			<NcTextField ref="field"
				v-model="name"
				:label="t('New name')"
				:error="Boolean(problem)"
				:helper-text="problem"
				:aria-invalid="problem ? 'true' : 'false'"
				:readonly="isSaving"
				dir="auto"
				autocomplete="off"
				autocapitalize="off"
				spellcheck="false"
				@focus="selectStem" />
		</div>
		<template #actions>
			<NcButton @click="emit('close')">
				{{ t('Cancel') }}
			</NcButton>
			<NcButton variant="primary" type="submit">
				<template v-if="isSaving" #icon>
					<NcLoadingIcon />
				</template>
				{{ t('Rename') }}
			</NcButton>
		</template>
	</NcDialog>
</template>

<style scoped>
.rename-dialog {
	padding-block: 4px 8px;
	overflow-wrap: anywhere;
}
</style>
