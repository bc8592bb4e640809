// An app's list before it has a right-click menu.
import NcActionButton from '@nextcloud/vue/components/NcActionButton'
import NcListItem from '@nextcloud/vue/components/NcListItem'
import Vue from 'vue'

new Vue({ render: (h) => h(NcListItem, [h(NcActionButton, { slot: 'actions' }, 'Reply')]) }).$mount('#app')
