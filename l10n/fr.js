OC.L10N.register(
"context_menu",
{
	"Actions": "Actions",
	"Back": "Retour",
	"Could not load the actions": "Impossible de charger les actions",
	"Loading …": "Chargement…",
	"No actions available": "Aucune action disponible",
	"_{count} item selected_::_{count} items selected_": [
		"{count} élément sélectionné",
		"{count} éléments sélectionnés"
	]
},
"nplurals=2; plural=(n > 1);");
