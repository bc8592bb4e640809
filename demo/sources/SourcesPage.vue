<script setup lang="ts">
import NcButton from '@nextcloud/vue/components/NcButton'
import DemoFiles from './DemoFiles.vue'
import DemoNote from './DemoNote.vue'
import { hasLateApp, installLateApp } from './otherApps'
</script>

<template>
	<div class="sources">
		<h1>Actions from other apps</h1>
		<p>Right-click a file, or tick several. This page has no entries of its own: they all come from made-up apps, in the ways that real ones add them.</p>
		<DemoFiles />
		<NcButton @click="installLateApp">
			{{ hasLateApp ? '“Print” is in the menu now' : 'Register one more action' }}
		</NcButton>

		<h2>Smart Picker</h2>
		<p>Right-click in the note to insert a link at the caret. The handbook knows about rooms, expenses and working from home.</p>
		<DemoNote />
	</div>
</template>

<style lang="scss" scoped>
.sources {
	display: grid;
	grid-template-columns: minmax(0, 1fr);
	gap: 8px;
	padding: 16px;

	> h1,
	> h2,
	> p {
		margin: 0;
	}

	> h1,
	> h2 {
		font-size: 20px;
	}

	> h2 {
		margin-block-start: 16px;
	}
}
</style>
