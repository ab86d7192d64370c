<?xml version="1.0" encoding="utf-8"?>
<!-- Dutch. Model-translated from the English in values/, and not reviewed by a native speaker. -->
<resources>
    <string name="model_heading">Zinsmodel</string>
    <string name="model_use">De hele zin begrijpen</string>
    <string name="model_use_summary">Betere suggesties en correcties, voor iets meer batterij. Niets verlaat de telefoon.</string>
    <string name="model_rests_battery">Rust zolang batterijbesparing aanstaat</string>
    <string name="model_rests_memory">Rust, omdat deze telefoon weinig geheugen heeft</string>
    <string name="model_none">Geen zinsmodel</string>
    <string name="model_none_summary">Deze versie van Deft bevat er geen</string>
    <string name="model_import">Zinsmodel importeren</string>
    <string name="model_import_summary">Een .model-bestand dat voor Deft is gemaakt</string>
    <string name="model_imported">Geïmporteerd model</string>
    <string name="model_unusable">Het zinsmodel kan niet worden gebruikt</string>
    <string name="model_remove_ask">Geïmporteerd model verwijderen?</string>
    <string name="model_remove_text">Deft gaat terug naar zijn eigen model, als het er een bevat.</string>
    <string name="model_not_a_model">het is geen zinsmodel.</string>
    <string name="model_newer">het vereist een nieuwere versie van Deft.</string>
    <string name="model_damaged">het is beschadigd of onvolledig.</string>
</resources>
