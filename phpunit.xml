<?xml version="1.0"?>
<phpunit bootstrap="tests/php/bootstrap.php"
	cacheDirectory=".build/phpunit"
	failOnRisky="true"
	failOnWarning="true"
	failOnEmptyTestSuite="true">
	<testsuites>
		<testsuite name="unit">
			<directory>tests/php/Unit</directory>
		</testsuite>
	</testsuites>
</phpunit>
