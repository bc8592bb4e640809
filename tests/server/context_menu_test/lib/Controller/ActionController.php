<?php

declare(strict_types=1);

namespace OCA\ContextMenuTest\Controller;

use OCP\AppFramework\Http;
use OCP\AppFramework\Http\Attribute\ApiRoute;
use OCP\AppFramework\Http\Attribute\NoAdminRequired;
use OCP\AppFramework\Http\DataResponse;
use OCP\AppFramework\OCSController;
use OCP\Files\IRootFolder;
use OCP\IRequest;

/** Each action looks its file up by path, so a name that did not arrive whole fails the test. */
final class ActionController extends OCSController {
	public function __construct(
		string $appName,
		IRequest $request,
		private readonly IRootFolder $root,
		private readonly string $userId,
	) {
		parent::__construct($appName, $request);
	}

	#[NoAdminRequired]
	#[ApiRoute(verb: 'POST', url: '/copy')]
	public function copy(string $path): DataResponse {
		$file = $this->root->getUserFolder($this->userId)->get($path);
		$folder = $file->getParent();
		$copy = $file->copy($folder->getPath() . '/' . $folder->getNonExistingName($file->getName()));
		return new DataResponse(['version' => 0.1, 'tooltip' => 'Created ' . $copy->getName()]);
	}

	#[NoAdminRequired]
	#[ApiRoute(verb: 'GET', url: '/describe/{fileId}')]
	public function describe(int $fileId, string $path): DataResponse {
		$file = $this->root->getUserFolder($this->userId)->get($path);
		return new DataResponse(['version' => 0.1, 'root' => ['orientation' => 'vertical', 'rows' => [
			['children' => [['element' => 'Text', 'text' => $file->getId() === $fileId ? $file->getName() : 'The id and the path disagree']]],
			['children' => [['element' => 'URL', 'text' => 'Show in Files', 'url' => "/f/$fileId"]]],
		]]]);
	}

	#[NoAdminRequired]
	#[ApiRoute(verb: 'GET', url: '/refuse')]
	public function refuse(): DataResponse {
		return new DataResponse(['version' => 0.1, 'tooltip' => 'This folder is too large'], Http::STATUS_REQUEST_ENTITY_TOO_LARGE);
	}
}
