<?xml version="1.0" encoding="utf-8"?>
<!-- Spanish. Model-translated from the English in values/, and not reviewed by a native speaker. -->
<resources>
    <string name="model_heading">Modelo de frases</string>
    <string name="model_use">Entender la frase entera</string>
    <string name="model_use_summary">Mejores sugerencias y correcciones, a cambio de algo más de batería. Nada sale del teléfono.</string>
    <string name="model_rests_battery">En pausa mientras el ahorro de batería esté activado</string>
    <string name="model_rests_memory">En pausa, porque este teléfono tiene poca memoria</string>
    <string name="model_none">No hay modelo de frases</string>
    <string name="model_none_summary">Esta copia de Deft no incluye ninguno</string>
    <string name="model_import">Importar un modelo de frases</string>
    <string name="model_import_summary">Un archivo .model creado para Deft</string>
    <string name="model_imported">Modelo importado</string>
    <string name="model_unusable">No se puede usar el modelo de frases</string>
    <string name="model_remove_ask">¿Quitar el modelo importado?</string>
    <string name="model_remove_text">Deft volverá a su propio modelo, si incluye uno.</string>
    <string name="model_not_a_model">no es un modelo de frases.</string>
    <string name="model_newer">necesita una versión más reciente de Deft.</string>
    <string name="model_damaged">está dañado o incompleto.</string>
</resources>
