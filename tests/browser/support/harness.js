// The page that browser tests mount their own components in.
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
import Vue from 'vue'
import * as lib from '../../../src/index.ts'
import '../../../demo/theme.css'
import '../../../demo/base.css'

Vue.config.productionTip = false
Vue.config.devtools = false

const components = Object.entries({ ...lib, NcActionButton, NcActionCheckbox, NcActionInput, NcActionLink, NcActionRadio, NcActions, NcAppNavigationItem, NcColorPicker, NcDialog, NcListItem, NcModal, NcSelect })
components.filter(([name]) => /^(Cn|Nc)/.test(name)).forEach(([name, component]) => Vue.component(name, component))
Vue.directive('context-menu', lib.vContextMenu)

Object.assign(window, {
	Vue,
	lib,
	l10n,
	/** What a test's handlers record. */
	log: [],
	mount(options) {
		window.vm = new Vue(options).$mount('#app')
	},
})
