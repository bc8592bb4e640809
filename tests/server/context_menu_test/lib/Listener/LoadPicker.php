<?php

declare(strict_types=1);

namespace OCA\ContextMenuTest\Listener;

use OCP\EventDispatcher\Event;
use OCP\EventDispatcher\IEventListener;
use OCP\Util;

final class LoadPicker implements IEventListener {
	public function handle(Event $event): void {
		Util::addScript('context_menu_test', 'picker');
	}
}
