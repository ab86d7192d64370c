<?xml version="1.0" encoding="utf-8"?>
<!-- Turkish. Model-translated from the English in values/, and not reviewed by a native speaker. -->
<resources>
    <string name="model_heading">Cümle modeli</string>
    <string name="model_use">Cümlenin tamamını anla</string>
    <string name="model_use_summary">Biraz daha fazla pil karşılığında daha iyi öneriler ve düzeltmeler. Hiçbir şey telefondan çıkmaz.</string>
    <string name="model_rests_battery">Pil tasarrufu açıkken duraklatılır</string>
    <string name="model_rests_memory">Bu telefonun belleği az olduğu için duraklatıldı</string>
    <string name="model_none">Cümle modeli yok</string>
    <string name="model_none_summary">Bu Deft sürümü modelsiz geldi</string>
    <string name="model_import">Cümle modelini içe aktar</string>
    <string name="model_import_summary">Deft için hazırlanmış bir .model dosyası</string>
    <string name="model_imported">İçe aktarılan model</string>
    <string name="model_unusable">Cümle modeli kullanılamıyor</string>
    <string name="model_remove_ask">İçe aktarılan model kaldırılsın mı?</string>
    <string name="model_remove_text">Deft, varsa kendi modeline geri döner.</string>
    <string name="model_not_a_model">bir cümle modeli değil.</string>
    <string name="model_newer">daha yeni bir Deft sürümü gerektiriyor.</string>
    <string name="model_damaged">bozuk veya eksik.</string>
</resources>
