<?xml version="1.0" encoding="utf-8"?>
<!-- Russian. Model-translated from the English in values/, and not reviewed by a native speaker. -->
<resources>
    <string name="model_heading">Модель предложений</string>
    <string name="model_use">Понимать всё предложение</string>
    <string name="model_use_summary">Подсказки и исправления точнее, расход заряда чуть выше. Ничто не покидает телефон.</string>
    <string name="model_rests_battery">Приостановлено, пока включено энергосбережение</string>
    <string name="model_rests_memory">Приостановлено: у этого телефона мало памяти</string>
    <string name="model_none">Модели предложений нет</string>
    <string name="model_none_summary">В этой сборке Deft её нет</string>
    <string name="model_import">Импортировать модель предложений</string>
    <string name="model_import_summary">Файл .model, созданный для Deft</string>
    <string name="model_imported">Импортированная модель</string>
    <string name="model_unusable">Не удаётся использовать модель предложений</string>
    <string name="model_remove_ask">Удалить импортированную модель?</string>
    <string name="model_remove_text">Deft вернётся к своей модели, если она есть в сборке.</string>
    <string name="model_not_a_model">это не модель предложений.</string>
    <string name="model_newer">для него нужна более новая версия Deft.</string>
    <string name="model_damaged">он повреждён или неполон.</string>
</resources>
