OC.L10N.register(
"context_menu",
{
	"Actions": "Acciones",
	"Back": "Atrás",
	"Could not load the actions": "No se pudieron cargar las acciones",
	"Loading …": "Cargando…",
	"No actions available": "No hay acciones disponibles",
	"_{count} item selected_::_{count} items selected_": [
		"{count} elemento seleccionado",
		"{count} elementos seleccionados"
	]
},
"nplurals=2; plural=(n != 1);");
