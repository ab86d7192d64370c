<?xml version="1.0" encoding="utf-8"?>
<!-- Portuguese (Brazilian usage). Model-translated from the English in values/, and not reviewed by a native speaker. -->
<resources>
    <string name="model_heading">Modelo de frases</string>
    <string name="model_use">Entender a frase inteira</string>
    <string name="model_use_summary">Sugestões e correções melhores, com um pouco mais de bateria. Nada sai do telefone.</string>
    <string name="model_rests_battery">Em pausa enquanto a economia de bateria estiver ativada</string>
    <string name="model_rests_memory">Em pausa, porque este telefone tem pouca memória</string>
    <string name="model_none">Nenhum modelo de frases</string>
    <string name="model_none_summary">Esta cópia do Deft veio sem um</string>
    <string name="model_import">Importar um modelo de frases</string>
    <string name="model_import_summary">Um arquivo .model feito para o Deft</string>
    <string name="model_imported">Modelo importado</string>
    <string name="model_unusable">Não é possível usar o modelo de frases</string>
    <string name="model_remove_ask">Remover o modelo importado?</string>
    <string name="model_remove_text">O Deft volta ao próprio modelo, se tiver vindo com um.</string>
    <string name="model_not_a_model">ele não é um modelo de frases.</string>
    <string name="model_newer">ele precisa de uma versão mais recente do Deft.</string>
    <string name="model_damaged">ele está danificado ou incompleto.</string>
</resources>
