<?xml version="1.0" encoding="utf-8"?>
<!-- Polish. Model-translated from the English in values/, and not reviewed by a native speaker. -->
<resources>
    <string name="model_heading">Model zdań</string>
    <string name="model_use">Rozumienie całego zdania</string>
    <string name="model_use_summary">Lepsze podpowiedzi i poprawki kosztem odrobiny baterii. Nic nie opuszcza telefonu.</string>
    <string name="model_rests_battery">Wstrzymane, gdy włączone jest oszczędzanie baterii</string>
    <string name="model_rests_memory">Wstrzymane, bo ten telefon ma mało pamięci</string>
    <string name="model_none">Brak modelu zdań</string>
    <string name="model_none_summary">Ta kopia Deft go nie zawiera</string>
    <string name="model_import">Importuj model zdań</string>
    <string name="model_import_summary">Plik .model przygotowany dla Deft</string>
    <string name="model_imported">Zaimportowany model</string>
    <string name="model_unusable">Nie można użyć modelu zdań</string>
    <string name="model_remove_ask">Usunąć zaimportowany model?</string>
    <string name="model_remove_text">Deft wróci do własnego modelu, jeśli go zawiera.</string>
    <string name="model_not_a_model">to nie jest model zdań.</string>
    <string name="model_newer">wymaga nowszej wersji Deft.</string>
    <string name="model_damaged">jest uszkodzony lub niekompletny.</string>
</resources>
