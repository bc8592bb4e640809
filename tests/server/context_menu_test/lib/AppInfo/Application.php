<?php

declare(strict_types=1);

namespace OCA\ContextMenuTest\AppInfo;

use OCA\ContextMenuTest\Capabilities;
use OCA\ContextMenuTest\Listener\LoadActions;
use OCA\ContextMenuTest\Listener\LoadPicker;
use OCA\ContextMenuTest\Reference\Handbook;
use OCA\Files\Event\LoadAdditionalScriptsEvent;
use OCP\AppFramework\App;
use OCP\AppFramework\Bootstrap\IBootContext;
use OCP\AppFramework\Bootstrap\IBootstrap;
use OCP\AppFramework\Bootstrap\IRegistrationContext;
use OCP\Collaboration\Reference\RenderReferenceEvent;

final class Application extends App implements IBootstrap {
	public function __construct() {
		parent::__construct('context_menu_test');
	}

	public function register(IRegistrationContext $context): void {
		$context->registerCapability(Capabilities::class);
		$context->registerEventListener(LoadAdditionalScriptsEvent::class, LoadActions::class);
		$context->registerEventListener(RenderReferenceEvent::class, LoadPicker::class);
		$context->registerReferenceProvider(Handbook::class);
	}

	public function boot(IBootContext $context): void {
	}
}
