<?xml version="1.0" encoding="utf-8"?>
<!-- German. Model-translated from the English in values/, and not reviewed by a native speaker. -->
<resources>
    <string name="model_heading">Satzmodell</string>
    <string name="model_use">Den ganzen Satz verstehen</string>
    <string name="model_use_summary">Bessere Vorschläge und Korrekturen, für etwas mehr Akku. Nichts verlässt das Smartphone.</string>
    <string name="model_rests_battery">Ruht, solange der Energiesparmodus an ist</string>
    <string name="model_rests_memory">Ruht, weil dieses Smartphone wenig Arbeitsspeicher hat</string>
    <string name="model_none">Kein Satzmodell</string>
    <string name="model_none_summary">Diese Ausgabe von Deft enthält keines</string>
    <string name="model_import">Satzmodell importieren</string>
    <string name="model_import_summary">Eine .model-Datei für Deft</string>
    <string name="model_imported">Importiertes Modell</string>
    <string name="model_unusable">Das Satzmodell kann nicht verwendet werden</string>
    <string name="model_remove_ask">Importiertes Modell entfernen?</string>
    <string name="model_remove_text">Deft verwendet dann wieder sein eigenes Modell, falls es eines enthält.</string>
    <string name="model_not_a_model">Sie ist kein Satzmodell.</string>
    <string name="model_newer">Sie braucht eine neuere Version von Deft.</string>
    <string name="model_damaged">Sie ist beschädigt oder unvollständig.</string>
</resources>
