<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Tests\Unit;

use OCA\ContextMenu\AppInfo\Application;
use OCA\ContextMenu\Config\Lexicon;
use OCA\ContextMenu\Controller\PageController;
use OCA\ContextMenu\Settings\AdminForm;
use OCA\ContextMenu\Settings\SettingsState;
use OCP\AppFramework\Bootstrap\IRegistrationContext;
use OCP\AppFramework\Http\Attribute\FrontpageRoute;
use OCP\AppFramework\Http\Attribute\NoAdminRequired;
use OCP\AppFramework\Http\Attribute\NoCSRFRequired;
use OCP\Config\Lexicon\ILexicon;
use PHPUnit\Framework\TestCase;
use ReflectionClass;
use ReflectionMethod;

final class ApplicationTest extends TestCase {
	public function testItRegistersTheSettingsAndTheLexiconWhereThereIsOne(): void {
		$context = $this->createMock(IRegistrationContext::class);
		$context->expects(self::once())->method('registerInitialStateProvider')->with(SettingsState::class);
		$context->expects(self::once())->method('registerDeclarativeSettings')->with(AdminForm::class);
		$context->expects(self::exactly(3))->method('registerEventListener');
		if (method_exists($context, 'registerConfigLexicon')) {
			$context->expects(self::exactly((int)interface_exists(ILexicon::class)))->method('registerConfigLexicon')->with(Lexicon::class);
		}
		// The constructor needs a running server.
		(new ReflectionClass(Application::class))->newInstanceWithoutConstructor()->register($context);
	}

	public function testThePageIsAtTheAppsRootForEveryLoggedInUser(): void {
		$attributes = [];
		foreach ((new ReflectionMethod(PageController::class, 'index'))->getAttributes() as $attribute) {
			$attributes[$attribute->getName()] = $attribute->getArguments();
		}
		self::assertEquals([NoAdminRequired::class => [], NoCSRFRequired::class => [], FrontpageRoute::class => ['verb' => 'GET', 'url' => '/']], $attributes);
	}
}
