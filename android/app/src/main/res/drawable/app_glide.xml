<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:pathData="M3,15C6,7 9,3 10.5,5.5S6,17 9.5,19s5,-8 8,-9M17.5,9.5a2,2 0 1,0 4,0a2,2 0 1,0 -4,0"
        android:strokeColor="@color/app_text_faint" android:strokeWidth="1.8" android:strokeLineCap="round" android:strokeLineJoin="round" />
</vector>
