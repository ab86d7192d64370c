<?xml version="1.0" encoding="utf-8"?>
<!-- Italian. Model-translated from the English in values/, and not reviewed by a native speaker. -->
<resources>
    <string name="model_heading">Modello delle frasi</string>
    <string name="model_use">Comprendi l’intera frase</string>
    <string name="model_use_summary">Suggerimenti e correzioni migliori, con un po’ più di batteria. Nulla lascia il telefono.</string>
    <string name="model_rests_battery">In pausa mentre il risparmio energetico è attivo</string>
    <string name="model_rests_memory">In pausa, perché questo telefono ha poca memoria</string>
    <string name="model_none">Nessun modello delle frasi</string>
    <string name="model_none_summary">Questa copia di Deft non ne include uno</string>
    <string name="model_import">Importa un modello delle frasi</string>
    <string name="model_import_summary">Un file .model creato per Deft</string>
    <string name="model_imported">Modello importato</string>
    <string name="model_unusable">Impossibile usare il modello delle frasi</string>
    <string name="model_remove_ask">Rimuovere il modello importato?</string>
    <string name="model_remove_text">Deft torna al proprio modello, se ne include uno.</string>
    <string name="model_not_a_model">non è un modello delle frasi.</string>
    <string name="model_newer">richiede una versione più recente di Deft.</string>
    <string name="model_damaged">è danneggiato o incompleto.</string>
</resources>
