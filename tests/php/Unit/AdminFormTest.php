<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Tests\Unit;

use InvalidArgumentException;
use OCA\ContextMenu\Listener\ReadAdminSetting;
use OCA\ContextMenu\Listener\WriteAdminSetting;
use OCA\ContextMenu\Settings\AdminForm;
use OCA\ContextMenu\Settings\AdminSection;
use OCA\ContextMenu\Tests\StoreTestCase;
use OCP\IL10N;
use OCP\IURLGenerator;
use OCP\IUser;
use OCP\Settings\Events\DeclarativeSettingsGetValueEvent;
use OCP\Settings\Events\DeclarativeSettingsSetValueEvent;
use PHPUnit\Framework\Attributes\TestWith;

final class AdminFormTest extends StoreTestCase {
	private function save(string $field, mixed $value, string $app = 'context_menu'): void {
		$event = new DeclarativeSettingsSetValueEvent($this->createStub(IUser::class), $app, 'admin', $field, $value);
		(new WriteAdminSetting($this->store()))->handle($event);
	}

	private function read(string $field, string $app = 'context_menu'): mixed {
		$event = new DeclarativeSettingsGetValueEvent($this->createStub(IUser::class), $app, 'admin', $field);
		$event->setValue('untouched');
		(new ReadAdminSetting($this->store()))->handle($event);
		return $event->getValue();
	}

	public function testTheFormIsForAdminsAndSitsInOurSection(): void {
		$l10n = $this->createStub(IL10N::class);
		$schema = (new AdminForm($l10n))->getSchema();
		self::assertSame('admin', $schema['section_type']);
		self::assertSame('external', $schema['storage_type']);
		self::assertSame((new AdminSection($l10n, $this->createStub(IURLGenerator::class)))->getID(), $schema['section_id']);
		self::assertSame(['right_click_menus' => true, 'declared_actions' => true], array_column($schema['fields'], 'default', 'id'));
	}

	#[TestWith([0, false])]
	#[TestWith([false, false])]
	#[TestWith(['0', false])]
	#[TestWith(['false', false])]
	#[TestWith([1, true])]
	#[TestWith([true, true])]
	#[TestWith(['1', true])]
	#[TestWith(['true', true])]
	public function testASwitchIsStoredAsABoolean(mixed $sent, bool $stored): void {
		$this->save('declared_actions', $sent);
		self::assertSame(['declared_actions' => $stored], $this->appValues);
		self::assertSame($stored, $this->read('declared_actions'));
		self::assertTrue($this->read('right_click_menus'));
	}

	#[TestWith(['maybe'])]
	#[TestWith([''])]
	#[TestWith([2])]
	#[TestWith([null])]
	#[TestWith([[true]])]
	public function testAnythingElseIsRefusedAndChangesNothing(mixed $sent): void {
		$this->appValues = ['declared_actions' => false];
		$this->expectException(InvalidArgumentException::class);
		try {
			$this->save('declared_actions', $sent);
		} finally {
			self::assertSame(['declared_actions' => false], $this->appValues);
		}
	}

	public function testSavingReplacesAValueOfAnotherType(): void {
		$this->appValues = ['declared_actions' => 'maybe'];
		$this->save('declared_actions', 0);
		self::assertSame(['declared_actions' => false], $this->appValues);
	}

	public function testOtherAppsFormsAreLeftAlone(): void {
		$this->save('declared_actions', 0, 'other');
		self::assertSame([], $this->appValues);
		self::assertSame('untouched', $this->read('declared_actions', 'other'));
	}
}
