<?php

// Stands in for Nextcloud, and answers one request with the tutorial's controller: `php request.php METHOD PATH JSON`.

namespace OCP {
	class IRequest {
	}

	class IConfig {
		public function __construct(
			public array $values,
		) {
		}

		public function getUserKeys(string $user, string $app): array {
			return array_keys($this->values);
		}

		public function getUserValue(string $user, string $app, string $key): string {
			return $this->values[$key];
		}

		public function setUserValue(string $user, string $app, string $key, string $value): void {
			$this->values[$key] = $value;
		}

		public function deleteUserValue(string $user, string $app, string $key): void {
			unset($this->values[$key]);
		}
	}
}

namespace OCP\AppFramework {
	class Controller {
		public function __construct(
			protected string $appName,
			protected \OCP\IRequest $request,
		) {
		}
	}
}

namespace {
	require 'lib/Controller/TaskController.php';

	[, $verb, $path, $body] = $argv;
	$config = new OCP\IConfig(is_file('settings.json') ? json_decode(file_get_contents('settings.json'), true) : []);
	$controller = new OCA\AppTemplate\Controller\TaskController('app_template', new OCP\IRequest(), $config, 'ada');

	foreach ((new ReflectionObject($controller))->getMethods() as $method) {
		foreach ($method->getAttributes('OCP\AppFramework\Http\Attribute\FrontpageRoute') as $route) {
			[$routeVerb, $url] = $route->getArguments();
			$pattern = str_replace('{id}', '(?<id>[^/]+)', $url);
			if ($routeVerb === $verb && preg_match("#^$pattern$#", $path, $inPath)) {
				$names = array_flip(array_column($method->getParameters(), 'name'));
				$parameters = array_intersect_key($inPath + json_decode($body, true), $names);
				echo json_encode($method->invokeArgs($controller, $parameters));
				file_put_contents('settings.json', json_encode($config->values));
				exit;
			}
		}
	}
	exit(1);
}
