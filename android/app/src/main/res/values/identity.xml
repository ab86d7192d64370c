<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name" translatable="false">Deft</string>
    <color name="ic_launcher_background">#1F5FBF</color>
</resources>
