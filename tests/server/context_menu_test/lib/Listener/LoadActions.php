<?php

declare(strict_types=1);

namespace OCA\ContextMenuTest\Listener;

use OCP\EventDispatcher\Event;
use OCP\EventDispatcher\IEventListener;
use OCP\IInitialStateService;
use OCP\Util;

/** Does what an app with file actions does, and what AppAPI does for two external apps. */
final class LoadActions implements IEventListener {
	public function __construct(
		private readonly IInitialStateService $state,
	) {
	}

	public function handle(Event $event): void {
		Util::addScript('context_menu_test', 'actions');
		$common = ['appid' => 'speech', 'mime' => 'audio', 'permissions' => '31', 'icon' => ''];
		$this->state->provideInitialState('app_api', 'ex_files_actions_menu', [
			'instanceId' => 'test-instance',
			'fileActions' => [
				[...$common, 'name' => 'edit', 'display_name' => 'Edit the sound', 'action_handler' => 'edit', 'order' => 2, 'version' => '2.0'],
				[...$common, 'name' => 'transcribe', 'display_name' => 'Transcribe', 'action_handler' => 'transcribe', 'order' => 1, 'version' => '1.0'],
			],
		]);
	}
}
