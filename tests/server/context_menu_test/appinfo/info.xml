<?xml version="1.0"?>
<info>
	<id>context_menu_test</id>
	<name>Context menu test actions</name>
	<summary>Adds file actions and a Smart Picker provider for the server tests</summary>
	<description>For test servers only. Its actions copy, rename and delete the files that they are chosen for.</description>
	<version>0.1.0</version>
	<licence>agpl</licence>
	<author>nextcloud-context-menu contributors</author>
	<namespace>ContextMenuTest</namespace>
	<category>tools</category>
	<dependencies>
		<nextcloud min-version="30" max-version="34"/>
	</dependencies>
</info>
