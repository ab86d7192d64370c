<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:pathData="M4.5,5.5h15a2,2 0 0,1 2,2v9a2,2 0 0,1 -2,2h-15a2,2 0 0,1 -2,-2v-9a2,2 0 0,1 2,-2zM6.5,10h0.3M10.1,10h0.3M13.6,10h0.3M17.2,10h0.3M8,14.5h8"
        android:strokeColor="@color/app_text_faint" android:strokeWidth="1.8" android:strokeLineCap="round" android:strokeLineJoin="round" />
</vector>
