<?php

declare(strict_types=1);

namespace OCA\ContextMenu\Controller;

use OCA\ContextMenu\AppInfo\Application;
use OCA\ContextMenu\Page\ActionSources;
use OCP\AppFramework\Controller;
use OCP\AppFramework\Http\Attribute\FrontpageRoute;
use OCP\AppFramework\Http\Attribute\NoAdminRequired;
use OCP\AppFramework\Http\Attribute\NoCSRFRequired;
use OCP\AppFramework\Http\TemplateResponse;
use OCP\IRequest;

final class PageController extends Controller {
	public function __construct(
		string $appName,
		IRequest $request,
		private readonly ActionSources $sources,
	) {
		parent::__construct($appName, $request);
	}

	/** The files page. Its script reads the folder from `?dir=`. */
	#[NoAdminRequired]
	#[NoCSRFRequired]
	#[FrontpageRoute(verb: 'GET', url: '/')]
	public function index(): TemplateResponse {
		$this->sources->load();
		// The page has no navigation pane for the layout's skip link to lead to.
		return new TemplateResponse(Application::APP_ID, 'index', ['id-app-content' => '#app-content-vue', 'id-app-navigation' => null]);
	}
}
