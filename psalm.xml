<?xml version="1.0"?>
<psalm xmlns="https://getpsalm.org/schema/config"
	errorLevel="1"
	phpVersion="8.1"
	autoloader="tests/php/bootstrap.php"
	findUnusedCode="false"
	findUnusedBaselineEntry="false">
	<projectFiles>
		<directory name="lib"/>
		<directory name="templates"/>
	</projectFiles>
	<issueHandlers>
		<!-- This check walks into the base controller's constructor, and reports Nextcloud's own code. -->
		<PropertyNotSetInConstructor>
			<errorLevel type="suppress">
				<directory name="lib/Controller"/>
			</errorLevel>
		</PropertyNotSetInConstructor>
	</issueHandlers>
</psalm>
