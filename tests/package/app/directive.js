// eslint-disable-next-line import/no-unresolved, n/no-missing-import -- installed by the test
import { vContextMenu } from 'nextcloud-context-menu'
import Vue from 'vue'

Vue.directive('context-menu', vContextMenu)
