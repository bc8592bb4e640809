<?xml version="1.0"?>
<info>
	<id>context_menu_test</id>
	<name>Context menu test actions</name>
	<summary>Declares file actions for the server tests</summary>
	<description>For test servers only. Its actions read files and write nothing but a copy.</description>
	<version>0.1.0</version>
	<licence>agpl</licence>
	<author>nextcloud-context-menu contributors</author>
	<namespace>ContextMenuTest</namespace>
	<category>tools</category>
	<dependencies>
		<nextcloud min-version="30" max-version="34"/>
	</dependencies>
</info>
