<?xml version="1.0" encoding="utf-8"?>
<!-- Finnish. Model-translated from the English in values/, and not reviewed by a native speaker. -->
<resources>
    <string name="model_heading">Lausemalli</string>
    <string name="model_use">Ymmärrä koko lause</string>
    <string name="model_use_summary">Paremmat ehdotukset ja korjaukset, hieman suurempi akunkulutus. Mitään ei lähde puhelimesta.</string>
    <string name="model_rests_battery">Tauolla, kun virransäästö on päällä</string>
    <string name="model_rests_memory">Tauolla, koska puhelimessa on vähän muistia</string>
    <string name="model_none">Ei lausemallia</string>
    <string name="model_none_summary">Tämän Deftin mukana ei tullut mallia</string>
    <string name="model_import">Tuo lausemalli</string>
    <string name="model_import_summary">Deftille tehty .model-tiedosto</string>
    <string name="model_imported">Tuotu malli</string>
    <string name="model_unusable">Lausemallia ei voi käyttää</string>
    <string name="model_remove_ask">Poistetaanko tuotu malli?</string>
    <string name="model_remove_text">Deft palaa omaan malliinsa, jos sellainen tuli sen mukana.</string>
    <string name="model_not_a_model">se ei ole lausemalli.</string>
    <string name="model_newer">se vaatii Deftin uudemman version.</string>
    <string name="model_damaged">se on vioittunut tai vajaa.</string>
</resources>
