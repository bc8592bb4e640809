<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Tests\Unit;

use OCA\ContextMenu\Listener\PreferenceValidator;
use OCP\Config\BeforePreferenceSetEvent;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class PreferenceValidatorTest extends TestCase {
	#[TestWith(['right_click', 'app', true])]
	#[TestWith(['right_click', 'browser', true])]
	#[TestWith(['right_click', 'default', true])]
	#[TestWith(['right_click', 'Browser', false])]
	#[TestWith(['right_click', '', false])]
	#[TestWith(['declared_actions', 'app', false])]
	public function testOnlyOurKeyAndItsValuesAreValid(string $key, string $value, bool $isValid): void {
		$event = new BeforePreferenceSetEvent('user', 'context_menu', $key, $value);
		(new PreferenceValidator())->handle($event);
		self::assertSame($isValid, $event->isValid());
	}

	#[TestWith([true])]
	#[TestWith([false])]
	public function testAnotherAppsVerdictStands(bool $verdict): void {
		$event = new BeforePreferenceSetEvent('user', 'other', 'right_click', 'app');
		$event->setValid($verdict);
		(new PreferenceValidator())->handle($event);
		self::assertSame($verdict, $event->isValid());
	}
}
