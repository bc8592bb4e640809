<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Tests\Unit;

use OCA\ContextMenu\Settings\SettingsState;
use OCA\ContextMenu\Tests\StoreTestCase;
use OCP\IUser;
use OCP\IUserSession;
use PHPUnit\Framework\Attributes\TestWith;

final class SettingsStateTest extends StoreTestCase {
	private function stateFor(?string $userId): SettingsState {
		$user = $userId === null ? null : $this->createConfiguredMock(IUser::class, ['getUID' => $userId]);
		return new SettingsState($this->store(), $this->createConfiguredMock(IUserSession::class, ['getUser' => $user]));
	}

	public function testEverythingIsOnWhenNothingIsStored(): void {
		$state = $this->stateFor('user');
		self::assertSame('settings', $state->getKey());
		self::assertSame(['rightClickMenus' => true, 'declaredActions' => true], $state->getData());
	}

	#[TestWith([true, 'browser', false])]
	#[TestWith([false, 'app', true])]
	#[TestWith([true, 'default', true])]
	#[TestWith([false, 'default', false])]
	#[TestWith([false, 'unknown', false])]
	public function testTheUsersChoiceWinsOverTheAdmins(bool $admin, string $preference, bool $expected): void {
		$this->appValues = ['right_click_menus' => $admin];
		$this->userValues = ['user' => ['right_click' => $preference]];
		self::assertSame($expected, $this->stateFor('user')->getData()['rightClickMenus']);
		self::assertSame($admin, $this->stateFor('other')->getData()['rightClickMenus']);
	}

	public function testAGuestGetsTheAdminsSettings(): void {
		$this->appValues = ['right_click_menus' => false, 'declared_actions' => false];
		self::assertSame(['rightClickMenus' => false, 'declaredActions' => false], $this->stateFor(null)->getData());
	}

	public function testAValueOfAnotherTypeGivesTheDefault(): void {
		$this->appValues = ['declared_actions' => 'maybe'];
		self::assertTrue($this->stateFor('user')->getData()['declaredActions']);
	}
}
