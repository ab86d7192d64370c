<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="app_background">#101318</color>
    <color name="app_card">#21252D</color>
    <color name="app_text">#E2E3E9</color>
    <color name="app_text_faint">#AEB4C2</color>
    <color name="app_accent">#A9C7FF</color>
    <color name="app_on_accent">#003063</color>
    <color name="app_ripple">#33FFFFFF</color>
    <color name="app_warning">#573E10</color>
    <color name="app_error">#F2B8B5</color>
    <bool name="app_light">false</bool>

    <style name="AppBase" parent="android:Theme.Material.NoActionBar" />
    <style name="AppDialogBase" parent="android:Theme.Material.Dialog.Alert" />
</resources>
