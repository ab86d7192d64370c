<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:pathData="M7,10h10a2,2 0 0,1 2,2v7a2,2 0 0,1 -2,2H7a2,2 0 0,1 -2,-2v-7a2,2 0 0,1 2,-2zM8,10V7a4,4 0 0,1 8,0v3M12,14.5v2"
        android:strokeColor="@color/app_text_faint" android:strokeWidth="1.8" android:strokeLineCap="round" android:strokeLineJoin="round" />
</vector>
