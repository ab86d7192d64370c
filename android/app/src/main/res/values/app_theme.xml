<?xml version="1.0" encoding="utf-8"?>
<resources xmlns:tools="http://schemas.android.com/tools">
    <color name="app_background">#EFF1F7</color>
    <color name="app_card">#FFFFFF</color>
    <color name="app_text">#191C21</color>
    <color name="app_text_faint">#555C6A</color>
    <color name="app_accent">#1F5FBF</color>
    <color name="app_on_accent">#FFFFFF</color>
    <color name="app_ripple">#22000000</color>
    <color name="app_warning">#FFE2B8</color>
    <color name="app_error">#B3261E</color>
    <bool name="app_light">true</bool>

    <dimen name="app_corner">20dp</dimen>
    <dimen name="app_inner_corner">4dp</dimen>
    <dimen name="app_card_gap">2dp</dimen>
    <dimen name="app_touch_target">48dp</dimen>
    <dimen name="app_column_width">640dp</dimen>

    <style name="AppBase" parent="android:Theme.Material.Light.NoActionBar" />
    <style name="AppDialogBase" parent="android:Theme.Material.Light.Dialog.Alert" />

    <style name="AppTheme" parent="AppBase">
        <item name="android:windowBackground">@color/app_background</item>
        <item name="android:colorPrimary">@color/app_background</item>
        <item name="android:colorAccent">@color/app_accent</item>
        <item name="android:statusBarColor">@android:color/transparent</item>
        <item name="android:navigationBarColor">@color/app_background</item>
        <item name="android:windowLayoutInDisplayCutoutMode" tools:targetApi="28">shortEdges</item>
        <item name="android:forceDarkAllowed" tools:targetApi="29">false</item>
        <item name="android:windowSoftInputMode">stateHidden|adjustResize</item>
        <item name="android:alertDialogTheme">@style/AppDialog</item>
    </style>

    <style name="AppDialog" parent="AppDialogBase">
        <item name="android:colorAccent">@color/app_accent</item>
        <item name="android:windowBackground">@drawable/app_dialog</item>
        <item name="android:textAllCaps">false</item>
    </style>

    <style name="AppIconButton">
        <item name="android:layout_width">@dimen/app_touch_target</item>
        <item name="android:layout_height">@dimen/app_touch_target</item>
        <item name="android:background">?android:attr/selectableItemBackgroundBorderless</item>
    </style>

    <!-- The whole card takes the click, and speaks the state of its control. -->
    <style name="AppControl">
        <item name="android:layout_width">wrap_content</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:background">@null</item>
        <item name="android:clickable">false</item>
        <item name="android:focusable">false</item>
    </style>
</resources>
