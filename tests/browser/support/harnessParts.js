// What the harness has under both versions of Vue.
import * as l10n from '@nextcloud/l10n'
import NcActionButton from '@nextcloud/vue/components/NcActionButton'
import NcActionCheckbox from '@nextcloud/vue/components/NcActionCheckbox'
import NcActionInput from '@nextcloud/vue/components/NcActionInput'
import NcActionLink from '@nextcloud/vue/components/NcActionLink'
import NcActionRadio from '@nextcloud/vue/components/NcActionRadio'
import NcActions from '@nextcloud/vue/components/NcActions'
import NcAppNavigationItem from '@nextcloud/vue/components/NcAppNavigationItem'
import NcColorPicker from '@nextcloud/vue/components/NcColorPicker'
import NcDialog from '@nextcloud/vue/components/NcDialog'
import NcListItem from '@nextcloud/vue/components/NcListItem'
import NcModal from '@nextcloud/vue/components/NcModal'
import NcSelect from '@nextcloud/vue/components/NcSelect'
import '../../../demo/theme.css'
import '../../../demo/base.css'

const NEXTCLOUD = {
	NcActionButton,
	NcActionCheckbox,
	NcActionInput,
	NcActionLink,
	NcActionRadio,
	NcActions,
	NcAppNavigationItem,
	NcColorPicker,
	NcDialog,
	NcListItem,
	NcModal,
	NcSelect,
}

/** Registers the library and Nextcloud's components with Vue 2 itself, or with an app of Vue 3. */
export function register(registry, lib) {
	Object.entries({ ...lib, ...NEXTCLOUD })
		.filter(([name]) => /^(Cn|Nc)/.test(name))
		.forEach(([name, component]) => registry.component(name, component))
	registry.directive('context-menu', lib.vContextMenu)
}

// `log` is what a test's handlers record.
Object.assign(window, { l10n, log: [] })
