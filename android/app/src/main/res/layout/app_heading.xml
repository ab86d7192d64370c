<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content"
    android:paddingHorizontal="20dp" android:paddingTop="18dp" android:paddingBottom="8dp"
    android:fontFamily="sans-serif-medium" android:textSize="14sp" android:textColor="@color/app_accent"
    android:accessibilityHeading="true" />
