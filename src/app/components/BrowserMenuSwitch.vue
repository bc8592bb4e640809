<script setup lang="ts">
import { showError } from '@nextcloud/dialogs'
import NcCheckboxRadioSwitch from '@nextcloud/vue/components/NcCheckboxRadioSwitch'
import { getContextMenuSettings } from 'nextcloud-context-menu'
import { ref } from 'vue'
import { t } from '../l10n'
import { saveRightClickPreference } from '../saveRightClickPreference'

const usesBrowserMenu = ref(!getContextMenuSettings().rightClickMenus)
/** Saves go one after another, so that the last choice is the one that stays. */
let saving = Promise.resolve()

function choose(value: boolean): void {
	usesBrowserMenu.value = value
	const current = saving
		.then(() => saveRightClickPreference(!value))
		.catch((failure: Error) => { showError(`${t('The setting was not saved.')} ${failure.message}`) })
		.then(() => {
			if (saving === current) {
				usesBrowserMenu.value = !getContextMenuSettings().rightClickMenus
			}
		})
	saving = current
}
</script>

<template>
	<NcCheckboxRadioSwitch type="switch" :model-value="usesBrowserMenu" @update:modelValue="choose">
		{{ t('Use the browser’s right-click menu') }}
	</NcCheckboxRadioSwitch>
</template>
