<?xml version="1.0" encoding="utf-8"?>
<!-- French. Model-translated from the English in values/, and not reviewed by a native speaker. -->
<resources>
    <string name="model_heading">Modèle de phrases</string>
    <string name="model_use">Comprendre toute la phrase</string>
    <string name="model_use_summary">De meilleures suggestions et corrections, pour un peu plus de batterie. Rien ne quitte le téléphone.</string>
    <string name="model_rests_battery">En pause tant que l’économiseur de batterie est activé</string>
    <string name="model_rests_memory">En pause, car ce téléphone a peu de mémoire</string>
    <string name="model_none">Aucun modèle de phrases</string>
    <string name="model_none_summary">Cette version de Deft n’en contient pas</string>
    <string name="model_import">Importer un modèle de phrases</string>
    <string name="model_import_summary">Un fichier .model conçu pour Deft</string>
    <string name="model_imported">Modèle importé</string>
    <string name="model_unusable">Le modèle de phrases est inutilisable</string>
    <string name="model_remove_ask">Supprimer le modèle importé\u00A0?</string>
    <string name="model_remove_text">Deft reprend son propre modèle, s’il en contient un.</string>
    <string name="model_not_a_model">ce n’est pas un modèle de phrases.</string>
    <string name="model_newer">il nécessite une version plus récente de Deft.</string>
    <string name="model_damaged">il est endommagé ou incomplet.</string>
</resources>
