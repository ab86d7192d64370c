<?xml version="1.0" encoding="utf-8"?>
<!-- Swedish. Model-translated from the English in values/, and not reviewed by a native speaker. -->
<resources>
    <string name="model_heading">Meningsmodell</string>
    <string name="model_use">Förstå hela meningen</string>
    <string name="model_use_summary">Bättre förslag och rättningar, mot lite mer batteri. Inget lämnar telefonen.</string>
    <string name="model_rests_battery">Vilar medan batterisparläget är på</string>
    <string name="model_rests_memory">Vilar, eftersom telefonen har lite minne</string>
    <string name="model_none">Ingen meningsmodell</string>
    <string name="model_none_summary">Den här utgåvan av Deft saknar en sådan</string>
    <string name="model_import">Importera en meningsmodell</string>
    <string name="model_import_summary">En .model-fil gjord för Deft</string>
    <string name="model_imported">Importerad modell</string>
    <string name="model_unusable">Meningsmodellen går inte att använda</string>
    <string name="model_remove_ask">Ta bort den importerade modellen?</string>
    <string name="model_remove_text">Deft går tillbaka till sin egen modell, om det följde med en.</string>
    <string name="model_not_a_model">den är ingen meningsmodell.</string>
    <string name="model_newer">den kräver en nyare version av Deft.</string>
    <string name="model_damaged">den är skadad eller ofullständig.</string>
</resources>
